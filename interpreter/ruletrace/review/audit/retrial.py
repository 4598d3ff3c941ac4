"""Finds the readings whose other side would remove each departure, by auditing again under them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing, suppress
from functools import cache
from itertools import takewhile
from os.path import commonprefix

from ruletrace.clock import SECOND
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.language.amendment import Amendable
from ruletrace.language.program import Program
from ruletrace.review.alternatives.contact import Contact, is_reached, open_readings, other_side
from ruletrace.review.audit.audit_input import AuditInput
from ruletrace.review.audit.auditor import Audit, Auditor
from ruletrace.review.audit.departures import Departure
from ruletrace.review.audit.evidence import Attribution
from ruletrace.review.audit.record import Record, key_of
from ruletrace.review.process_pool import shared_out
from ruletrace.rulebook.version import Version

# An input as short as this is tried whole.
_FEW_EVENTS = 300
_FEW_READINGS = 20
_MOST_MISSES = 3
# How many events may be replayed, over all readings, to screen them for one departure.
_MOST_SCREENED = 400_000
_MOST_NEW_DIFFERENCES = 50


class _Patched(Edition):
    """Far quicker to make than a full compile. Only a decision's `basis` may differ, and no audit compares that."""

    def __init__(self, version: Version, ours: Callable[[str], Amendable]) -> None:
        super().__init__(version)
        self._ours = ours

    def program(self, venue: str, recording: bool = False) -> Program:
        return self._ours(venue).amended(self.sources(venue)[0])


class Retrial:
    """`audit` is the one that was made of the `whole` input under `edition`."""

    def __init__(self, edition: Edition, settings: Mapping[str, str], audit: Audit, whole: AuditInput) -> None:
        self._edition, self._settings, self._audit, self._whole = edition, settings, audit, whole
        self._amendable = cache(lambda venue: Amendable(*edition.sources(venue)))
        self._lags = audit.lateness.usual_range()
        self._open = {
            reading.id: (venue, clause, reading)
            for venue in audit.scope.venues
            for clause, reading in open_readings(edition.version, venue)
        }
        self._others: dict[str, Edition] = {}
        # A compile is cached and a patch is not, but many compiles would crowd the cache.
        compile_all = audit.scope.events > _FEW_EVENTS and len(self._open) <= _FEW_READINGS
        for id, (venue, _, reading) in self._open.items():
            # One that is taken may exclude it, or change the same words.
            with suppress(RuletraceError):
                version = other_side(edition.version, reading)
                version.clauses(venue)
                self._others[id] = Edition(version) if compile_all else _Patched(version, self._amendable)
        self._found = Attribution(set(self._others))

    def attribution(self, effort: str) -> Attribution:
        found, misses = self._found, 0
        if effort == "none" or not found.candidates:
            return found
        if effort == "all" or self._audit.scope.events <= _FEW_EVENTS:
            reached = self._first_hearing(self._whole)[1]
            found.settled |= found.candidates.difference(reached)
            self._try_in_full(reached)
            return found
        for departure in self._audit.departures:
            if not found.explained_by(departure) and found.untried(departure):
                self._try_in_full(self._screen(departure))
                misses = 0 if found.explained_by(departure) else misses + 1
                if misses == _MOST_MISSES:
                    break
        return found

    def _screen(self, departure: Departure) -> list[str]:
        """The readings that remove it from a part of the input that shows it."""
        until = max(time for _, time in self._marks(departure)) + self._lags[1] - self._lags[0]
        prefix = self._whole.up_to(until, until + self._lags[1] + self._audit.record.offset + SECOND)
        for part in (prefix.about(departure.books, departure.orders), prefix):
            ours, reached = self._first_hearing(part)
            if self._stands(departure, self._index(ours.differences)):
                break
        else:
            return []
        self._found.cleared[departure] = cleared = self._found.candidates.difference(reached)
        reached = self._likeliest([id for id in reached if id not in self._found.settled], [departure])
        del reached[_MOST_SCREENED // ours.scope.events :]
        most = 2 * len(ours.differences) + _MOST_NEW_DIFFERENCES

        def stands(id: str) -> bool | None:
            theirs = self._under(id, part, most)
            return self._stands(departure, self._index(theirs.differences)) if theirs else None

        answers = dict(zip(reached, shared_out(stands, reached, 2), strict=True))
        cleared.update(id for id in reached if answers[id])
        return [id for id in reached if answers[id] is False]

    def _likeliest(self, ids: list[str], departures: list[Departure]) -> list[str]:
        """First those whose paragraphs are cited, then those nearest in the text."""
        rules, basis = {one.rule for one in departures}, {cite for one in departures for cite in one.basis}

        def likelihood(id: str) -> tuple[bool, int]:
            cite = self._open[id][1].cite
            shared = (len(commonprefix([cite, rule])) for rule in rules)  # noqa: RUF071
            return cite in rules or cite in basis, max(shared)

        return sorted(ids, key=likelihood, reverse=True)

    def _try_in_full(self, ids: list[str]) -> None:
        departures, found = self._audit.departures, self._found
        ours = self._index(departures) if ids else {}

        def outcome(id: str) -> tuple[list[int], int] | None:
            """The positions of the departures that it removes, and how many it brings."""
            if not (theirs := self._under(id, self._whole)):
                return None
            # A departure that becomes the sequel of another is still there.
            index, clock = self._index(theirs.differences), self._audit.clock
            stand = [(one is clock and theirs.clock) or self._stands(one, index) for one in departures]
            old = [(one is theirs.clock and clock) or self._stands(one, ours) for one in theirs.departures]
            return [at for at, stands in enumerate(stand) if not stands], sum(not one for one in old)

        if ids:
            self._whole.fill()
        for id, result in zip(ids, shared_out(outcome, ids, 1), strict=True):
            if result:
                found.settled.add(id)
                if result[0]:
                    found.removes[id], found.brings[id] = {departures[at] for at in result[0]}, result[1]

    def _first_hearing(self, part: AuditInput) -> tuple[Audit, list[str]]:
        """Our own audit of it, and the readings that it reaches."""
        part.fill()
        audit, version = self._heard(self._edition, part, contact := Contact()), self._edition.version
        assert audit
        pairs = ((venue, one) for venue in audit.scope.venues for _, one in open_readings(version, venue))
        reached = {
            one.id for venue, one in pairs if one.id in self._others and is_reached(version, venue, one, contact.met)
        }
        # Once, before any fork.
        for venue in {self._open[id][0] for id in reached if isinstance(self._others[id], _Patched)}:
            self._amendable(venue)
        return audit, sorted(reached)

    def _under(self, id: str, part: AuditInput, most: int | None = None) -> Audit | None:
        """None if its logic fails, or it makes more than `most` differences."""
        with suppress(RuletraceError):
            return self._heard(self._others[id], part, most=most)
        return None

    def _heard(
        self, edition: Edition, part: AuditInput, contact: Contact | None = None, most: int | None = None
    ) -> Audit | None:
        first = self._audit
        with closing(Record(part.rows, offset=first.record.offset)) as record:
            # What is compared depends on the types that the whole record has.
            record.types.update(dict.fromkeys(first.record.types, 0))
            auditor = Auditor(edition, self._settings, record, first.lateness.tolerance, first.scope.mpids, contact)
            found = auditor.differences.found
            audit = auditor.audit(part.events if most is None else takewhile(lambda _: len(found) <= most, part.events))
        return audit if most is None or len(found) <= most else None

    def _marks(self, departure: Departure) -> Iterator[tuple[str, int]]:
        """Each order concerned and when, by the rules' clock."""
        yield from ((key_of(due.decision.order, due.decision.symbol), due.time) for due in departure.dues)
        yield from ((row.key, row.time - sum(self._lags) // 2) for row in departure.rows)

    def _index(self, differences: Iterable[Departure]) -> dict[str, list[int]]:
        index: dict[str, list[int]] = {}
        for key, time in (mark for one in differences for mark in self._marks(one)):
            index.setdefault(key, []).append(time)
        return index

    def _stands(self, departure: Departure, index: Mapping[str, list[int]]) -> bool:
        """Whether anything at all differs for one of its orders at that moment."""
        reach = self._lags[1] - self._lags[0]
        return any(abs(time - other) <= reach for key, time in self._marks(departure) for other in index.get(key, ()))

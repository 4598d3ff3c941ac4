"""What an audit rests on and what it left out, in the words and figures that every format gives."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import NamedTuple

import msgspec

from ruletrace.clock import SECOND
from ruletrace.diagnostic import Diagnostic, Place, counted, quoted
from ruletrace.engine.decisions import TYPES, Decision
from ruletrace.review.audit.auditor import Audit
from ruletrace.review.audit.departures import Departure
from ruletrace.review.audit.lateness import option_value
from ruletrace.review.audit.scope import NONE_HELD
from ruletrace.review.premises import provenance
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version
from ruletrace.streams.observed import Observed

_TITLES = {
    "missing": "missing {}",
    "extra": "extra {}",
    "leg prices": "unlawful leg prices",
    "mpid": "wrong MPID",
    "field": "wrong {}",
    "time": "{} at the wrong time",
}
_FIELDS = {"side": "side", "symbol": "series", "legs": "legs", "capacity": "capacity", "mpid": "MPID"}
_MOST_NAMED = 5


class Setting(NamedTuple):
    name: str
    value: str
    source: str


@dataclass
class Attribution:
    """What came of trying the `candidates`: the readings whose other side could be taken.

    For those that are `settled`, the answer is known for every departure. `cleared` has the others that were seen not
    to remove one. `brings` counts the departures of its own that a reading would make.
    """

    candidates: set[str] = field(default_factory=set)
    settled: set[str] = field(default_factory=set)
    cleared: dict[Departure, set[str]] = field(default_factory=dict)
    removes: dict[str, set[Departure]] = field(default_factory=dict)
    brings: dict[str, int] = field(default_factory=dict)

    def readings(self) -> list[str]:
        """Those that remove any, the one that does the most good first."""
        return sorted(self.removes, key=lambda id: (self.brings[id] - len(self.removes[id]), id))

    def explained_by(self, departure: Departure) -> list[str]:
        return [id for id in self.readings() if departure in self.removes[id]]

    def untried(self, departure: Departure) -> set[str]:
        return self.candidates.difference(self.settled, self.cleared.get(departure, ()))


@dataclass(frozen=True)
class Evidence:
    """`digests` has the SHA-256 of each input. `options` are those of the command that bear on the result.

    `unmodelled` has the instructions that the replay went without, each with the orders that gave it.
    """

    audit: Audit
    version: Version
    digests: Mapping[str, str]
    settings: Mapping[str, str]
    options: Mapping[str, str]
    required: Sequence[str] = ()
    attribution: Attribution = field(default_factory=Attribution)
    unmodelled: Mapping[str, Set[str]] = field(default_factory=dict)

    @property
    def compared(self) -> Counter[str]:
        return Counter(dict(sorted((+self.audit.record.types).items())))

    @property
    def left_out(self) -> dict[str, int]:
        return dict(sorted((+self.audit.record.left_out).items()))

    @property
    def unmet(self) -> list[str]:
        return [type for type in dict.fromkeys(self.required) if not self.compared[type]]

    @property
    def verdict(self) -> str:
        titles = Counter(map(self.title, self.audit.departures))
        tally = ", ".join(f"{count:,} {title}" for title, count in titles.most_common())
        found = [f"{counted(titles.total(), 'departure')}: {tally}"] * bool(titles)
        found += [f"No {' or '.join(self.unmet)} was compared, and that is required"] * bool(self.unmet)
        tried = self.attribution
        if untried := sum(not tried.explained_by(one) for one in self.audit.departures if tried.untried(one)):
            found.append(f"{untried:,} unexplained and not tried against every reading")
        verdict = ". ".join(found) or ("No departure" if self.compared else "Nothing could be compared")
        return verdict + f". Not checked: {counted(len(self.unmodelled), 'FIX instruction')}" * bool(self.unmodelled)

    def unmodelled_in(self, departure: Departure) -> list[str]:
        return sorted(tag for tag, ids in self.unmodelled.items() if not ids.isdisjoint(departure.orders))

    def accounted_for(self) -> str:
        """The closing line about readings, if any was tried."""
        tried, total = self.attribution, len(self.audit.departures)
        if not (ids := tried.readings()):
            whole = tried.candidates and not any(map(tried.untried, self.audit.departures))
            return f"No reading that runs would account for {'any of them' if total > 1 else 'it'}." if whole else ""
        each = [
            f"`{id}` for {len(tried.removes[id]):,}"
            + f", but it would bring {counted(tried.brings[id], 'departure')} of its own" * bool(tried.brings[id])
            for id in ids
        ]
        removed = len(set[Departure]().union(*tried.removes.values()))
        return f"{counted(len(ids), 'reading')} would account for {removed:,} of {total:,}: {'; '.join(each)}."

    def other_way(self, id: str) -> str:
        """What can follow "this is"."""
        place = (clause := self.version.rulebook.readings[id][0]).place
        # An earlier version may have it under another number.
        cites = (c.cite for venue in self.audit.scope.venues for c in self.version.clauses(venue) if c.place == place)
        return f"no departure if {next(cites, clause.cite)} is read the other way (`{id}`)"

    def causes(self) -> list[list[Departure]]:
        """The departures in groups, each of one kind under one paragraph, the largest first."""
        groups: dict[tuple[str, str], list[Departure]] = {}
        for departure in self.audit.departures:
            groups.setdefault((self.title(departure), departure.rule), []).append(departure)
        return sorted(groups.values(), key=len, reverse=True)

    def title(self, departure: Departure) -> str:
        if departure is self.audit.clock:
            return "record outside the tolerance"
        kind, types = departure.kind, departure.types
        leading = ["auction_end"] if kind == "time" else ["auction_start"] * (kind != "priority")
        type = next((type for type in (*leading, "fill") if type in types), types[0])
        return _TITLES.get(kind, f"wrong {kind}").format(type.replace("_", " "))

    def note(self, departure: Departure) -> str:
        if departure is not self.audit.clock:
            notes = [departure.fault.note if departure.fault else ""]
            if tags := self.unmodelled_in(departure):
                notes.append(f"This may be no fault: an order in it has {' and '.join(tags)}, which is not modelled.")
            return " ".join(filter(None, notes))
        lateness = self.audit.lateness
        cause = f", so {cause}" if (cause := lateness.cause()) else ""
        note = f"Only the time is out in {counted(lateness.count, 'row')}: {lateness.size()}{cause}. "
        note += f"`{lateness.remedy(self.audit.record)}` would cover that."
        note += " But that is no ordinary delay: check that each row has its date and zone." * lateness.is_scattered
        return note + " Each ends a wait, such as an auction, so the wait may be wrong." * lateness.only_waits

    def rows(self) -> str:
        record, types = self.audit.record, ", ".join(f"{count:,} {type}" for type, count in self.compared.items())
        reasons = "; ".join(f"{count:,} {reason}" for reason, count in self.left_out.items())
        return (
            f"Rows: {record.rows_read:,} read, {self.compared.total():,} compared{f' ({types})' * bool(types)}, "
            f"{record.left_out.total():,} left out{f' ({reasons})' * bool(reasons)}."
        )

    def fields(self) -> tuple[list[str], list[str]]:
        """Those compared wherever a row and its order both state them, and those that were not."""
        stated, declared = self.audit.record.fields, sorted(self.audit.scope.declared)
        if self.compared and self.compared.keys().isdisjoint(TYPES):
            return ["time", *declared], []
        compared = [name for key, name in _FIELDS.items() if key in stated]
        others = [name for name in _FIELDS.values() if name not in compared] + sorted(stated - _FIELDS.keys())
        return ["order", "size", "price", "time", *compared, *declared] if self.compared else [], others

    def coverage(self) -> Iterator[str]:
        scope, (compared, others) = self.audit.scope, self.fields()
        if compared:
            firms = f" for {', '.join(sorted(scope.mpids))}" * bool(scope.mpids)
            within = f"to within {option_value(self.audit.lateness.tolerance)}"
            yield f"Compared with {counted(scope.events, 'event')}{firms}, {within}: {', '.join(compared)}."
            others += [f"{name} ({count:,})" for name, count in scope.unstated.items()]
            yield from [f"Fields not compared: {'; '.join(others)}."] * bool(others)
        reasons: dict[str, list[str]] = {}
        for (reason, type), count in sorted(scope.uncompared.items()):
            reasons.setdefault(reason, []).append(f"{type} ({count:,})")
        for reason, types in reasons.items():
            yield f"Not compared, since {'they are ' * reason.startswith('of ')}{reason}: {', '.join(types)}."
        if self.unmodelled:
            tags = (
                tag + f" ({counted(len(ids), 'order')})" * bool(ids) for tag, ids in sorted(self.unmodelled.items())
            )
            yield f"Not checked, since the rulebook does not model them: the FIX instructions {', '.join(tags)}."

    def hints(self) -> Iterator[str]:
        """Signs that the file, and not the system, is at fault."""
        audit, scope = self.audit, self.audit.scope
        if unsent := list(scope.unsent):
            names = ", ".join(map(quoted, unsent[:_MOST_NAMED]))
            names += f" and {len(unsent) - _MOST_NAMED:,} more" * (len(unsent) > _MOST_NAMED)
            hint = (
                "Ids are compared exactly." if self.compared else "If they are the exchange's, add a `ClOrdID` column."
            )
            yield f"No event has the {'ids' if unsent[1:] else 'id'} {names}. {hint}"
        if audit.clock and audit.record.whole_seconds and audit.lateness.tolerance < SECOND:
            yield "Every observed time is a whole second, as if a spreadsheet had dropped the fractions."
        absent = sum(count for mpid, count in scope.required.items() if mpid not in scope.shown)
        lacking = sum(len(departure.dues) for departure in audit.departures if not departure.fault)
        if scope.shown and None not in scope.shown and not scope.mpids and absent > 1 and 2 * absent >= lacking:
            options = " ".join(f"--mpid {mpid}" for mpid in sorted(map(str, scope.shown)))
            yield f"The record has no row of any other firm's orders. If it is only theirs, give `{options}`."

    def warnings(self) -> Iterator[Diagnostic]:
        audit, place = self.audit, Place(self.audit.record.file) if self.audit.record.file else None
        if idle := sorted(audit.scope.mpids - {(mpid or "").upper() for mpid in audit.scope.senders}):
            yield Diagnostic(f"no event has the MPID {' or '.join(map(quoted, idle))}")
        if not self.compared:
            yield Diagnostic("nothing in the record could be compared", place, help=next(self.hints(), None))
        elif audit.scope.uncompared[NONE_HELD, "fill"]:
            hint = "`--require fill` makes this a finding"
            yield Diagnostic("the rules make trades, and no fill was compared", place, help=hint)
        if audit.clock and (cause := audit.lateness.cause()):
            yield Diagnostic(cause, place, help=f"give `{audit.lateness.remedy(audit.record)}`")

    def parameters(self) -> list[Setting]:
        found = {}
        for clause in (clause for venue in self.audit.scope.venues for clause in self.version.clauses(venue)):
            for one in clause.parameters:
                value = "none" if one.default is None else format_value(one.type, one.default)
                source = "assumed default" if one.assumed else "default"
                if given := self.audit.scope.settings.get(one.name):
                    value, source = " then ".join([value, *given]), "`set` events"
                found[one.name] = Setting(one.name, value, source)
        found |= {name: Setting(name, value, "`--set`") for name, value in self.settings.items()}
        return sorted(found.values())

    def provenance(self) -> dict[str, str]:
        parameters = ", ".join(f"{one.name} = {one.value} ({one.source})" for one in self.parameters())
        options = ", ".join(f"{name} = {value}" for name, value in self.options.items())
        return provenance(self.version, self.digests, parameters, options)

    def places(self, departure: Departure) -> tuple[Decision | None, Observed | None]:
        """What has the event's file and line, and the record's. Where it has no row, that is where one would stand."""
        rows = departure.rows or departure.observed
        seen = rows[0].seen if rows else self.audit.record.nearest(departure.time + self.audit.lateness.usual)
        return next(iter(departure.expected), None), seen

    def footings(self, departure: Departure) -> tuple[list[str], list[str]]:
        """The paragraphs behind it with a reading that was not tried, and those that are assumed, if only in a default.

        Once a reading is known to explain it, the untried ones are beside the point.
        """
        cites = (departure.rule, *departure.basis) if departure is not self.audit.clock else ()
        clauses = [clause for clause in self.version.clauses(departure.venue) if clause.cite in cites]
        clauses.sort(key=lambda clause: cites.index(clause.cite))
        tried = self.attribution
        known = tried.candidates - tried.untried(departure)
        readings = [clause.cite for clause in clauses if any(one.id not in known for one in clause.readings)]
        readings *= not tried.explained_by(departure)
        assumed = [c.cite for c in clauses if c.assumed or any(parameter.assumed for parameter in c.parameters)]
        return list(dict.fromkeys(readings)), list(dict.fromkeys(assumed))


def as_decision(seen: Observed) -> Decision:
    decision = msgspec.structs.replace(seen.written(), line=seen.line, file=seen.file)
    if not all(leg.side and leg.qty for leg in seen.legs):
        decision.legs = None
    return decision

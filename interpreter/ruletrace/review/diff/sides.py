"""The two things being compared, from the words that name them."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Literal

from msgspec import structs

from ruletrace.citation import normalise, within
from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import ClassTerms, Day, Event
from ruletrace.engine.glossary import Glossary, joint_glossary
from ruletrace.review.diff import revisions
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root, marks_rulebook
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import Scenario, read_feature
from ruletrace.scenarios.runner import call_of
from ruletrace.symbol import class_of

_LABELS = ("old", "new")


@contextmanager
def blaming(where: str) -> Iterator[None]:
    """Both sides have files of the same names, so a fault has to say whose it is."""
    try:
        yield
    except RuletraceError as error:
        raise RuletraceError(*(replace(d, message=f"{where}: {d.message}") for d in error.diagnostics)) from None


@dataclass(frozen=True)
class Side:
    """With a `rule`, the side is that rule alone, and `class_terms` are what puts a class under it.

    `name` is the folder or revision that it came from.
    """

    label: str
    edition: Edition
    rule: str | None = None
    class_terms: Mapping[str, object] = field(default_factory=dict)
    name: str | None = None

    @property
    def where(self) -> str:
        if self.rule:
            return f"under {self.rule}"
        return _where(self.label, self.name) if self.label in _LABELS else f"{self.label} the change"

    @property
    def parameters(self) -> set[str]:
        """In any version, since a setting for one that is not in force does no harm."""
        return {p.name for c in self.rulebook.clauses for p in c.parameters}

    @property
    def rulebook(self) -> Rulebook:
        return self.edition.version.rulebook

    def clauses(self, venues: Iterable[str]) -> list[Clause]:
        return [
            clause
            for venue in venues
            if venue in self.rulebook.venues
            for clause in self.edition.version.clauses(venue)
            if self.rule is None or within(clause.cite, self.rule)
        ]

    def scenarios(self, path: PurePosixPath) -> list[Scenario]:
        """Raises RuletraceError where the file or a step cannot be read."""
        with blaming(self.where):
            scenarios = list(read_feature(self.rulebook.root, path).scenarios())
            steps = {step: scenario for scenario in scenarios for step in scenario.steps}
            for step, scenario in steps.items():
                try:
                    call_of(step, scenario, self.edition)
                except RuletraceError as error:
                    raise RuletraceError(*(replace(d, place=step.place) for d in error.diagnostics)) from None
        return scenarios

    def adapted(self, event: Event, classes: set[str]) -> Iterator[Event]:
        """What this side's engine is given for an event. `classes` keeps those that have their terms already."""
        if terms := self.class_terms:
            if isinstance(event, Day):
                classes.clear()
            legs = getattr(event, "legs", None)
            if symbol := legs[0].symbol if legs else getattr(event, "symbol", None):
                root = class_of(symbol)
                if root not in classes and not isinstance(event, ClassTerms):
                    yield ClassTerms(time=event.time, line=event.line, file=event.file, symbol=root, fields=terms)
                classes.add(root)
            if isinstance(event, ClassTerms):
                event = structs.replace(event, fields={**event.fields, **terms})
        yield event

    def stream(self, events: Iterable[Event]) -> list[Event]:
        classes: set[str] = set()
        return [adapted for event in events for adapted in self.adapted(event, classes)]


@dataclass(frozen=True)
class Comparison:
    kind: Literal["filing", "rulebooks", "rules"]
    title: str
    old: Side
    new: Side
    venues: tuple[str, ...]
    filing: str | None = None

    @cached_property
    def glossary(self) -> Glossary:
        return joint_glossary(self.old.edition.glossary, self.new.edition.glossary)

    def shared(self, venues: Iterable[str]) -> list[str]:
        return [venue for venue in venues if venue in self.old.rulebook.venues and venue in self.new.rulebook.venues]


@dataclass(frozen=True)
class Texts:
    """Two rule texts, or one filing that holds both."""

    paths: tuple[Path, ...]


@dataclass(frozen=True)
class Resolver:
    """`scratch` is a folder that lasts as long as the comparison, for what git gives."""

    rulebook: Path | None
    before: tuple[str, ...]
    as_of: date | None
    scratch: Path
    readings: tuple[str, ...] = ()

    def resolve(self, names: tuple[str, ...]) -> Comparison | Texts:
        if all(map(os.path.isfile, names)):
            return Texts(tuple(map(Path, names)))
        if any(map(os.path.isfile, names)):
            other = next(name for name in names if not os.path.isfile(name))
            raise RuletraceError(Diagnostic(f"{quoted(other)} is not a file, and a text is compared with a text"))
        if len(names) == 1 and _is_folder(names[0]):
            return self._rulebooks((None, names[0]))
        # Two folders or revisions can be compared while the rulebook at hand is half edited.
        if len(names) == 2 and all(_is_folder(name) or (not normalise(name) and self._commit(name)) for name in names):
            return self._rulebooks(names)
        revisions.require_checked_out(self._checkout)
        root = find_root(self.rulebook)
        current = taking(load_rulebook(root), self.readings)
        if len(names) == 1 and names[0] in current.filings:
            return self._filing(current, names[0])
        if len(names) == 1 and names[0] in current.readings:
            return self._reading(current, names[0])
        if len(names) == 2 and all(_venues_with(current, name) for name in names):
            return self._rules(current, *(str(normalise(name)) for name in names))
        for name in names:
            if not _is_folder(name) and not self._commit(name):
                raise RuletraceError(_unknown(name, current, revisions.missing_history(self._checkout)))
        # A lone folder was a draft of the rulebook, and a lone revision is its past.
        return self._rulebooks(names if len(names) == 2 else (names[0], None))

    @property
    def _checkout(self) -> Path:
        """As with git itself, a folder inside the rulebook will do."""
        here = Path.cwd()
        around = filter(marks_rulebook, (here, *here.parents))
        found = self.rulebook or next(around, None)
        return found or (here if revisions.rules_left_out(here) else find_root(None))

    def _commit(self, name: str) -> str | None:
        return revisions.commit_of(self._checkout, name)

    def _load(self, label: str, name: str | None) -> Rulebook:
        with blaming(_where(label, name)):
            if name is None or _is_folder(name):
                revisions.require_checked_out(root := Path(name) if name else self._checkout)
                find_root(root)
            else:
                root = revisions.export(self._checkout, str(self._commit(name)), self.scratch / label)
            return load_rulebook(root)

    def _filing(self, rulebook: Rulebook, filing: str) -> Comparison:
        others = set(self.before) - {filing}
        old = Version(rulebook, {*others, filing}, self.as_of)
        venues = tuple(venue for venue in rulebook.venues if filing in Version(rulebook, [filing]).undone(venue))
        # The day settles the other filings, and not the one that is asked about.
        new = Version(rulebook, others.union(*map(old.undone, venues)) - {filing})
        title = f"{filing}: {rulebook.filings[filing].title}"
        return Comparison("filing", title, Side("before", Edition(old)), Side("after", Edition(new)), venues, filing)

    def _reading(self, rulebook: Rulebook, id: str) -> Comparison:
        """In the latest version that has it, unless another is chosen."""
        clause, reading = rulebook.readings[id]
        ours = taking(load_rulebook(rulebook.root), set(self.readings) - {id})
        home = next((one.before for one in every_version(ours, clause.venue) if one.has(clause)), ())
        before = self.before if self.before or self.as_of else home
        old, new = (Edition(Version(book, before, self.as_of)) for book in (ours, taking(ours, [id])))
        venues = tuple(name for name in ours.venues if ours.venues[name] != new.version.rulebook.venues[name])
        title = f"{id}: {reading.question}"
        return Comparison("rulebooks", title, Side("old", old), Side("new", new), venues or (clause.venue,))

    def _rulebooks(self, names: tuple[str | None, ...]) -> Comparison:
        """None is the rulebook at hand."""
        books = list(map(self._load, _LABELS, names))
        # A reading need be known to one side only.
        strange = set(self.readings).difference(*(book.readings for book in books))
        books = [taking(book, {*strange, *book.readings.keys() & self.readings}) for book in books]
        # A draft may bring a filing of its own, so a name need be known to one side only.
        unknown = set(self.before).difference(*(book.filings for book in books))
        old, new = (
            Side(label, Edition(Version(book, {*unknown, *book.filings.keys() & self.before}, self.as_of)), name=name)
            for label, name, book in zip(_LABELS, names, books, strict=True)
        )
        # A venue that is alike on both sides needs no version, so an unknown date there is no error.
        ours, theirs = (
            {name: (venue, book.filings, book.taken) for name, venue in book.venues.items()} for book in books
        )
        venues = tuple(venue for venue in sorted(ours | theirs) if ours.get(venue) != theirs.get(venue))
        title = "From " + " to ".join(name or "the rulebook" for name in names)
        return Comparison("rulebooks", title, old, new, venues)

    def _rules(self, rulebook: Rulebook, old: str, new: str) -> Comparison:
        edition = Edition(Version(rulebook, self.before, self.as_of))
        ours, theirs = _venues_with(rulebook, old), _venues_with(rulebook, new)
        shared = [venue for venue in ours if venue in theirs]
        one, other = (
            Side(rule, edition, rule, _class_terms(edition, shared[0], rule, rival) if shared else {})
            for rule, rival in ((old, new), (new, old))
        )
        return Comparison("rules", f"From {old} to {new}", one, other, tuple(shared[:1] or ours + theirs))


def _where(label: str, name: str | None) -> str:
    return f"in the {label} rules" + (f", {quoted(name)}" if name else "")


def _is_folder(name: str) -> bool:
    return bool(name) and os.path.isdir(os.path.join(name, "rules"))


def _unknown(name: str, rulebook: Rulebook, history: str | None) -> Diagnostic:
    if name in rulebook.filings or _venues_with(rulebook, name):
        hint = "a filing is named alone, and a rule is compared with another rule"
        return Diagnostic(f"{quoted(name)} cannot be compared in this way", help=hint)
    if os.path.isdir(name):
        find_root(Path(name))
    rules = {clause.cite.partition("(")[0] for clause in rulebook.clauses}
    message = f"{quoted(name)} is no filing, rule, folder, file or git revision"
    hint = " Also, ".join(filter(None, (nearest(name, {*rulebook.filings, *rulebook.readings, *rules}), history)))
    return Diagnostic(message, help=hint or "for a filing of another rulebook, give `--rulebook DIR`")


def _venues_with(rulebook: Rulebook, typed: str) -> list[str]:
    rule = normalise(typed)
    return [
        name for name, venue in rulebook.venues.items() if rule and any(within(c.cite, rule) for c in venue.clauses)
    ]


def _class_terms(edition: Edition, venue: str, rule: str, rival: str) -> dict[str, object]:
    """The one term that puts a class under a rule and not its rival, if the `rules ... apply` lines have one."""
    fields, choices = edition.glossary.fields("class").values(), {"boolean": (True, False), **edition.glossary.choices}
    tried: list[dict[str, object]] = [{one.name: value} for one in fields for value in choices.get(one.type.name, ())]
    for terms in tried:
        engine = Engine(edition)
        engine.feed(Day(time=0, venue=venue, date=date.min))
        engine.host.venue.amend_terms(engine.host.trading_class, terms)
        if engine.host.running.applies(rule) and not engine.host.running.applies(rival):
            return terms
    return {}

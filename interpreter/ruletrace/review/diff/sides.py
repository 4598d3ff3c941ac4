"""The two things being compared, from the words that name them."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal, get_args

from msgspec import structs

from ruletrace.citation import normalise, within
from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import ClassTerms, Day, Event, Mpv, Platform
from ruletrace.review.diff import revisions
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.version import Version
from ruletrace.symbol import class_of

_CLASS_TERMS: list[dict[str, object]] = [
    *({"platform": word} for word in get_args(Platform)),
    *({"mpv": word} for word in get_args(Mpv)),
    *({f.name: flag} for f in structs.fields(ClassTerms) if f.type == bool | None for flag in (True, False)),
]


@dataclass(frozen=True)
class Side:
    """With a `rule`, the side is that rule alone, and `class_terms` are what puts a class under it."""

    label: str
    edition: Edition
    rule: str | None = None
    class_terms: Mapping[str, object] = field(default_factory=dict)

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

    def adapted(self, event: Event, classes: set[str]) -> Iterator[Event]:
        """What this side's engine is given for an event. `classes` keeps those that have their terms already."""
        if self.class_terms:
            if isinstance(event, Day):
                classes.clear()
            legs = getattr(event, "legs", None)
            if symbol := legs[0].symbol if legs else getattr(event, "symbol", None):
                root = class_of(symbol)
                if root not in classes and not isinstance(event, ClassTerms):
                    terms = ClassTerms(time=event.time, line=event.line, file=event.file, symbol=root)
                    yield structs.replace(terms, **self.class_terms)
                classes.add(root)
            if isinstance(event, ClassTerms):
                event = structs.replace(event, **self.class_terms)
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

    def resolve(self, names: tuple[str, ...]) -> Comparison | Texts:
        if all(map(os.path.isfile, names)):
            return Texts(tuple(map(Path, names)))
        if any(map(os.path.isfile, names)):
            other = next(name for name in names if not os.path.isfile(name))
            raise RuletraceError(Diagnostic(f"{quoted(other)} is not a file, and a text is compared with a text"))
        if len(names) == 2 and all(map(os.path.isdir, names)):
            return self._rulebooks(names, [load_rulebook(find_root(Path(name))) for name in names])
        root = find_root(self.rulebook)
        current = load_rulebook(root)
        if len(names) == 1 and names[0] in current.filings:
            return self._filing(current, names[0])
        if len(names) == 2 and all(_venues_with(current, name) for name in names):
            return self._rules(current, *(str(normalise(name)) for name in names))
        books = [self._named(name, current, str(at)) for at, name in enumerate(names)]
        if len(names) == 2:
            return self._rulebooks(names, books)
        # A folder is a draft of the rulebook, and a revision is its past.
        if os.path.isdir(names[0]):
            return self._rulebooks(("the rulebook", names[0]), [current, books[0]])
        return self._rulebooks((names[0], "the rulebook"), [books[0], current])

    def _named(self, name: str, current: Rulebook, folder: str) -> Rulebook:
        if os.path.isdir(name):
            return load_rulebook(find_root(Path(name)))
        if commit := revisions.commit_of(current.root, name):
            return load_rulebook(revisions.export(current.root, name, commit, self.scratch / folder))
        rules = {clause.cite.partition("(")[0] for venue in current.venues.values() for clause in venue.clauses}
        hint = nearest(name, {*current.filings, *rules} - {name})
        if name in current.filings or _venues_with(current, name):
            hint = "a filing is named alone, and a rule is compared with another rule"
            raise RuletraceError(Diagnostic(f"{quoted(name)} cannot be compared in this way", help=hint))
        raise RuletraceError(Diagnostic(f"{quoted(name)} is no filing, rule, folder, file or git revision", help=hint))

    def _filing(self, rulebook: Rulebook, filing: str) -> Comparison:
        others = set(self.before) - {filing}
        old = Version(rulebook, {*others, filing}, self.as_of)
        venues = tuple(venue for venue in rulebook.venues if filing in old.undone(venue))
        # The day settles the other filings, and not the one that is asked about.
        new = Version(rulebook, others.union(*map(old.undone, venues)) - {filing})
        title = f"{filing}: {rulebook.filings[filing].title}"
        return Comparison("filing", title, Side("before", Edition(old)), Side("after", Edition(new)), venues)

    def _rulebooks(self, names: tuple[str, ...], books: list[Rulebook]) -> Comparison:
        # A draft may bring a filing of its own, so a name need be known to one side only.
        unknown = set(self.before).difference(*(book.filings for book in books))
        old, new = (
            Side(label, Edition(Version(book, {*unknown, *book.filings.keys() & self.before}, self.as_of)))
            for label, book in zip(("old", "new"), books, strict=True)
        )
        venues = tuple(sorted({venue for book in books for venue in book.venues}))
        return Comparison("rulebooks", f"From {names[0]} to {names[1]}", old, new, venues)

    def _rules(self, rulebook: Rulebook, old: str, new: str) -> Comparison:
        edition = Edition(Version(rulebook, self.before, self.as_of))
        ours, theirs = _venues_with(rulebook, old), _venues_with(rulebook, new)
        shared = [venue for venue in ours if venue in theirs]
        one, other = (
            Side(rule, edition, rule, _class_terms(edition, shared[0], rule, rival) if shared else {})
            for rule, rival in ((old, new), (new, old))
        )
        return Comparison("rules", f"From {old} to {new}", one, other, tuple(shared[:1] or ours + theirs))


def _venues_with(rulebook: Rulebook, typed: str) -> list[str]:
    rule = normalise(typed)
    return [
        name for name, venue in rulebook.venues.items() if rule and any(within(c.cite, rule) for c in venue.clauses)
    ]


def _class_terms(edition: Edition, venue: str, rule: str, rival: str) -> dict[str, object]:
    """The one term that puts a class under a rule and not its rival, if the `rules ... apply` lines have one."""
    for terms in _CLASS_TERMS:
        engine = Engine(edition)
        engine.feed(Day(time=0, venue=venue, date=date.min))
        for name, value in terms.items():
            setattr(engine.host.trading_class, name, value)
        if engine.host.running.applies(rule) and not engine.host.running.applies(rival):
            return terms
    return {}

"""A rulebook as its files state it, with every version of every clause."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Literal

from ruletrace.citation import within
from ruletrace.diagnostic import Place
from ruletrace.language.declarations import Declaration
from ruletrace.language.source import FORMAT, Source
from ruletrace.price import Exact


@dataclass(frozen=True, slots=True)
class Filing:
    """`approved` is None where the date is not known; `later_than` may then bound it. `file` names its text.

    With `earlier_file`, that text is no redline: the two are the rule before and after.
    """

    id: str
    title: str
    venue: str
    number: str | None
    approved: date | None
    later_than: date | None
    file: str | None = None
    earlier_file: str | None = None
    inherited: str | None = None


@dataclass(frozen=True, slots=True)
class Parameter:
    """A value that a paragraph leaves to the exchange. With no default it may be missing."""

    name: str
    type: Literal["price", "quantity", "duration", "percentage", "number"]
    default: Exact | None
    least: Exact | None
    most: Exact | None
    assumed: bool
    source: str
    cite: str
    place: Place


@dataclass(frozen=True, slots=True)
class Rewrite:
    """One change to the logic of `cite`, or of the reading's own clause.

    `new` takes the place of the words `old`. With no `old` it is whole items, which replace or join the clause's.
    """

    cite: str | None
    old: str | None
    new: str
    place: Place = field(compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Reading:
    """Our position on a point that the text leaves open. `scenario` names the scenario that pins it.

    `rewrites` make the logic follow the `other` side. Without any, `why_not` says why that side cannot run.
    """

    question: str
    choice: str
    other: str
    scenario: str | None
    place: Place
    id: str = ""
    rewrites: tuple[Rewrite, ...] = ()
    why_not: str | None = None
    excludes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Unkillable:
    """A mutant of a clause that no scenario could notice, in the words that `trace --mutate` has for it.

    It needs no `reason` if the solver proves that it changes nothing.
    """

    mutant: str
    reason: str
    place: Place


@dataclass(frozen=True, slots=True)
class Guarantee:
    """Something that must always hold, in words and in the language."""

    says: str
    logic: Source


@dataclass(frozen=True, slots=True)
class Quotation:
    """Some words of a clause's logic. `cite` is None for the clause that quotes them."""

    cite: str | None
    words: str


@dataclass(frozen=True, slots=True)
class Target:
    """A provision that another introduces or restates. `cite` is None in the same clause, and `number` for all."""

    cite: str | None
    number: int | None

    def __str__(self) -> str:
        whole = self.cite or "its sub-paragraphs"
        return f"{self.cite or ''} provision {self.number}".lstrip() if self.number else whole


SUB_PARAGRAPHS = Target(None, None)


@dataclass(frozen=True, slots=True)
class Provision:
    """What a clause says of one sentence, proviso or item of its text. `sources` has a fingerprint for each wording.

    `way` is the key that accounts for it, if any. Parameters count as `logic`.
    """

    sources: tuple[str, ...]
    says: str
    place: Place
    way: Literal["logic", "limits", "introduces", "restates", "not_modelled"] | None = None
    quotations: tuple[Quotation, ...] = ()
    parameters: tuple[str, ...] = ()
    widened: str | None = None
    targets: tuple[Target, ...] = ()
    why_not: str | None = None
    scenarios: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Renumbering:
    cite: str
    until: str


@dataclass(frozen=True, slots=True)
class Borrowing:
    """Names the clause whose logic another one shares."""

    venue: str
    cite: str
    topic: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Chart:
    """The defined terms that pictures draw as a book's market, and what the rule calls them together."""

    name: str
    bid: str
    offer: str
    midpoint: str | None
    place: Place

    @property
    def terms(self) -> tuple[str, ...]:
        return (self.bid, self.offer, self.midpoint) if self.midpoint else (self.bid, self.offer)


@dataclass(frozen=True, slots=True)
class Clause:
    """One paragraph. `topic` tells apart the clauses of an assumed rule, whose own numbering is not known.

    `source_before` has the paragraph's fingerprint before each filing that changed only its wording. `drifted` names a
    filing that changed the paragraph and that the clause has not caught up with. `inherited` is the rulebook, or the
    venue of this one, that `extends` brought it from, and `depth` counts the links that it came through.
    `figures` explains each figure that only one of its text and its logic has. `phrases` are words that its rule's
    steps may use, with what each means, and `defines` the terms that its text defines.
    """

    venue: str
    cite: str
    topic: str | None
    kind: Literal["operative", "heading", "narrative"]
    summary: str
    text: str | None
    assumed: str | None
    since: str | None
    until: str | None
    was: Renumbering | None
    source: str | None
    logic: Source | None
    parameters: tuple[Parameter, ...]
    readings: tuple[Reading, ...]
    path: Path
    place: Place
    same_as: Borrowing | None = None
    drifted: str | None = None
    source_before: Mapping[str, str] = field(default_factory=dict, hash=False)
    unkillable: tuple[Unkillable, ...] = ()
    provisions: tuple[Provision, ...] = ()
    figures: Mapping[str, str] = field(default_factory=dict, hash=False)
    phrases: Mapping[str, str] = field(default_factory=dict, hash=False)
    defines: tuple[str, ...] = ()
    chart: Chart | None = None
    guarantees: tuple[Guarantee, ...] = ()
    format: int = FORMAT
    inherited: str | None = None
    depth: int = 0

    @property
    def is_official(self) -> bool:
        """Whether it was written from an official text. Any other clause is assumed."""
        return bool(self.source or self.text)

    @property
    def filings(self) -> set[str]:
        """Those that decide whether it is in force, and under which number."""
        return set(filter(None, (self.since, self.until, self.was.until if self.was else None)))

    def overrides(self, other: "Clause") -> bool:
        """Where both are in force."""
        return self.depth < other.depth and (self.cite, self.topic) == (other.cite, other.topic)

    @property
    def feature_path(self) -> PurePosixPath:
        """Where its scenarios are, relative to `features/`."""
        return PurePosixPath(self.path.with_suffix(".feature").as_posix())

    def is_under(self, citation: str) -> bool:
        """Whether it is that paragraph or lies within it, now or before a renumbering."""
        return within(self.cite, citation) or bool(self.was and within(self.was.cite, citation))


@dataclass(frozen=True, slots=True)
class Venue:
    name: str
    title: str
    clauses: tuple[Clause, ...]
    tape_code: str | None = None
    # What each rule is about, by its number.
    subjects: Mapping[str, str] = field(default_factory=dict, hash=False)

    @property
    def cites(self) -> set[str]:
        """Every citation that a clause has in some version."""
        return {clause.cite for clause in self.clauses} | {clause.was.cite for clause in self.clauses if clause.was}


@dataclass(frozen=True, slots=True)
class About:
    """What a rulebook tells those who have only its site or a page made from it."""

    written_by: str | None = None
    limits: tuple[str, ...] = ()
    copies: str | None = None


@dataclass(frozen=True)
class Rulebook:
    """`root` holds `rules/` and `features/`. A clause's `path` is relative to `root / "rules"`.

    It has the `prelude` if any of its files is in format 1, or it asks for that. `taken` are the ids of the
    readings whose other side it follows.
    """

    root: Path
    filings: dict[str, Filing]
    venues: dict[str, Venue]
    declarations: tuple[Declaration, ...] = ()
    prelude: Source | None = None
    taken: tuple[str, ...] = ()
    about: About = About()

    @cached_property
    def readings(self) -> dict[str, tuple[Clause, Reading]]:
        """By id. Where several venues have a clause, this is the one nearest to where it is written."""
        clauses = sorted(self.clauses, key=lambda clause: clause.depth)
        found = {reading.id: (clause, reading) for clause in reversed(clauses) for reading in clause.readings}
        return {reading.id: found[reading.id] for clause in self.clauses for reading in clause.readings}

    @property
    def clauses(self) -> list[Clause]:
        return [clause for venue in self.venues.values() for clause in venue.clauses]

    @property
    def own_clauses(self) -> list[Clause]:
        return [clause for clause in self.clauses if not clause.inherited]

    @cached_property
    def by_feature(self) -> dict[PurePosixPath, list[Clause]]:
        """Its own clauses, by where their scenarios are."""
        found: dict[PurePosixPath, list[Clause]] = {}
        for clause in self.own_clauses:
            found.setdefault(clause.feature_path, []).append(clause)
        return found

    @property
    def own_filings(self) -> list[Filing]:
        return [filing for filing in self.filings.values() if not filing.inherited]

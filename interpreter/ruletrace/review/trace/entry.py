"""What `trace` has found of one paragraph in one version."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from ruletrace.diagnostic import Place
from ruletrace.review.index import Paragraph
from ruletrace.review.trace.official import Wording
from ruletrace.review.trace.provision_status import Traced
from ruletrace.rulebook.model import Clause
from ruletrace.scenarios.runner import Result

Status: TypeAlias = Literal["proven", "unproven", "missing", "drifted", "exempt", "inherited"]

Review: TypeAlias = Literal["unsigned", "signed", "stale"]

GAPS: tuple[Status, ...] = ("unproven", "missing", "drifted")
# JSON keeps the first word. People read the second, since a test is no proof.
_IN_WORDS = {"proven": "tested", "unproven": "untested", "not_modelled": "not modelled"}


def in_words(status: str) -> str:
    """Of a status or a standing."""
    return _IN_WORDS.get(status, status)


@dataclass(frozen=True, slots=True)
class Signature:
    """The last three are fingerprints."""

    citation: str
    venue: str
    version: str
    by: str
    at: str
    text: str
    logic: str
    scenarios: str

    def changed(self, now: "Signature") -> list[str]:
        return [name for name in ("text", "logic", "scenarios") if getattr(self, name) != getattr(now, name)]


@dataclass(frozen=True, slots=True)
class Entry:
    """`before` is the filing to undo to see this paragraph, and `paragraph` is None where only a filing has it.

    `results` leaves out the scenarios that a fault in their feature spoils. `provisions` are those of its
    official text, and `reworded` those of the text before a filing that changed only its words. `signatures` are
    those that hold, or else those that have gone stale, and `outdated` what has changed since the last of these.
    """

    venue: str
    citation: str
    before: str | None
    status: Status
    reason: str | None
    paragraph: Paragraph | None
    results: tuple[Result, ...]
    official: tuple[Wording, ...]
    provisions: tuple[Traced, ...] = ()
    reworded: tuple[Traced, ...] = ()
    remarks: tuple[str, ...] = ()
    signatures: tuple[Signature, ...] = ()
    outdated: tuple[str, ...] = ()

    @property
    def review(self) -> Review:
        return "stale" if self.outdated else "signed" if self.signatures else "unsigned"

    @property
    def is_assumed(self) -> bool:
        return not self.official and not any(clause.is_official for clause in self.clauses)

    @property
    def version(self) -> str:
        return f"before:{self.before}" if self.before else "current"

    @property
    def clauses(self) -> tuple[Clause, ...]:
        return self.paragraph.clauses if self.paragraph else ()

    @property
    def kind(self) -> str:
        """Until someone has read a paragraph, it is taken to be operative."""
        kinds = [clause.kind for clause in self.clauses]
        return "operative" if not kinds or "operative" in kinds else kinds[0]

    @property
    def scenarios(self) -> int:
        return len(self.paragraph.scenarios) if self.paragraph else 0

    @property
    def place(self) -> Place:
        return self.clauses[0].place if self.clauses else self.official[0].place

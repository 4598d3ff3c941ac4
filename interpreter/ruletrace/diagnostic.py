"""The one form in which a fault is reported: a sentence, a place, the paragraph and a suggestion."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

_EXCERPT_WIDTH = 160


@dataclass(frozen=True, slots=True)
class Place:
    """A spot in a file. Lines and columns count from 1, and 0 means not known."""

    file: str
    line: int = 0
    column: int = 0
    length: int = 1
    excerpt: str = ""

    def __str__(self) -> str:
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])


@dataclass(frozen=True, slots=True)
class Diagnostic:
    message: str
    place: Place | None = None
    paragraph: str | None = None
    help: str | None = None

    def render(self, severity: str = "error") -> str:
        lines = [f"{severity}: {self.message}"]
        where = [str(self.place)] if self.place else []
        where += [f"in {self.paragraph}"] if self.paragraph else []
        if where:
            lines.append("  " + ", ".join(where))
        if self.place and self.place.excerpt:
            lines += _excerpt(self.place)
        if self.help:
            lines.append(f"  help: {self.help}")
        return "\n".join(map(printable, lines))


class RuletraceError(Exception):
    """Bad input, a bad rulebook or bad usage. `diagnostics` holds every fault that was found."""

    def __init__(self, *diagnostics: Diagnostic) -> None:
        super().__init__(*diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n\n".join(diagnostic.render() for diagnostic in self.diagnostics)


def printable(text: str) -> str:
    """Spell out control characters, so that a user's text cannot drive the terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quoted(text: object) -> str:
    """A user's text in backticks, cut to a length that suits a message."""
    shown = str(text)
    return f"`{shown if len(shown) <= 60 else shown[:57] + '...'}`"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def unreadable(what: str, error: OSError, shown: str) -> Diagnostic:
    return Diagnostic(f"cannot read the {what}: {(error.strerror or 'unknown reason').lower()}", Place(shown))


def nearest(word: str, known: Iterable[str]) -> str | None:
    """A hint that names the closest known word, if any is close."""
    found = get_close_matches(word[:200], sorted(set(known)), n=1, cutoff=0.5)
    return f"did you mean `{found[0]}`?" if found else None


def _excerpt(place: Place) -> list[str]:
    start = max(0, place.column - _EXCERPT_WIDTH // 2) if len(place.excerpt) > _EXCERPT_WIDTH else 0
    text = place.excerpt.replace("\t", " ")[start : start + _EXCERPT_WIDTH].rstrip()
    lines = [f"  {place.line} | {text}"]
    if place.column:
        before = text[: place.column - 1 - start]
        length = max(1, min(place.length, len(text) - len(before)))
        lines.append(f"  {' ' * len(str(place.line))} | {' ' * len(printable(before))}{'^' * length}")
    return lines

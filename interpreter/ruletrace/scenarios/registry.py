"""Declares steps, and reads a step's text and table into the arguments of its function.

A pattern is a regular expression in which `{word}` stands for one of the shared words and passes it as the argument
of that name; `{bid:price}` passes it as `bid`. A word in a part that did not match is not passed.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias, TypeVar

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.scenarios.words import WORDS, Word

Kind: TypeAlias = Literal["action", "outcome"]
Table: TypeAlias = Sequence[Sequence[str]]
Row: TypeAlias = Mapping[str, Any]

_Function = TypeVar("_Function", bound=Callable[..., None])
_PLACEHOLDER = re.compile(r"\{(?:([a-z_]+):)?([a-z_]+)\}")


class Pattern:
    def __init__(self, template: str, words: Mapping[str, Word] = WORDS) -> None:
        self._words = {name or word: words[word] for name, word in _PLACEHOLDER.findall(template)}
        self._expression = re.compile(
            _PLACEHOLDER.sub(lambda found: f"(?P<{found[1] or found[2]}>{words[found[2]].spelling})", template)
        )

    def fits(self, text: str) -> bool:
        return self._expression.fullmatch(text) is not None

    def read(self, text: str) -> dict[str, Any]:
        found = self._expression.fullmatch(text)
        groups = found.groupdict() if found else {}
        return {
            name: _read(self._words[name], part) if name in self._words else part
            for name, part in groups.items()
            if part is not None
        }


@dataclass(frozen=True, slots=True)
class Columns:
    """The table that a step takes: each column's heading, and the word in its cells."""

    required: Mapping[str, str]
    optional: Mapping[str, str] = field(default_factory=dict)

    def read(self, table: Table | None) -> list[Row]:
        words = {**self.required, **self.optional}
        heading, *rows = table or [[]]
        odd = [f"{quoted(column)} is not one of its columns" for column in heading if column not in words]
        odd += [f"the column {quoted(column)} is repeated" for column in words if heading.count(column) > 1]
        if not rows or odd or not self.required.keys() <= set(heading):
            columns = ", ".join(map(quoted, self.required))
            hint = f"it may also have {', '.join(map(quoted, self.optional))}" if self.optional else None
            message = "; ".join([f"this step needs a table of {columns}, with at least one row", *odd[:1]])
            raise RuletraceError(Diagnostic(message, help=hint))
        return [dict(self._cells(heading, row, words)) for row in rows]

    def _cells(self, heading: Sequence[str], row: Sequence[str], words: Mapping[str, str]) -> Iterator[tuple[str, Any]]:
        for column, cell in zip(heading, row, strict=True):
            word = WORDS[words[column]]
            if re.fullmatch(word.spelling, cell):
                yield column, _read(word, cell)
            elif cell or column in self.required:
                raise RuletraceError(Diagnostic(f"{quoted(cell)} does not belong in the column {quoted(column)}"))


@dataclass(frozen=True, slots=True)
class Definition:
    """`function` takes the story, then the words by name, then `rows` if the step has a table."""

    kind: Kind
    pattern: Pattern
    example: str
    function: Callable[..., None]
    columns: Columns | None = None

    def arguments(self, text: str, table: Table | None) -> dict[str, Any]:
        if self.columns:
            return {**self.pattern.read(text), "rows": self.columns.read(table)}
        if table:
            raise RuletraceError(Diagnostic("this step takes no table"))
        return self.pattern.read(text)


class Steps:
    """A module's steps, declared by using the instance as a decorator."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind
        self._declared: list[tuple[str, str, Callable[..., None], Columns | None]] = []

    def definitions(self, words: Mapping[str, Word], samples: Mapping[str, str]) -> Iterator[Definition]:
        """A step is left out if the rulebook lacks one of its `words`. `samples` fill the examples' gaps."""
        for pattern, example, function, columns in self._declared:
            if all(word in words for _, word in _PLACEHOLDER.findall(pattern)):
                yield Definition(self.kind, Pattern(pattern, words), example.format_map(samples), function, columns)

    def __call__(self, pattern: str, example: str, columns: Columns | None = None) -> Callable[[_Function], _Function]:
        def declare(function: _Function) -> _Function:
            self._declared.append((pattern, example, function, columns))
            return function

        return declare


def _read(word: Word, text: str) -> object:
    try:
        return word.read(text)
    except ValueError as error:
        raise RuletraceError(Diagnostic(f"{quoted(text.lstrip(', ')) if text else 'this step'} {error}")) from None

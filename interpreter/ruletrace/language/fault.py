"""A fault in a clause's logic, placed by character offsets until the clause is known."""

from typing import TypeAlias

Span: TypeAlias = tuple[int, int]


class Fault(Exception):
    """`word` is the unknown name, where that is the fault: it is not reported if its own item is already broken."""

    def __init__(self, message: str, span: Span, help: str | None = None, word: str | None = None) -> None:
        super().__init__(message)
        self.message, self.span, self.help, self.word = message, span, help, word


class AlreadyReported(Exception):
    """Raised on using something whose own fault has been reported."""

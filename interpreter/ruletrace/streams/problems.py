"""A fault in a record, and where a reader sends a bad line or a warning."""

from collections.abc import Callable

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted


class Problems:
    """`report` is given each warning and each skipped line as it is found, with `warning` or `skipped`.

    A caller that sets `digests` finds in it the SHA-256 of each file, once that has been read. `unmodelled` has what
    the input said that could change an outcome and was passed over, each with the ids of the orders that said it.
    """

    def __init__(self, skip_bad: bool = False, report: Callable[[Diagnostic, str], None] | None = None) -> None:
        self.skip_bad = skip_bad
        self.warnings: list[Diagnostic] = []
        self.digests: dict[str, str] | None = None
        self.unmodelled: dict[str, set[str]] = {}
        self._report = report or (lambda _diagnostic, _severity: None)
        # Kept by line, so that a file that is read twice is reported once.
        self._skipped: dict[str, set[int]] = {}

    @property
    def skipped(self) -> int:
        """How many lines were skipped."""
        return sum(map(len, self._skipped.values()))

    def skipped_in(self, file: str) -> int:
        return len(self._skipped.get(file, ()))

    def skip(self, fault: "Malformed", file: str, line: int) -> None:
        lines = self._skipped.setdefault(file, set())
        if line not in lines:
            lines.add(line)
            self._report(fault.diagnostic(file, line), "skipped")

    def warn(self, *diagnostics: Diagnostic) -> None:
        for diagnostic in diagnostics:
            if diagnostic not in self.warnings:
                self.warnings.append(diagnostic)
                self._report(diagnostic, "warning")


class Malformed(Exception):
    """A fault in one record. The reader, which knows the file and the line, makes the error from it."""

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.help = help

    def at(self, file: str, line: int) -> RuletraceError:
        return RuletraceError(self.diagnostic(file, line))

    def diagnostic(self, file: str, line: int) -> Diagnostic:
        return Diagnostic(self.message, Place(file, line), help=self.help)

    def report(self, problems: Problems, file: str, line: int, starts_day: bool = False) -> None:
        """Raises RuletraceError, unless bad lines are being skipped: then the reader goes on to its next line."""
        # A `day` is never skipped: the events after it would fall on the wrong day.
        if starts_day or not problems.skip_bad:
            raise self.at(file, line) from None
        problems.skip(self, file, line)


def bad_value(field: str, value: object, fault: str, help: str | None = None) -> Malformed:
    return Malformed(f"field `{field}`: {quoted(value)} {fault}", help)

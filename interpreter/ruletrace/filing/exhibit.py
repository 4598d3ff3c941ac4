"""Writes a change as an Exhibit 5, and checks that it reads back."""

import tempfile
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.filing.exhibit_layout import lines_of
from ruletrace.filing.formats.exhibit_files import as_html, as_word
from ruletrace.filing.formats.preconditions import refusal, require
from ruletrace.filing.importer import Paragraph, import_filing
from ruletrace.filing.plain_words import tidy
from ruletrace.wholefile import write_whole

_WRITERS = {".docx": as_word, ".html": as_html, ".htm": as_html}
_ROUNDS = 12


def write_exhibit(path: Path, paragraphs: Sequence[Paragraph], left_out: Collection[str] = ()) -> list[Diagnostic]:
    """Warns of each paragraph that does not come back. `left_out` has omitted citations, which no gap may betray."""
    writer = _WRITERS.get(path.suffix.lower())
    if writer is None:
        raise refusal(path, "an exhibit is written as Word or HTML", "end the file's name with `.docx` or `.html`")
    if writer is as_word:
        require(path, "docx", "python-docx", "word", "writing")
    if not paragraphs:
        raise refusal(path, "there is no paragraph to put in the exhibit")
    given = [replace(p, text=tidy(p.text), line=0) for p in paragraphs]
    content = writer(lines_of(given, _to_cite_in_full(given, left_out), left_out))
    lost = _lost(content, given)
    write_whole(path, content)
    message = "the text {} the change does not read back from the exhibit as it was given"
    return [Diagnostic(message.format(p.version), Place(str(path)), p.citation, "check it by eye") for p in lost]


def _to_cite_in_full(given: list[Paragraph], left_out: Collection[str]) -> set[Paragraph]:
    """Those whose marker alone is misread. One takes those after it astray, so only the first of a run is blamed."""

    def lost_with(cited: set[Paragraph]) -> set[Paragraph]:
        return set(_lost(as_html(lines_of(given, cited, left_out)), given))

    cited: set[Paragraph] = set()
    for _ in range(_ROUNDS):
        if not (lost := lost_with(cited)):
            return cited
        # One that is cited in full can still be given the words of the next.
        suspects = lost - cited or {p for above, p in pairwise(given) if above in lost} - cited
        # A wrong `was` may be only the fault of the earlier text.
        earlier = {p.citation for p in suspects if p.version == "before"}
        suspects = {p for p in suspects if p.was not in earlier}
        cited |= {p for above, p in pairwise([None, *given]) if p in suspects and above not in suspects}
    return min([set(), cited, set(given)], key=lambda choice: len(lost_with(choice)))


def _lost(content: bytes, given: list[Paragraph]) -> list[Paragraph]:
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, "exhibit")).write_bytes(content)
        try:
            found = Counter(replace(p, line=0) for p in import_filing(copy).paragraphs)
        except RuletraceError:
            return given
    return [*(Counter(given) - found)] or [*(found - Counter(given))]

"""A split stream's decisions in each output format, as one process writes them."""

from collections.abc import Iterable, Iterator
from itertools import islice

from ruletrace.engine.decisions import Decision
from ruletrace.engine.glossary import Glossary
from ruletrace.streams.writers.blotter import Blotter
from ruletrace.streams.writers.csv_writer import csv_lines
from ruletrace.workers.split import Piece
from ruletrace.workers.tasks import decode_decisions


def as_csv_rows(glossary: Glossary, decisions: list[Decision]) -> bytes:
    return "".join(islice(csv_lines(decisions, glossary), 1, None)).encode()


def under_csv_header(glossary: Glossary, pieces: Iterable[Piece]) -> Iterator[bytes]:
    """A fault before the first decision leaves no header."""
    rows = (piece.written for piece in pieces if piece.written)
    first = next(rows, b"")
    yield "".join(csv_lines([], glossary)).encode() + first
    yield from rows


def blotter_lines(pieces: Iterable[Piece]) -> Iterator[str]:
    """A line's layout rests on all the lines before it, so the workers cannot write these."""
    blotter = Blotter()

    def decisions() -> Iterator[Decision]:
        for piece in pieces:
            blotter.note(piece.events, piece.day)
            yield from decode_decisions(piece.written)

    return blotter.lines(decisions())

"""Finds the logic that a provision quotes, and the ways to take that logic out or alter it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ruletrace.diagnostic import Place
from ruletrace.language.fault import Span
from ruletrace.language.source import Source, words_pattern
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.review.mutation.mutants import Mutant, extent_of, mutants_of, only_explains
from ruletrace.rulebook.model import Clause, Parameter

ALL = "all"

_TAKEN_OUT = ("exception", "action")
_TEXT_OR_COMMENT = re.compile(r'"[^"\n]*"|#[^\n]*')
_MIRROR = re.compile(r" +\([^()\s]+\)")
_OPENER = re.compile(r"(?:(?:else +)?if|only +if +afterwards|(?:always +)?after|for +each +\w+ +in)[ (]+$")
_VALUES = (
    *(syntax.Literal, syntax.Name, syntax.Call, syntax.Operation, syntax.Not, syntax.Negative),
    *(syntax.Exists, syntax.Is, syntax.IsA, syntax.Choice, syntax.ListOf, syntax.Over),
)
# Whichever of these fits the value's type compiles.
_OTHER_VALUES = ("(({}) = no)", "(({}) + $0.01)", "(({}) + 1)", "(({}) + 1ms)", "(({}) + 1%)", "[]", "none")


@dataclass(frozen=True, slots=True)
class Piece:
    """A whole value, line, action or item of a clause's logic. `quoted` is the part of it that was written out."""

    clause: Clause
    span: Span
    quoted: Span

    @property
    def logic(self) -> Source:
        assert self.clause.logic
        return self.clause.logic

    @property
    def place(self) -> Place:
        return self.logic.place(*self.span)

    @property
    def key(self) -> tuple[Place, Span]:
        return self.clause.place, self.span

    def holds(self, span: Span) -> bool:
        return self.span[0] <= span[0] and span[1] <= self.span[1]

    def nodes(self) -> list[syntax.Node]:
        """Those that decide something, on both sides of a mirror."""
        nodes = [node for node in syntax.walk(parse(self.logic).items) if self.holds(node.span)]
        told = {id(inner) for node in nodes if isinstance(node, syntax.Text) for inner in syntax.walk(node)}
        return [node for node in nodes if id(node) not in told]


def pieces_of(clause: Clause, words: str) -> list[Piece]:
    """One for each place where the words stand, outside texts and comments. `...` stands for words left out."""
    if not clause.logic:
        return []
    text = clause.logic.text
    if words == ALL:
        return [Piece(clause, (0, len(text)), (0, len(text)))]
    if not (pattern := words_pattern(_blanked(re.sub(r"^(?:then|as|and) ", "", words)))):
        return []
    pieces = [
        (only_explains(sides[0]), Piece(clause, _whole(text, sides[0], extent, found.span()), found.span()))
        for sides in parse(clause.logic).items
        for extent in [extent_of(text, sides[0])]
        for found in pattern.finditer(_blanked(text), *extent)
    ]
    # An item that only notes things decides nothing, so it is meant only where no other has the words.
    return [piece for notes, piece in pieces if not notes] or [piece for _, piece in pieces]


def excused_in(piece: Piece, holes: Sequence[Piece]) -> list[Mutant]:
    excuses = {entry.mutant for entry in piece.clause.unkillable}
    return [mutant for mutant in _mutants(piece, holes) if mutant.description in excuses]


def alterations_of(piece: Piece, holes: Sequence[Piece]) -> Iterator[list[Mutant]]:
    """The most telling sort first. `holes` are what other provisions quote, and an excused mutant is never tried."""
    excused = excused_in(piece, holes)
    mutants = [mutant for mutant in _mutants(piece, holes) if mutant not in excused]
    if mutants or not excused:
        yield [mutant for mutant in mutants if mutant.sort in _TAKEN_OUT]
    yield [mutant for mutant in mutants if mutant.sort not in _TAKEN_OUT]
    if not excused:
        yield [*_reversals(piece), *_other_values(piece, holes, outermost=True)]
        yield [*_other_values(piece, holes, outermost=False)]


def widenings_of(piece: Piece, widened: str | None) -> list[Mutant]:
    if widened:
        return [Mutant(piece.quoted, widened, "it is widened")]
    return [mutant for mutant in _mutants(piece, ()) if mutant.sort == "condition"]


def other_defaults(parameter: Parameter) -> list[Parameter]:
    default = parameter.default
    return [replace(parameter, default=other) for other in ((2 * default or 1, 0) if default is not None else ())]


def _blanked(text: str) -> str:
    return _TEXT_OR_COMMENT.sub(lambda found: " " * len(found[0]), text)


def _span(text: str, node: syntax.Node) -> Span:
    """With the other half of a mirror that ends it."""
    mirror = _MIRROR.match(text, node.span[1])
    return node.span[0], mirror.end() if mirror else node.span[1]


def _with_block(text: str, node: syntax.Node) -> Span:
    """The span of a node that holds actions is only what a diagnostic would point at."""
    if not any(isinstance(inner, syntax.Action) for inner in syntax.walk(node)) or isinstance(node, syntax.Action):
        return _span(text, node)
    opener = _OPENER.search(text, 0, node.span[0])
    return opener.start() if opener else node.span[0], max(_span(text, inner)[1] for inner in syntax.walk(node))


def _whole(text: str, item: syntax.Item, extent: Span, quoted: Span) -> Span:
    """From the start of what the first word is part of to the end of what the last is. A first line is its item."""
    named = (syntax.Signature, syntax.Slot, syntax.Reference)
    nodes = [node for node in syntax.walk(item) if node is not item and not isinstance(node, named)]
    verbs = {id(node.terms[0]) for node in nodes if isinstance(node, syntax.Action)}
    spans = [extent, *(_with_block(text, node) for node in nodes if id(node) not in verbs)]
    ends = [
        min((span for span in spans if span[0] <= at < span[1]), key=lambda span: span[1] - span[0])
        for at in (quoted[0], quoted[1] - 1)
    ]
    return min(start for start, _ in ends), max(end for _, end in ends)


def _is_own(span: Span, piece: Piece, holes: Sequence[Piece]) -> bool:
    narrower = (h for h in holes if h.clause.place == piece.clause.place and h.span != piece.span)
    return piece.holds(span) and not any(piece.holds(hole.span) and hole.holds(span) for hole in narrower)


def _mutants(piece: Piece, holes: Sequence[Piece]) -> list[Mutant]:
    return [mutant for mutant in mutants_of(piece.logic) if _is_own(mutant.span, piece, holes)]


def _reversals(piece: Piece) -> Iterator[Mutant]:
    for node in piece.nodes():
        if isinstance(node, syntax.Sequence):
            span = node.references[0].span[0], node.references[-1].span[1]
            yield Mutant(span, ", ".join(one.cite for one in reversed(node.references)), "the sequence is reversed")


def _other_values(piece: Piece, holes: Sequence[Piece], outermost: bool) -> Iterator[Mutant]:
    text = piece.logic.text
    spans = dict.fromkeys(_span(text, node) for node in piece.nodes() if isinstance(node, _VALUES))
    for span in spans:
        inner = any(other != span and other[0] <= span[0] and span[1] <= other[1] for other in spans)
        if inner != outermost and _is_own(span, piece, holes):
            for form in _OTHER_VALUES:
                yield Mutant(span, form.format(text[slice(*span)]), "the value is altered")

"""Sets the figures in a paragraph's text against those in its logic, in both directions."""

from collections.abc import Iterable, Iterator
from datetime import date

from ruletrace.diagnostic import quoted
from ruletrace.filing.figures import Figure, figures_in
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.price import DOLLAR, Exact, divide
from ruletrace.review.trace.pieces import ALL, Piece, pieces_of
from ruletrace.rulebook.model import Clause, Parameter
from ruletrace.rulebook.parameters import format_value

Figures = dict[Figure, str]


def of_logic(pieces: Iterable[Piece]) -> Figures:
    found: Figures = {}
    for piece in pieces:
        for node in piece.nodes():
            if isinstance(node, syntax.Literal) and node.value is not None and not isinstance(node.value, bool):
                value = node.value.toordinal() if isinstance(node.value, date) else node.value
                found.setdefault(_figure(node.type.name, value), piece.logic.text[slice(*node.span)])
    return found


def of_parameter(parameter: Parameter, *values: Exact | None) -> Figures:
    return {_figure(parameter.type, v): format_value(parameter.type, v) for v in values if v is not None}


def lacking(wanted: Figures, *held: Figures) -> Figures:
    """A text may leave out a dollar sign."""
    have = {_bare(figure) for figures in held for figure in figures}
    exact = {figure for figures in held for figure in figures}
    return {
        figure: words
        for figure, words in wanted.items()
        if figure not in exact and _bare(figure) not in (have if figure.type == "number" else exact)
    }


def explained(clause: Clause) -> Figures:
    return {figure: name for name in clause.figures for figure in figures_in(name)}


def stated(clause: Clause) -> Figures:
    """In its logic and its bounds. A default is left out, since the parameter's `source` answers for that."""
    found = of_logic(pieces_of(clause, ALL))
    for parameter in clause.parameters:
        found |= of_parameter(parameter, parameter.least, parameter.most)
    return found


def unfounded(clause: Clause, in_text: Figures) -> Figures:
    """What the logic has and the text does not. Nothing, and a count of one, need no text."""
    found = lacking(stated(clause), in_text)
    return {figure: words for figure, words in found.items() if figure.value and figure != Figure("number", 1)}


def complaints(clause: Clause, in_text: Figures, unencoded: Figures) -> Iterator[str]:
    """`unencoded` are the text's figures that their provisions' logic lacks."""
    loose = unfounded(clause, in_text)
    for words in lacking(loose, explained(clause)).values():
        yield f"its logic has {quoted(words)}, which its text does not; correct that, or explain it under `figures`"
    for name in clause.figures:
        if not figures_in(name) or lacking(figures_in(name), loose, unencoded):
            yield f"`figures` explains {quoted(name)}, which needs no explaining"


def outdated(clause: Clause, in_text: Figures, titles: Iterable[str]) -> Iterator[str]:
    """Our own words that give a figure which the text does not, as they do after the text has changed."""
    old = lacking(unfounded(clause, in_text), explained(clause))
    defaults = {f: w for p in clause.parameters for f, w in of_parameter(p, p.default).items()}
    ours = {"its summary": clause.summary} | {f"provision {n}": p.says for n, p in enumerate(clause.provisions, 1)}
    for words in ours.values():
        # A summary may count things for itself.
        amounts = {figure: w for figure, w in figures_in(words).items() if figure.type != "number"}
        old |= lacking(amounts, in_text, explained(clause), defaults)
    for name, words in (ours | {f"the title {quoted(title)}": title for title in titles}).items():
        given = figures_in(words)
        # "Two orders" is seldom the figure 2 of the logic.
        for figure in (f for f in given if f not in lacking(given, old) and not given[f].isalpha()):
            yield f"{name} has {quoted(given[figure])}, which the text does not"


def _figure(type: str, value: Exact) -> Figure:
    return Figure("number" if type == "quantity" else type, value)


def _bare(figure: Figure) -> Figure:
    return Figure("number", divide(figure.value, DOLLAR)) if figure.type == "price" else figure

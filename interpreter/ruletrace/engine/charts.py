"""Finds the defined terms that a clause's `chart` names."""

from collections.abc import Iterable, Iterator

from ruletrace.diagnostic import Diagnostic, nearest, quoted
from ruletrace.engine.books import Book, Option, Strategy
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language.program import Entry, Program
from ruletrace.rulebook.model import Clause


def terms_of(program: Program, subject: type | str) -> list[Entry]:
    """The defined terms that take one thing of that class or kind, and nothing else."""
    kinds = {subject} if isinstance(subject, str) else {k.name for k in VOCABULARY.kinds if issubclass(subject, k.cls)}
    return [entry for entry in program.terms if len(entry.parameters) == 1 and entry.parameters[0].name in kinds]


def price_terms(program: Program, book: type[Book]) -> dict[str, Entry]:
    """The terms that give a price of that kind of book."""
    return {entry.name: entry for entry in terms_of(program, book) if entry.result.name == "price"}


def chart_faults(clauses: Iterable[Clause], program: Program) -> Iterator[Diagnostic]:
    of_strategy, of_series = price_terms(program, Strategy), price_terms(program, Option)
    known = of_strategy | of_series
    for clause in clauses:
        if (chart := clause.chart) is None:
            continue
        unknown = [term for term in chart.terms if term not in known]
        for term in unknown:
            message = f"no clause defines {quoted(term)} as a price of a strategy or series"
            yield Diagnostic(message, chart.place, clause.cite, nearest(term, known))
        if not unknown and not any(terms.keys() >= set(chart.terms) for terms in (of_strategy, of_series)):
            yield Diagnostic("a chart's terms must be all of a strategy, or all of a series", chart.place, clause.cite)

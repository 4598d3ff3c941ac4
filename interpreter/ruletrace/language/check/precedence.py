"""The order in which several clauses have their say. It is declared, or it is the order of one rule's text."""

from collections import Counter
from collections.abc import Callable, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, groupby
from typing import Any, TypeAlias, TypeVar

from ruletrace import citation
from ruletrace.diagnostic import RuletraceError
from ruletrace.language.check.catalogue import Catalogue, Stated
from ruletrace.language.fault import Fault
from ruletrace.language.syntax import syntax_tree as syntax

# Putting them in order compares every pair.
_MOST_ITEMS = 500

StatedT = TypeVar("StatedT", bound=Stated[Any])
# Where one `sequence` line puts each paragraph that it covers.
_Positions: TypeAlias = dict[str, int]
Beaten: TypeAlias = dict[StatedT, list[StatedT]]


def displaced(
    catalogue: Catalogue, stated: Sequence[StatedT], targets: Callable[[StatedT], Sequence[syntax.Reference]]
) -> Beaten[StatedT]:
    """For each item, those that it sets aside: the ones it names, and the ones that they name in turn."""
    if len(stated) > _MOST_ITEMS:
        extra, message = stated[_MOST_ITEMS], f"more than {_MOST_ITEMS} items have a say in this step or term"
        raise RuletraceError(extra.passage.diagnostic(Fault(message, extra.item.span, "split it into several")))
    direct: Beaten[StatedT] = {}
    for one in stated:
        direct[one] = []
        for reference in targets(one):
            named = [o for o in stated if _names(one, reference.cite, o.passage.cite) and not _same_item(o, one)]
            direct[one] += named
            if not named and reference.cite not in catalogue.incomplete and catalogue.is_in_force(reference.cite):
                with catalogue.reporting(one.passage):
                    others = sorted({other.passage.cite for other in stated} - {one.passage.cite})
                    hint = "it can set aside " + ", ".join(others) if others else None
                    raise Fault(f"{reference.cite} says nothing here that could be set aside", reference.span, hint)
    closed: Beaten[StatedT] = {}
    for one in stated:
        closed[one], seen = list(direct[one]), set(direct[one])
        for other in closed[one]:
            if not seen.issuperset(direct[other]):
                closed[one] += [further for further in direct[other] if further not in seen]
                seen.update(direct[other])
        if one in closed[one]:
            closed[one] = []
            with catalogue.reporting(one.passage):
                raise Fault("this sets aside a clause that sets it aside in turn", one.item.span)
    return closed


def in_order(catalogue: Catalogue, phrase: str, stated: Sequence[StatedT], beaten: Beaten[StatedT]) -> list[StatedT]:
    sequences = [
        _positions(stated, s.item.references) for s in catalogue.sequences if s.item.signature.phrase == phrase
    ]
    graph: TopologicalSorter[StatedT] = TopologicalSorter(dict.fromkeys(stated, ()))
    unordered = []
    for one, other in combinations(stated, 2):
        first = _goes_first(one, other, sequences)
        if first is not None:
            graph.add(*((other, one) if first else (one, other)))
        elif other not in beaten[one] and one not in beaten[other] and not _apart(catalogue, one, other):
            unordered.append((one, other))
    try:
        ordered = list(graph.static_order())
    except CycleError as error:
        cycle: list[StatedT] = error.args[1]
        cites = ", ".join(dict.fromkeys(one.passage.cite for one in cycle))
        fault = Fault(f"the order of {cites} goes round in a circle", cycle[0].item.span, "name all in one `sequence`")
        catalogue.report(cycle[0].passage, fault)
        return list(stated)
    if unordered and catalogue.needs_order:
        # One line settles every pair. The newcomer, where the error belongs, is the item in the most of them.
        newcomer = Counter(one for pair in unordered for one in reversed(pair)).most_common(1)[0][0]
        other = next(one for pair in unordered if newcomer in pair for one in pair if one is not newcomer)
        _report_unordered(catalogue, other, newcomer, _sequence_line(_rule_by_rule(ordered, sequences)))
    # An exception has to be tried before what it sets aside.
    result: list[StatedT] = []
    for one in ordered:
        result.insert(min((at for at, other in enumerate(result) if other in beaten[one]), default=len(result)), one)
    return result


def _names(one: Stated[Any], named: str, cite: str) -> bool:
    """From format 2 a paragraph covers its sub-paragraphs, except for an exception that is itself among them."""
    covers = one.passage.source.format > 1 and not citation.within(one.passage.cite, named)
    return citation.within(cite, named) if covers else cite == named


def _report_unordered(catalogue: Catalogue, one: Stated[Any], other: Stated[Any], line: str) -> None:
    cites = f"{one.passage.cite} and {other.passage.cite}"
    hint = f"add this line to a clause's logic, in the order that you mean: `{line}`"
    if one.passage.cite == other.passage.cite:
        cites = f"this and the {one.passage.cite} in {one.passage.place.file}"
        hint = "clauses with one citation go from top to bottom, so keep them in one file"
    catalogue.report(other.passage, Fault(f"nothing says which of {cites} goes first", other.item.span, hint))


def _rule_by_rule(ordered: list[StatedT], sequences: list[_Positions]) -> list[StatedT]:
    """The same order, but with each item as near to the one before it in its rule as what is settled allows."""
    waiting = {one: {o for o in ordered[:at] if _goes_first(o, one, sequences)} for at, one in enumerate(ordered)}
    result, rules = list[StatedT](), set[str]()
    while waiting:
        free = (one for one, earlier in waiting.items() if not earlier)
        result.append(chosen := min(free, key=lambda one: citation.rule_of(one.passage.cite) not in rules))
        rules.add(citation.rule_of(chosen.passage.cite))
        del waiting[chosen]
        for earlier in waiting.values():
            earlier.discard(chosen)
    return result


def _sequence_line(ordered: Sequence[Stated[Any]]) -> str:
    """It keeps whatever order is already settled. A rule whose parts stand together is named once."""
    cites = list(dict.fromkeys(one.passage.cite for one in ordered))
    runs = [(rule, list(run)) for rule, run in groupby(cites, citation.rule_of)]
    rules = [rule for rule, _ in runs]
    named = [cite for rule, run in runs for cite in ([rule] if rules.count(rule) == 1 else run)]
    item = ordered[0].item
    terms = item.signature.terms if isinstance(item, syntax.Part) else [item.name]
    words = " ".join(term if isinstance(term, str) else f"[{term.name}]" for term in terms)
    return f"sequence {words} = {', '.join(named)}"


def _same_item(one: Stated[Any], other: Stated[Any]) -> bool:
    return one.passage is other.passage and one.item.span == other.item.span


def _apart(catalogue: Catalogue, one: Stated[Any], other: Stated[Any]) -> bool:
    """Whether the two can never both act, so that their order cannot matter."""
    if isinstance(one.item, syntax.Part) and isinstance(other.item, syntax.Part):
        fits = catalogue.kinds.fits
        types = [
            (a.type.present, b.type.present)
            for a, b in zip(one.item.signature.slots, other.item.signature.slots, strict=True)
        ]
        if not (one.item.body and other.item.body) or any(not fits(a, b) and not fits(b, a) for a, b in types):
            return True
    ours, theirs = ([a.item.condition for a in catalogue.conditions_on(s.passage.cite)] for s in (one, other))
    return any(syntax.Not(a.span, a) == b or syntax.Not(b.span, b) == a for a in ours for b in theirs)


def _goes_first(one: Stated[Any], other: Stated[Any], sequences: list[_Positions]) -> bool | None:
    ours, theirs = one.passage.cite, other.passage.cite
    for positions in sequences:
        here, there = positions.get(ours), positions.get(theirs)
        if here is not None and there is not None and here != there:
            return here < there
    if one.passage is other.passage:
        return (one.item.span, one.side or 0) < (other.item.span, other.side or 0)
    if ours == theirs and one.passage.place.file == other.passage.place.file:
        return one.passage.place.line < other.passage.place.line
    if ours != theirs and citation.rule_of(ours) == citation.rule_of(theirs):
        return citation.text_order(ours) < citation.text_order(theirs)
    return None


def _positions(stated: Sequence[Stated[Any]], references: tuple[syntax.Reference, ...]) -> _Positions:
    """A paragraph goes at the entry that names it most closely."""
    named = {reference.cite: at for at, reference in enumerate(references)}
    cites = (one.passage.cite for one in stated)
    return {cite: named[outer] for cite in cites for outer in citation.lineage(cite) if outer in named}

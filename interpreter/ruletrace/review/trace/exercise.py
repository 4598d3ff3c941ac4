"""What a clause has to be seen doing before its scenarios count as proof of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.engine.events import type_of
from ruletrace.language.declarations import Message, NamedKind
from ruletrace.language.observer import Effect
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.review.alternatives.contact import Contact
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import Result, editions_of, run_scenarios

Sign = Effect | Literal["note", "parameter", "order", "word"]


@dataclass(frozen=True, slots=True)
class Demand:
    """Any one of `signs` meets it. `complaint` says what is lacking where none is seen."""

    signs: frozenset[Sign]
    complaint: str


_ACTS = Demand(frozenset({"action", "exception"}), "no scenario makes it act")
_INSIDE = Demand(frozenset({"inside"}), "no scenario has a case where the rules that it names apply")
_OUTSIDE = Demand(frozenset({"outside"}), "no scenario has a case where the rules that it names do not apply")
_DEFINES = Demand(frozenset({"definition"}), "no scenario works out a term that it defines")
_ORDERS = Demand(frozenset({"order"}), "no scenario fails when its sequence is reversed")
_REMEMBERS = Demand(frozenset({"fact"}), "no scenario sets a fact that it remembers")
_CONSULTED = Demand(frozenset({"parameter"}), "no scenario reads a parameter that it declares")
_NOTES = Demand(frozenset({"note"}), "no scenario reaches its note")
_DECLARES = Demand(frozenset({"word"}), "no scenario sends or leads to a word that it declares")
# Only the first that a clause has counts: a term is worked out even for a condition that then fails.
_WEAKER = (_DEFINES, _ORDERS, _REMEMBERS, _CONSULTED, _NOTES, _DECLARES)
_STRONGEST_FIRST = ((_ACTS,), (_INSIDE, _OUTSIDE), *zip(_WEAKER))


class Recording(Contact):
    """What took effect while one scenario ran. A clause is known by its place, since its logic may be borrowed."""

    def __init__(self) -> None:
        super().__init__()
        self._effects: set[tuple[Place, Sign]] = set()
        self.parameters: set[str] = set()

    def took_effect(self, passage: Passage, effect: Effect) -> None:
        self._effects.add((passage.place, effect))

    def noted(self, at: Origin, text: str, subjects: Sequence[object]) -> None:
        self._effects.add((at.passage.place, "note"))

    def consulted(self, parameter: str) -> None:
        self.parameters.add(parameter)

    def signs_of(self, clause: Clause) -> set[Sign]:
        signs = {sign for place, sign in self._effects if place == clause.place}
        if any(parameter.name in self.parameters for parameter in clause.parameters):
            signs.add("parameter")
        return signs


def signs_in(result: Result, recording: Recording, clause: Clause) -> set[Sign]:
    """What one scenario showed of the clause. A declaration does nothing, so its words are looked for instead."""
    signs = recording.signs_of(clause)
    words = [one for item in _items(clause) if isinstance(item, syntax.Declaration) for one in item.declared]
    keys = {one.named_by if isinstance(one, NamedKind) else one.key for one in words}
    return signs | {"word"} if keys and keys.intersection(_words_in(result)) else signs


def _words_in(result: Result) -> Iterator[tuple[str, str]]:
    """Each as the key of its declaration."""
    for event in result.events:
        yield "event", type_of(event)
        yield from ((type_of(event), name) for name in (*getattr(event, "fields", ()), *getattr(event, "flags", ())))
    for decision in result.decisions:
        yield from (("decision", decision.type), Message(name=decision.message or "").key)


def demands_of(clause: Clause) -> tuple[Demand, ...]:
    """None for a clause that encodes nothing, as where its logic is only a comment or a bare `to` line."""
    stated = {demand for item in _items(clause) for demand in _demands(item)}
    if clause.parameters:
        stated.add(_CONSULTED)
    return next((demands for demands in _STRONGEST_FIRST if demands[0] in stated), ())


def unmet(rulebook: Rulebook, clause: Clause, scenarios: Sequence[Scenario], seen: set[Sign]) -> str | None:
    """What these passing scenarios, which showed `seen` of the clause, leave unshown."""
    demands = demands_of(clause)
    if _ORDERS in demands and _notice_reversal(rulebook, clause, scenarios):
        return None
    return next((demand.complaint for demand in demands if demand.signs.isdisjoint(seen)), None)


def _items(clause: Clause) -> list[syntax.Item]:
    return [sides[0] for sides in parse(clause.logic).items] if clause.logic else []


def _demands(item: syntax.Item) -> Iterator[Demand]:
    match item:
        case syntax.Part() if item.body:
            verbs = [node.terms[0] for node in syntax.walk(item.body) if isinstance(node, syntax.Action)]
            only_notes = all(isinstance(verb, syntax.Name) and verb.name == "note" for verb in verbs)
            yield _NOTES if only_notes and not item.instead_of else _ACTS
        case syntax.Definition():
            yield _ACTS if item.overrides else _DEFINES
        case syntax.Applicability():
            yield _INSIDE
        case syntax.Sequence():
            yield _ORDERS
        case syntax.Fact():
            yield _REMEMBERS
        case syntax.Declaration():
            yield _DECLARES


def _notice_reversal(rulebook: Rulebook, clause: Clause, scenarios: Sequence[Scenario]) -> bool:
    """A sequence is settled when the logic is compiled, so no recording can see it at work."""
    assert clause.logic
    text = clause.logic.text
    for item in reversed(_items(clause)):
        if isinstance(item, syntax.Sequence):
            start, end = item.references[0].span[0], item.references[-1].span[1]
            text = text[:start] + ", ".join(reference.cite for reference in reversed(item.references)) + text[end:]
    logic, venue = replace(clause.logic, text=text), rulebook.venues[clause.venue]
    clauses = tuple(replace(other, logic=logic) if other.place == clause.place else other for other in venue.clauses)
    altered = replace(rulebook, venues={**rulebook.venues, venue.name: replace(venue, clauses=clauses)})
    try:
        return not all(result.passed for result in run_scenarios(scenarios, editions_of(altered)))
    except RuletraceError:
        return False

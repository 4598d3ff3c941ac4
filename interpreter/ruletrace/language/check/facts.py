"""Reads and sets what clauses remember. A fact with a window is a list whose items expire."""

from dataclasses import replace

from ruletrace.language import runtime, types
from ruletrace.language.check.catalogue import Remembered
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import AlreadyReported, Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, operation
from ruletrace.language.lexicon import Term
from ruletrace.language.passage import Origin
from ruletrace.language.syntax import syntax_tree as syntax


def fact_of(on: Context, remembered: Remembered) -> nodes.Fact:
    """Its own clause reports a first value that is not fit."""
    stated, fact = remembered.stated, remembered.stated.item
    own = replace(on, passage=stated.passage, side=stated.side)
    first, at = fact.initial, own.at(fact.initial)
    plain = isinstance(first, syntax.Literal)
    initial = own.value(first, Scope()) if plain else operation(at, fact.type, "list")
    window = _window(own, fact, fact.window) if fact.window else None
    return nodes.Fact(own.at(fact), fact.name, fact.owner, fact.type, initial, bool(fact.across_days), window)


def recalled(on: Context, at: Origin, remembered: Remembered, owner: Expression) -> Expression:
    fact = fact_of(on, remembered)
    held = nodes.Recall(at, fact.type, fact, owner)
    return _through(runtime.WITHIN, held, fact.window) if fact.window else held


def target_of(value: Expression) -> nodes.Recall | None:
    """The fact that an expression reads, if that is all it does."""
    held = value.arguments[0] if isinstance(value, nodes.Builtin) and value.term.name == runtime.WITHIN.name else value
    return held if isinstance(held, nodes.Recall) else None


def remembered(at: Origin, target: nodes.Recall, value: Expression, adds: bool = False) -> nodes.Remember:
    """With `adds`, the items that the window already holds keep their times."""
    if window := target.fact.window:
        value = _through(runtime.STAMPED, target if adds else target.fact.initial, window, value)
    return nodes.Remember(at, target, value)


def _through(term: Term, held: Expression, *others: Expression) -> Expression:
    typed = replace(term, parameters=tuple(one.type for one in (held, *others)), result=held.type)
    return nodes.Builtin(held.at, held.type, typed, (held, *others))


def _window(on: Context, fact: syntax.Fact, window: syntax.Node) -> Expression:
    with on.catalogue.reporting(on.passage):
        if not fact.type.item or fact.type.optional:
            hint = f"write its type as `list of {fact.type.present}`, and use `count` or `sum of`"
            raise Fault("only a list can hold its items for a time", window.span, None if fact.type.item else hint)
        is_parameter = isinstance(window, syntax.Name) and window.name in on.catalogue.settings
        if not is_parameter and not isinstance(window, syntax.Literal):
            raise Fault("a window is a plain duration or a parameter", window.span)
        return on.expect(window, Scope(), types.DURATION)
    raise AlreadyReported

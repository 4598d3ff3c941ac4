"""Matches an action's words against the verbs and steps."""

from ruletrace.diagnostic import nearest, quoted
from ruletrace.language import types
from ruletrace.language.check import facts, meanings
from ruletrace.language.check.catalogue import Step
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.lexicon import Verb
from ruletrace.language.syntax import syntax_tree as syntax


def action(on: Context, node: syntax.Action, scope: Scope) -> nodes.Node:
    at = on.at(node)
    if slots := _slots(node, "set _ to _"):
        target = _target(on, slots[0], scope)
        return facts.remembered(at, target, on.expect(slots[1], scope, target.type))
    if slots := _slots(node, "note _"):
        return nodes.Note(at, on.expect(slots[0], scope, types.TEXT))
    options: list[Step | Verb] = [step for step in on.catalogue.steps.values() if not step.is_trigger]
    options += on.catalogue.vocabulary.verbs
    fitting = [(option, slots) for option in options if (slots := _slots(node, option.phrase)) is not None]
    faults = []
    # Where one phrase has a word and another a slot, the word is meant.
    for option, slots in sorted(fitting, key=lambda pair: len(pair[1])):
        try:
            values = tuple(on.expect(slot, scope, type) for slot, type in zip(slots, option.parameters, strict=True))
        except Fault as fault:
            faults.append(fault)
            continue
        return (
            nodes.Do(at, option, values)
            if isinstance(option, Verb)
            else nodes.Call(at, option.key, option.phrase, values)
        )
    if faults:
        raise max(faults, key=lambda fault: fault.span)
    if on.passage.source.format > 1 and (slots := _slots(node, "add _ to _")):
        return _add(on, node, slots[1], slots[0], scope)
    known = [" ".join("..." if word == "_" else word for word in option.phrase.split()) for option in options]
    hint = nearest(at.written, [*known, "set ... to ...", "add ... to ..."])
    raise Fault("there is no such action", node.span, hint, on.at(node.terms[0]).written)


def _slots(node: syntax.Action, phrase: str) -> list[syntax.Node] | None:
    if phrase.count(" ") + 1 != len(node.terms):
        return None
    slots = []
    for word, term in zip(phrase.split(), node.terms, strict=True):
        if word == "_":
            slots.append(term)
        elif not (isinstance(term, syntax.Name) and term.name == word):
            return None
    return slots


def _add(on: Context, node: syntax.Action, written: syntax.Node, item: syntax.Node, scope: Scope) -> nodes.Node:
    target = _target(on, written, scope)
    more = syntax.ListOf(item.span, (item,)) if target.type.item else item
    if not target.fact.window:
        more = syntax.Operation(node.span, "+", written, more)
    return facts.remembered(on.at(node), target, on.expect(more, scope, target.type), adds=True)


def _target(on: Context, target: syntax.Node, scope: Scope) -> nodes.Recall:
    on.value(target, scope)
    if isinstance(target, syntax.Call) and len(target.arguments) == 1:
        on.present(target.arguments[0], scope)
        if fact := facts.target_of(meanings.call(on, target, scope)):
            return fact
    raise Fault(f"{quoted(on.at(target).written)} cannot be set", target.span, "only what a clause `remember`s can be")

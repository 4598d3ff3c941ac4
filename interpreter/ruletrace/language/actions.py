"""Matches an action's words against the verbs and steps, and writes the call."""

from typing import TYPE_CHECKING

from ruletrace.diagnostic import nearest, quoted
from ruletrace.language import syntax, terms, types
from ruletrace.language.catalogue import Remembered, Step
from ruletrace.language.fault import Fault
from ruletrace.language.scope import Scope
from ruletrace.language.vocabulary import Verb

if TYPE_CHECKING:
    from ruletrace.language.statements import Statements


def write(into: "Statements", node: syntax.Action, scope: Scope) -> None:
    on = into.on
    catalogue = on.module.catalogue
    if (slots := _slots(node, "set _ to _")) is not None:
        _set(into, slots[0], slots[1], scope)
        return
    if (slots := _slots(node, "note _")) is not None:
        note = on.expect(slots[0], scope, types.TEXT)
        if on.module.recording:
            into.explain(note.code, scope, node)
        else:
            into.add("pass", node)
        return
    options: list[Step | Verb] = [step for step in catalogue.steps.values() if not step.is_trigger]
    options += catalogue.vocabulary.verbs
    faults = []
    # Where one phrase has a word and another a slot, the word is meant.
    for option in sorted(options, key=lambda option: option.phrase.split().count("_")):
        if (slots := _slots(node, option.phrase)) is None:
            continue
        try:
            values = [on.expect(slot, scope, wanted) for slot, wanted in zip(slots, option.parameters, strict=True)]
        except Fault as fault:
            faults.append(fault)
            continue
        codes = [value.code for value in values]
        into.took_effect("action", node)
        if isinstance(option, Verb):
            into.add(f"{on.module.constant(option.function)}({', '.join(['E', *codes])})", node)
        else:
            into.add(f"{option.function}({', '.join(codes)})", node)
            cites = (part.passage.cite for part in option.parts if part.passage.cite != on.passage.cite)
            on.module.uses[on.passage] |= dict.fromkeys(cites)
        into.calls.append(option)
        return
    if faults:
        raise max(faults, key=lambda fault: fault.span)
    known = [" ".join("..." if word == "_" else word for word in option.phrase.split()) for option in options]
    first = on.written(node.terms[0])
    raise Fault("there is no such action", node.span, nearest(on.written(node), [*known, "set ... to ..."]), first)


def _slots(node: syntax.Action, phrase: str) -> list[syntax.Node] | None:
    words = phrase.split()
    if len(words) != len(node.terms):
        return None
    slots = []
    for word, term in zip(words, node.terms, strict=True):
        if word == "_":
            slots.append(term)
        elif not (isinstance(term, syntax.Name) and term.name == word):
            return None
    return slots


def _set(into: "Statements", target: syntax.Node, source: syntax.Node, scope: Scope) -> None:
    on = into.on
    on.value(target, scope)
    if isinstance(target, syntax.Call) and len(target.arguments) == 1:
        owner = on.present(target.arguments[0], scope)
        meaning = terms.find(on.module.catalogue, target.name, [owner.type])
        if isinstance(meaning, Remembered):
            value = on.expect(source, scope, meaning.stated.item.type)
            into.took_effect("action", target)
            into.took_effect("fact", target, meaning.stated.passage)
            into.add(f"E.remember({owner.code}.facts, {on.module.constant(target.name)}, {value.code})", target)
            return
    raise Fault(f"{quoted(on.written(target))} cannot be set", target.span, "only what a clause `remember`s can be")

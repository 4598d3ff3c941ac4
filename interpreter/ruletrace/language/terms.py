"""Finds what a name means: a built-in term, a definition, a remembered fact, a parameter or a word of a choice."""

from typing import TYPE_CHECKING, TypeAlias

from ruletrace.diagnostic import nearest, quoted
from ruletrace.language import syntax, types
from ruletrace.language.catalogue import Catalogue, Defined, Remembered
from ruletrace.language.fault import Fault
from ruletrace.language.operators import unless_missing
from ruletrace.language.scope import Scope, Value
from ruletrace.language.types import BOOLEAN, Type
from ruletrace.language.vocabulary import Lasts, Term

if TYPE_CHECKING:
    from ruletrace.language.expressions import Expressions

Meaning: TypeAlias = Term | Defined | Remembered


def name(on: "Expressions", node: syntax.Name, scope: Scope) -> Value:
    catalogue = on.module.catalogue
    if setting := catalogue.settings.get(node.name):
        on.uses(setting.cite)
        on.lasts = Lasts.A_MOMENT
        key = on.module.constant(node.name)
        return Value(f"S[O.consulted({key}) or {key}]" if on.module.recording else f"S[{key}]", setting.type)
    if meaning := find(catalogue, node.name, []):
        return _applied(on, node, meaning, [])
    words = {word: choice for choice, words in catalogue.vocabulary.choices.items() for word in words}
    if node.name in words:
        return Value(on.module.constant(node.name), Type(words[node.name]))
    owners = [
        variable for variable, value in scope.variables.items() if find(catalogue, node.name, [value.type.present])
    ]
    known = [*scope.variables, *catalogue.settings, *words, *_terms_of(catalogue, [])]
    hint = f"did you mean `{owners[0]}.{node.name}`?" if owners else nearest(node.name, known)
    raise Fault(f"unknown name {quoted(node.name)}", node.span, hint, node.name)


def call(on: "Expressions", node: syntax.Call, scope: Scope) -> Value:
    catalogue = on.module.catalogue
    arguments = [on.value(argument, scope) for argument in node.arguments]
    given = [argument.type for argument in arguments]
    if node.name == "count" and len(given) == 1 and given[0].item:
        return unless_missing(on, "len({0})", arguments, types.QUANTITY)
    if meaning := find(catalogue, node.name, given):
        return _applied(on, node, meaning, arguments)
    # What is asked of a missing thing is missing too.
    if len(given) == 1 and (meaning := find(catalogue, node.name, [given[0].present])):
        inner = _applied(on, node, meaning, [Value("{0}", given[0].present)])
        return unless_missing(on, f"list({inner.code})" if inner.lazy else inner.code, arguments, inner.type)
    rivals = [m for m in catalogue.terms.get(node.name, ()) if len(m.parameters) == len(given)]
    if len(given) == 1 and not (rivals and given[0].present in types.BASIC):
        hint = nearest(node.name, _terms_of(catalogue, [given[0].present]))
        if rivals:
            hint = f"it belongs to {rivals[0].parameters[0].described()}"
        raise Fault(f"{given[0].present.described()} has no {quoted(node.name)}", node.span, hint, node.name)
    for rival in sorted(rivals, key=lambda m: not catalogue.kinds.fits(given[0].present, m.parameters[0])):
        for argument, value, wanted in zip(node.arguments, arguments, rival.parameters, strict=True):
            if not catalogue.kinds.fits(value.type, wanted):
                raise on.mismatch(argument, value, wanted)
    if others := catalogue.terms.get(node.name):
        takes = ", ".join(parameter.described() for parameter in others[0].parameters) or "nothing"
        raise Fault(f"{quoted(node.name)} does not take {len(given)} values", node.span, f"it takes {takes}")
    known = [name for name, meanings in catalogue.terms.items() if meanings]
    raise Fault(f"unknown name {quoted(node.name)}", node.span, nearest(node.name, known), node.name)


def is_so(on: "Expressions", node: syntax.Is, scope: Scope) -> Value:
    """`order is customer` tests a yes-or-no term of the order, or whichever of its choices has that word."""
    catalogue = on.module.catalogue
    choices = catalogue.vocabulary.choices
    subject = on.present(node.operand, scope)
    word = on.module.constant(node.word)
    if node.word in choices.get(subject.type.name, ()):
        return Value(f"({on.watched(node.operand, subject).code} == {word})", BOOLEAN)
    if meaning := find(catalogue, node.word, [subject.type]):
        value = _applied(on, node, meaning, [subject])
        if value.type != BOOLEAN:
            raise Fault(f"{quoted(node.word)} is {value.type.described()}, not a yes or no", node.span)
        return value
    known = [*choices.get(subject.type.name, ())]
    known += [word for word in catalogue.terms if _may_be_yes_or_no(find(catalogue, word, [subject.type]))]
    for term in catalogue.vocabulary.terms:
        if term.result.name in choices and _takes(catalogue, term, [subject.type]):
            if node.word in choices[term.result.name]:
                return Value(f"({_applied(on, node, term, [subject]).code} == {word})", BOOLEAN)
            known += choices[term.result.name]
    message = f"{subject.type.described()} cannot be {quoted(node.word)}"
    raise Fault(message, node.span, nearest(node.word, known), node.word)


def find(catalogue: Catalogue, name: str, given: list[Type]) -> Meaning | None:
    return next((meaning for meaning in catalogue.terms.get(name, ()) if _takes(catalogue, meaning, given)), None)


def _takes(catalogue: Catalogue, meaning: Meaning, given: list[Type]) -> bool:
    return len(given) == len(meaning.parameters) and all(map(catalogue.kinds.fits, given, meaning.parameters))


def _may_be_yes_or_no(meaning: Meaning | None) -> bool:
    if isinstance(meaning, Remembered):
        return meaning.stated.item.type == BOOLEAN
    # A definition has no result until it is compiled.
    return meaning is not None and meaning.result in (BOOLEAN, None)


def _terms_of(catalogue: Catalogue, given: list[Type]) -> list[str]:
    return [name for name in catalogue.terms if find(catalogue, name, given)]


def _applied(on: "Expressions", node: syntax.Node, meaning: Meaning, arguments: list[Value]) -> Value:
    codes = [argument.code for argument in arguments]
    if isinstance(meaning, Term):
        on.lasts = min(on.lasts, _lasts(on, meaning, arguments))
        return Value(meaning.code.format(*codes), meaning.result, meaning.lazy)
    if isinstance(meaning, Defined):
        if len(meaning.bases) == 1:
            on.uses(meaning.bases[0].passage.cite)
        for stated in (*meaning.bases, *meaning.overrides):
            if stated.passage.cite != on.passage.cite:
                on.module.uses[on.passage][stated.passage.cite] = None
        result = on.module.result_of(meaning, node.span)
        on.reads |= meaning.reads
        on.lasts = min(on.lasts, meaning.lasts)
        return Value(f"{meaning.function}({', '.join(codes)})", result)
    fact, on.lasts = meaning.stated.item, Lasts.A_MOMENT
    on.uses(meaning.stated.passage.cite)
    if on.module.recording:
        codes[0] = f"(O.applied({on.module.constant(meaning.stated.passage)}, ()) or {codes[0]})"
    return Value(f"{codes[0]}.facts.get({on.module.constant(fact.name)}, {initial(on, fact)})", fact.type)


def _lasts(on: "Expressions", term: Term, arguments: list[Value]) -> Lasts:
    catalogue = on.module.catalogue
    markets = [Type(kind.name) for kind in catalogue.vocabulary.kinds if kind.market]
    if term.lasts == Lasts.WITH_MARKET and any(catalogue.kinds.fits(market, term.parameters[0]) for market in markets):
        return term.lasts if arguments[0].type in markets else Lasts.A_MOMENT
    return term.lasts


def initial(on: "Expressions", fact: syntax.Fact) -> str:
    """The value that a fact has until it is set. Its own clause reports one that is not fit."""
    return on.module.constant(fact.initial.value) if isinstance(fact.initial, syntax.Literal) else "[]"

"""Finds what a name means: a built-in term, a definition, a remembered fact, a parameter or a word of a choice."""

from functools import partial
from typing import TypeAlias

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.check import facts
from ruletrace.language.check.catalogue import Catalogue, Defined, Remembered
from ruletrace.language.check.context import Context, unless_missing
from ruletrace.language.check.suggestions import Unknown
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Expression, operation
from ruletrace.language.lexicon import Term
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.types import BOOLEAN, Type

Meaning: TypeAlias = Term | Defined | Remembered


def name(on: Context, node: syntax.Name, scope: Scope) -> Expression:
    catalogue = on.catalogue
    if setting := catalogue.settings.get(node.name):
        return nodes.Parameter(on.at(node), setting.type, node.name, setting.cite)
    if meaning := find(catalogue, node.name, []):
        return _applied(on, node, meaning)
    # Where choices share a word, the first has it unless the context wants another.
    words = {word: choice for choice, words in reversed([*catalogue.vocabulary.choices.items()]) for word in words}
    if node.name in words:
        return nodes.Constant(on.at(node), Type(words[node.name]), node.name)
    owners = [
        variable for variable, value in scope.variables.items() if find(catalogue, node.name, [value.type.present])
    ]
    message = f"unknown name {quoted(node.name)}"
    if owners:
        raise Fault(message, node.span, f"did you mean `{owners[0]}.{node.name}`?", node.name)
    raise Unknown(message, node, node.name, [*scope.variables, *catalogue.settings, *words, *_terms_of(catalogue, [])])


def call(on: Context, node: syntax.Call, scope: Scope) -> Expression:
    catalogue = on.catalogue
    arguments = [on.value(argument, scope) for argument in node.arguments]
    given = [argument.type for argument in arguments]
    if node.name == "count" and len(given) == 1 and given[0].item:
        return unless_missing(arguments, partial(operation, on.at(node), types.QUANTITY, "count"))
    if meaning := find(catalogue, node.name, given):
        return _applied(on, node, meaning, *arguments)
    # What is asked of a missing thing is missing too.
    if len(given) == 1 and (meaning := find(catalogue, node.name, [given[0].present])):
        return unless_missing(arguments, partial(_applied, on, node, meaning))
    rivals = [m for m in catalogue.terms.get(node.name, ()) if len(m.parameters) == len(given)]
    if len(given) == 1 and not (rivals and given[0].present in types.BASIC):
        message = f"{given[0].present.described()} has no {quoted(node.name)}"
        if rivals:
            raise Fault(message, node.span, f"it belongs to {rivals[0].parameters[0].described()}", node.name)
        raise Unknown(message, node, node.name, _terms_of(catalogue, [given[0].present]))
    for rival in sorted(rivals, key=lambda m: not catalogue.kinds.fits(given[0].present, m.parameters[0])):
        for argument, value, wanted in zip(node.arguments, arguments, rival.parameters, strict=True):
            if not catalogue.kinds.fits(value.type, wanted):
                raise on.mismatch(argument, value.type, wanted)
    if others := catalogue.terms.get(node.name):
        takes = ", ".join(parameter.described() for parameter in others[0].parameters) or "nothing"
        raise Fault(f"{quoted(node.name)} does not take {len(given)} values", node.span, f"it takes {takes}")
    raise Unknown(f"unknown name {quoted(node.name)}", node, node.name, _terms_of(catalogue, given))


def is_so(on: Context, node: syntax.Is, scope: Scope) -> Expression:
    """`order is customer` tests a yes-or-no term of the order, or whichever of its choices has that word."""
    catalogue = on.catalogue
    choices = catalogue.vocabulary.choices
    subject = on.value(node.operand, scope)
    # A choice that is missing is none of its words.
    if subject.type.optional and subject.type.name not in choices:
        raise on.mismatch(node.operand, subject.type, subject.type.present)

    def is_word(choice: Expression) -> Expression:
        return operation(
            on.at(node), BOOLEAN, "is", choice, nodes.Constant(on.at(node), choice.type.present, node.word)
        )

    if node.word in choices.get(subject.type.name, ()):
        return is_word(subject)
    if meaning := find(catalogue, node.word, [subject.type]):
        value = _applied(on, node, meaning, subject)
        if value.type != BOOLEAN:
            raise Fault(f"{quoted(node.word)} is {value.type.described()}, not a yes or no", node.span)
        return value
    terms = [t for t in catalogue.vocabulary.terms if t.result.name in choices and _takes(catalogue, t, [subject.type])]
    having = [term for term in terms if node.word in choices[term.result.name]]
    # A built-in choice keeps its word, so that a declaration cannot change what other clauses mean.
    if having[1:] and having[0].declared:
        hint = f"say which, as in `{on.at(node.operand).written}.{having[0].name} is {node.word}`"
        raise Fault(f"`{having[0].name}` and `{having[1].name}` can both be {quoted(node.word)}", node.span, hint)
    if having:
        return is_word(_applied(on, node, having[0], subject))
    known = [*choices.get(subject.type.name, ())]
    known += [word for word in catalogue.terms if _may_be_yes_or_no(find(catalogue, word, [subject.type]))]
    known += [word for term in terms for word in choices[term.result.name]]
    raise Unknown(f"{subject.type.described()} cannot be {quoted(node.word)}", node, node.word, known)


def find(catalogue: Catalogue, name: str, given: list[Type]) -> Meaning | None:
    return next((meaning for meaning in catalogue.terms.get(name, ()) if _takes(catalogue, meaning, given)), None)


def _takes(catalogue: Catalogue, meaning: Meaning, given: list[Type]) -> bool:
    return len(given) == len(meaning.parameters) and all(map(catalogue.kinds.fits, given, meaning.parameters))


def _may_be_yes_or_no(meaning: Meaning | None) -> bool:
    if isinstance(meaning, Remembered):
        return meaning.stated.item.type == BOOLEAN
    # A definition has no result until it is checked.
    return meaning is not None and meaning.result in (BOOLEAN, None)


def _terms_of(catalogue: Catalogue, given: list[Type]) -> list[str]:
    return [name for name in catalogue.terms if find(catalogue, name, given)]


def _applied(on: Context, node: syntax.Node, meaning: Meaning, *arguments: Expression) -> Expression:
    if isinstance(meaning, Term):
        return nodes.Builtin(on.at(node), meaning.result, meaning, arguments)
    if isinstance(meaning, Defined):
        return nodes.Use(on.at(node), on.result_of(meaning, node.span), meaning.key, meaning.name, arguments)
    return facts.recalled(on, on.at(node), meaning, arguments[0])

"""The engine's vocabulary with a rulebook's own words added: a term for each field, a verb for each decision."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

from ruletrace.engine import events
from ruletrace.engine.books import Named
from ruletrace.engine.decisions import COLUMNS, Decision
from ruletrace.engine.field_values import written
from ruletrace.engine.glossary import Glossary
from ruletrace.engine.host import Host
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language.declarations import Declaration, Field, Flag, Form, NamedKind
from ruletrace.language.lexicon import Kind, Lasts, Term, Verb, Vocabulary, term
from ruletrace.language.runtime import Misuse
from ruletrace.language.types import Type


@lru_cache(maxsize=16)
def vocabulary_of(glossary: Glossary) -> Vocabulary:
    kinds = [
        Kind(name, Named, remembers=True, outlasts=True, shared=True, declared=kind)
        for name, kind in glossary.kinds.items()
    ]
    kinds += [
        Kind(name, events.Declared, "event", shared="symbol" not in glossary.fields(name), declared=form)
        for name, form in glossary.events.items()
    ]
    # An order and a quote may share a field, which is then one term.
    terms = {(t.name, t.parameters): t for one in glossary.declarations for t in _terms(one, glossary)}
    unpriced = (Type("market_order"),)
    of_orders = [t for t in terms.values() if t.parameters == (Type("order"),)]
    terms |= {(t.name, unpriced): replace(t, parameters=unpriced) for t in of_orders}
    return replace(
        VOCABULARY,
        kinds=(*VOCABULARY.kinds, *kinds),
        choices=glossary.choices,
        terms=(*VOCABULARY.terms, *terms.values()),
        verbs=(*VOCABULARY.verbs, *map(_verb, glossary.decisions.values())),
        declarations=glossary.declarations,
    )


def _terms(declaration: Declaration, glossary: Glossary) -> Iterator[Term]:
    def made(one: Term, *given: object, lasts: Lasts = Lasts.A_MOMENT) -> Term:
        return replace(one, given=given, lasts=lasts, declared=declaration)

    name = declaration.name
    match declaration:
        case Field():
            yield _field_term(declaration, glossary)
        case Form(sort="event"):
            yield from (_field_term(field, glossary) for field in declaration.fields)
        case NamedKind(named_by=("order" | "quote", _)):
            meaning = "Its open orders and quote sides, in every class"
            yield made(term("orders", name, "list of order", "list({0}.orders)", meaning))
        case Flag(listed=listed):
            flag = term(name, "order", "boolean", "({1} in {0}.flags)", "It has that flag")
            yield made(flag, name, lasts=Lasts.WITH_CLASS)
            if listed:
                meaning = f"Its open orders that are `{name}`: to buy, then to sell, best limit first"
                code = "flat({0}.listed[{1}].values())"
                yield made(term(listed, "series", "list of single", code, meaning, lazy=True), name)
                meaning = f"Those of `{listed}` on that side whose limit is that price or better"
                slots, code = "series, side, price", "{0}.listed_to_reach({3}, {1}, {2})"
                yield made(term(f"{listed}_to_reach", slots, "list of single", code, meaning, lazy=True), name)


def _field_term(field: Field, glossary: Glossary) -> Term:
    owner = "order" if field.owner == "quote" else field.owner
    code, lasts = "{0}.fields.get({1}, {2})", Lasts.WITH_CLASS if owner in ("order", "class") else Lasts.A_MOMENT
    if field.name == "symbol":
        code = "E.venue.series({0}.symbol)" if field.type.name == "series" else "E.venue.trading_class({0}.symbol)"
    elif field.type.name == "sender":
        code = f"E.venue.sender({code})"
    elif field.type.name in glossary.kinds:
        code = f"E.venue.named({{3}}, {code})"
    elif field.type.item:
        code = f"as_list({code})"
    meaning = f"As its `{field.owner}` event says"
    given = field.name, field.default, field.type.name
    return Term(field.name, (Type(owner),), field.type, code, meaning, lasts=lasts, given=given, declared=field)


def _verb(form: Form) -> Verb:
    slots = " and ".join(f"{field.name} [{field.name}: {field.type}]" for field in form.fields)
    phrase = f"write {form.name}" + f" with {slots}" * bool(slots)
    return Verb(phrase, f"Writes `{form.name}`", partial(_write, form), undoable=True)


def _write(form: Form, host: Host, *values: Any) -> None:
    """A field that is named as one of every decision's goes there."""
    given = {}
    for field, value in zip(form.fields, values, strict=True):
        if value is not None:
            try:
                given[field.name] = written(field.type, value)
            except (ValueError, OverflowError, OSError):
                raise Misuse(f"`{field.name}` is beyond what can be written") from None
    own = {name: value for name, value in given.items() if name not in COLUMNS}
    host.decide(Decision("", form.name, fields=own or None, **{n: given[n] for n in given.keys() - own.keys()}))

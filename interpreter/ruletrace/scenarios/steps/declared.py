"""The steps that come with what a rulebook declares: fields of a class or a series, events and decisions."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import ClassTerms, Declared, Fields, SeriesTerms
from ruletrace.engine.field_values import written
from ruletrace.engine.glossary import Glossary
from ruletrace.language import types
from ruletrace.language.declarations import PLACEHOLDER, Field, Form
from ruletrace.scenarios.declared_words import (
    Given,
    as_step,
    filled_in,
    loosely,
    pairs_word,
    resolved,
    said,
    said_pairs,
    value_word,
)
from ruletrace.scenarios.narration import happening
from ruletrace.scenarios.registry import Definition, Kind, Pattern
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import HOME_CLASS, WORDS, OrderName

_SUBJECTS = {"class": ("(?:the class|class {root})", "the class"), "series": ("{series}", "the Jun 50 call")}
_SAMPLES = {"quantity": "2", "price": "0.04", "number": "2.5", "percentage": "5%", "duration": "100ms"}
_SAMPLES |= {"date": "2026-05-01", "time": "10:30:00", "boolean": "yes", "class": "XYZ", "series": "Jun 50 call"}


def definitions(glossary: Glossary) -> Iterator[Definition]:
    def worded(kind: Kind, around: str, shown: str, wording: str, fields: list[Field], act: Callable[..., None]) -> Any:
        """`around` and `shown` have `…` where the wording goes."""
        words = {f"value_{_letters(at)}": value_word(field, glossary) for at, field in enumerate(fields)}
        slots, by_name = dict(zip((f.name for f in fields), words, strict=True)), {f.name: f for f in fields}
        pieces = PLACEHOLDER.split(wording)
        pattern = "".join(f"{{{slots[p]}}}" if at % 2 else _literal(p) for at, p in enumerate(pieces))
        example = PLACEHOLDER.sub(lambda found: _sample(by_name[found[1]], glossary), wording)
        return Definition(kind, Pattern(around.replace("…", pattern), WORDS | words), shown.replace("…", example), act)

    for owner, (subject, example) in _SUBJECTS.items():
        for field in glossary.fields(owner).values():
            for wording, value in _wordings(field).items():
                act = partial(_state_term, field, value)
                yield worded("action", f"{subject} …", f"{example} …", wording, [field], act)
    for form in (*glossary.events.values(), *glossary.decisions.values()):
        is_event, name = form.sort == "event", loosely(form.name)
        kind: Kind = "action" if is_event else "outcome"
        act = partial(_send if is_event else _expect, form)
        for wording in form.worded:
            yield worded(kind, "…" if is_event else "…{under}?", "…", wording, list(form.fields), act)
        words = WORDS | {"given": pairs_word(form.fields, glossary, whole=is_event)}
        pairs = " and ".join(f"{field.spoken} {_sample(field, glossary)}" for field in form.fields)
        pattern = (
            f"an? {name} arrives{{given}}" if is_event else f"there (?:is|are) {{tally}} {name}s?{{given}}{{under}}?"
        )
        example = f"{_one(form)} arrives" if is_event else f"there is {_one(form)}"
        yield Definition(kind, Pattern(pattern, words), example + f", with {pairs}" * bool(pairs), act)


def term_text(field: Field, value: object) -> str:
    """What follows `the class` in the step that gives it that value."""
    wording = next(wording for wording, meant in _wordings(field).items() if meant in (None, value))
    return filled_in(wording, {field.name: field}, {field.name: value})


def event_text(form: Form, event: Declared) -> str:
    fields = {field.name: field for field in form.fields}
    values = {**event.fields, **({"symbol": event.symbol} if event.symbol else {})}
    fitting = (wording for wording in form.worded if set(PLACEHOLDER.findall(wording)) == values.keys())
    if wording := next(fitting, None):
        return filled_in(wording, fields, values)
    return f"{_one(form)} arrives{said_pairs(fields, values)}"


def decision_text(form: Form, decision: Decision) -> str:
    """What follows `there is a` in the step that expects it."""
    given = [(field, value) for field in form.fields if (value := _value(decision, field.name)) is not None]
    pairs = " and ".join(f"{field.spoken} {as_step(field.type, value)}" for field, value in given)
    return form.spoken + f", with {pairs}" * bool(pairs)


def _wordings(field: Field) -> dict[str, bool | None]:
    """Each way to say it, and for a yes or no the value that it means. Its own mean what is not the default."""
    own: dict[str, bool | None] = dict.fromkeys(field.worded)
    plain: dict[str, bool | None] = {f"has {_one(field)} of {{{field.name}}}": None}
    if field.type.present == types.BOOLEAN:
        own = dict.fromkeys(field.worded, not field.default)
        plain = {f"is {field.spoken}": True, f"is not {field.spoken}": False}
    return own | {wording: meant for wording, meant in plain.items() if wording not in map(str.lower, own)}


def _state_term(
    field: Field, meant: bool | None, story: Story, root: str = HOME_CLASS, series: str = "", value_a: object = None
) -> None:
    fields = resolved({field: value_a if meant is None else meant}, story.now)
    if series:
        story.mention([series])
        story.send(SeriesTerms(time=story.now, symbol=series, fields=fields))
    else:
        story.send(ClassTerms(time=story.now, symbol=root, fields=fields))


def _send(form: Form, story: Story, given: Given | None = None, **values: object) -> None:
    fields = dict(_fields(form, story, given, values))
    symbol = fields.pop("symbol", None)
    story.mention([symbol] if symbol else [])
    story.send(Declared(time=story.now, type=form.name, symbol=symbol, fields=fields))


def _expect(
    form: Form, story: Story, given: Given | None = None, tally: int = 1, under: str | None = None, **values: object
) -> None:
    """There must be just that many of the decisions so far with those values."""
    fields, wanted = {field.name: field for field in form.fields}, _fields(form, story, given, values)
    if "order" in wanted and not any(name.id == wanted["order"] for name in story.names):
        story.require_sent(OrderName("order", wanted["order"]))
    made = story.seen(form.name)
    found = [d for d in made if all(_value(d, name) == written(fields[name].type, v) for name, v in wanted.items())]
    count = f"are {tally} {form.spoken}s" if tally > 1 else f"is {_one(form) if tally else 'no ' + form.spoken}"
    expected = f"there {count}{said_pairs(fields, wanted)}"
    if len(found) != tally:
        raise Mismatch(expected, "; ".join(map(happening, made)) or f"there is no {form.spoken}")
    story.confirm(expected, expected, found, under)


def _fields(form: Form, story: Story, given: Given | None, values: Mapping[str, object]) -> Fields:
    slots = {f"value_{_letters(at)}": field for at, field in enumerate(form.fields)}
    return resolved(given or {slots[slot]: value for slot, value in values.items()}, story.now)


def _value(decision: Decision, name: str) -> object:
    return getattr(decision, name) if name in Decision.__struct_fields__ else (decision.fields or {}).get(name)


def _letters(number: int) -> str:
    """A pattern's places have no digits in their names."""
    return "".join(chr(ord("a") + int(digit)) for digit in str(number))


def _literal(text: str) -> str:
    """A brace would be taken for a place."""
    return f"(?i:{re.escape(text).replace('{', 'x7b').replace('}', 'x7d')})" if text else ""


def _one(declaration: Field | Form) -> str:
    return f"{'an' if declaration.name[0] in 'aeiou' else 'a'} {declaration.spoken}"


def _sample(field: Field, glossary: Glossary) -> str:
    name, bound = field.type.innermost, field.least or field.most
    words = glossary.choices.get(name, ())
    sample = said(field.type, bound) if bound else words[-1].replace("_", " ") if words else _SAMPLES.get(name, "K")
    return f"[{sample}]" if field.type.item else sample

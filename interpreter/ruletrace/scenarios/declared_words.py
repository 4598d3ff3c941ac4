"""How a step spells what a rulebook declares: a field's value, a run of fields, and an order's marks."""

import re
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any, TypeAlias, get_args

from ruletrace.clock import clock_face
from ruletrace.engine.events import Fields, TimeInForce
from ruletrace.engine.field_values import spoken, written
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import PLACEHOLDER, Declaration, Field
from ruletrace.language.types import Type
from ruletrace.scenarios.words import AND, WORDS, Marks, Word, series_name
from ruletrace.streams.notation.declared_values import read_value
from ruletrace.streams.problems import Malformed

# Each field that a step gives, and its value as a record has it. A time of day waits for the story's date.
Given: TypeAlias = Mapping[Field, Any]

_NUMBER = r"-?[0-9]{1,12}(?:,[0-9]{3}){0,3}(?:\.[0-9]{1,24})?"
# A phrase may put a mark of its own before those that the step has.
_NEXT_MARK = rf"(?:,? marked |{AND})"
_NAME = Word(r'"[^"]+"|[A-Za-z0-9][\w./-]*', lambda text: text.strip('"'))
_VALUES = {
    "quantity": Word(rf"{WORDS['tally'].spelling}|-[0-9]{{1,12}}", WORDS["tally"].read),
    "price": Word(WORDS["price"].spelling),
    "number": Word(_NUMBER, lambda text: text.replace(",", "")),
    "percentage": Word(_NUMBER + "%"),
    "duration": Word(WORDS["duration"].spelling),
    "date": Word(WORDS["date"].spelling),
    "time": Word(WORDS["time"].spelling),
    "boolean": Word("yes|no", lambda text: text == "yes"),
    "class": WORDS["root"],
    **dict.fromkeys(("series", "option"), WORDS["series"]),
}


def loosely(words: str) -> str:
    """A pattern for the words, in either case, and with a space, a hyphen or `_` between them."""
    return "(?i:" + "[ _-]".join(map(re.escape, re.split("[ _-]", words))) + ")"


def names_of(declaration: Declaration) -> str:
    return "|".join(map(loosely, (*declaration.worded, declaration.name)))


def value_word(field: Field, glossary: Glossary) -> Word:
    word = _word(field.type, glossary)

    def read(text: str) -> object:
        try:
            read_value(field, value := word.read(text), 0)
        except Malformed as fault:
            raise ValueError(f"cannot be read: {fault.message}") from None
        return value

    return Word(word.spelling, read)


def pairs_word(fields: Iterable[Field], glossary: Glossary, whole: bool = False) -> Word:
    """`, with level 1 and prior close 5000`, or nothing. If it is to be `whole`, each required field must be there."""
    words = {field: value_word(field, glossary) for field in fields}
    pairs = {field: rf"{loosely(field.name)} ({word.spelling})" for field, word in words.items()}
    pair = "(?:" + ("|".join(pairs.values()) or "(?!)") + ")"

    def read(text: str) -> Given:
        given, rest = {}, text.partition("with ")[2]
        while rest:
            matches = ((field, re.match(rf"{pairs[field]}(?:{AND}|$)", rest)) for field in pairs)
            field, found = next((field, found) for field, found in matches if found)
            if field in given:
                raise ValueError(f"gives `{field.spoken}` twice")
            given[field], rest = words[field].read(found[1]), rest[found.end() :]
        if lacking := [field for field in words if whole and field.required and field not in given]:
            raise ValueError(f"does not give `{lacking[0].spoken}`")
        return given

    return Word(rf"(?:,? with {pair}(?:{AND}{pair})*)?", read)


def marks_word(owner: str, glossary: Glossary) -> Word:
    """`, marked IOC and short, with account K`. A mark is a time in force, a flag, or a word of a choice."""
    fields, tifs = glossary.fields(owner).values(), get_args(TimeInForce) if owner == "order" else ()
    meanings: dict[str, tuple[str | None, Field | None, str | None]] = {loosely(t): (None, None, t) for t in tifs}
    for flag in glossary.flags(owner).values():
        own = next((field for field in fields if field.flag == flag.name), None)
        value = f" ({value_word(own, glossary).spelling})" if own else ""
        meanings.setdefault(f"(?:{names_of(flag)}){value}", (flag.name, own, None))
    for field in fields:
        for word in field.words if not field.type.item else ():
            meanings.setdefault(loosely(word), (None, field, word))
    mark = "(?:" + ("|".join(meanings) or "(?!)") + ")"
    pairs = pairs_word((field for field in fields if not field.flag), glossary)
    marked = rf",? marked {mark}(?:{_NEXT_MARK}{mark})*"

    def read(text: str) -> Marks:
        parts = re.fullmatch(f"(?P<marks>(?:{marked})?)(?P<pairs>{pairs.spelling})", text)
        assert parts
        tif, flags, given = None, set(), dict(pairs.read(parts["pairs"]))
        rest = parts["marks"].partition("marked ")[2]
        while rest:
            matches = ((re.match(rf"{one}(?:{_NEXT_MARK}|$)", rest), meaning) for one, meaning in meanings.items())
            found, (flag, field, word) = next((found, meaning) for found, meaning in matches if found)
            if field in given or (tif and not flag and not field):
                raise ValueError(f"gives more than one {field.spoken if field else 'time in force'}")
            if field:
                given[field] = word or value_word(field, glossary).read(found[1])
            flags |= {flag} if flag else set()
            tif, rest = tif if flag or field else word, rest[found.end() :]
        return Marks(tif or "day", frozenset(flags), given)

    return Word(f"(?:{marked})?{pairs.spelling}", read)


def resolved(given: Given, now: int) -> Fields:
    return {field.name: read_value(field, value, now) for field, value in given.items()}


def said(type: Type, value: object) -> str:
    return as_step(type, written(type, value))


def as_step(type: Type, value: Any) -> str:
    """A written value as a step gives it."""
    if type.item:
        return f"[{', '.join(as_step(type.item, item) for item in value)}]"
    text = spoken(value)
    if type.name in ("time", "series", "option"):
        return clock_face(text) if type.name == "time" else series_name(text)
    return text if type.name in _VALUES or re.fullmatch(_NAME.spelling, text) else f'"{text}"'


def said_pairs(fields: Mapping[str, Field], values: Fields) -> str:
    pairs = [f"{field.spoken} {said(field.type, values[name])}" for name, field in fields.items() if name in values]
    return ", with " + " and ".join(pairs) if pairs else ""


def filled_in(wording: str, fields: Mapping[str, Field], values: Fields) -> str:
    return PLACEHOLDER.sub(lambda found: said(fields[found[1]].type, values[found[1]]), wording)


def _word(type: Type, glossary: Glossary) -> Word:
    if type.item:
        item = _word(type.item, glossary)
        one = f"(?:{item.spelling})"
        return Word(rf"\[(?:{one}(?:, {one})*)?\]", partial(_items, item))
    if words := glossary.choices.get(type.name):
        return Word("|".join(map(loosely, sorted(words, key=len, reverse=True))), WORDS["name"].read)
    return _VALUES.get(type.name, _NAME)


def _items(item: Word, text: str) -> list[object]:
    return [item.read(found[1]) for found in re.finditer(rf"({item.spelling})(?:, |\]$)", text)]

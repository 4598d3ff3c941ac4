"""The words that a clause may use: the engine's own, those that a rulebook declares, and those that it defines."""

from collections.abc import Iterator
from typing import NamedTuple

from ruletrace.engine.declared_vocabulary import vocabulary_of
from ruletrace.engine.edition import Edition
from ruletrace.engine.field_values import told
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language import runtime
from ruletrace.language.declarations import Field, Form
from ruletrace.language.ir.survey import Survey
from ruletrace.language.lexicon import Term
from ruletrace.language.types import BASIC

# The compiler knows these and the vocabulary does not, since they suit a value of any type.
_ACTIONS = {
    "set [thing.fact] to [value]": "Changes a fact that a clause `remember`s",
    "add [value] to [thing.fact]": "Adds an amount to a fact, or an item to one that is a list",
    "note [text]": "Leaves a remark that `explain` shows",
}


class Word(NamedTuple):
    """A kind's `type` is its parent. A declared word has a `citation` and the `venue` whose paragraph that is."""

    sort: str
    written: str
    type: str | None = None
    meaning: str | None = None
    citation: str | None = None
    venue: str | None = None
    origin: str = "built in"


def built_in_words() -> Iterator[Word]:
    yield from (Word("trigger", f"on {one.written}", None, one.meaning) for one in VOCABULARY.triggers)
    for verb in VOCABULARY.verbs:
        yield Word("verb", verb.written, None, verb.meaning + ". Can be taken back" * verb.undoable)
    yield from (Word("action", written, None, meaning) for written, meaning in _ACTIONS.items())
    for kind in VOCABULARY.kinds:
        yield Word("kind", kind.name, kind.parent, "Can `remember` facts" if kind.remembers else None)
    yield from (Word("choice", name, None, _one_of(words)) for name, words in VOCABULARY.choices.items())
    yield from map(_term, (*VOCABULARY.terms, *runtime.TERMS))
    yield Word("term", "count(list)", "quantity", "How many items it has")


def declared_words(edition: Edition) -> Iterator[Word]:
    """They hold in every venue and version. Those of the prelude have no paragraph."""
    vocabulary, version = vocabulary_of(edition.glossary), edition.version
    clauses = version.rulebook.clauses
    for one in edition.glossary.declarations:
        own = one.fields if isinstance(one, Form) else (one,)
        words = [_term(term) for term in vocabulary.terms if any(term.declared is each for each in own)]
        if isinstance(one, Form) and one.sort == "decision":
            verb = next(verb for verb in vocabulary.verbs if verb.phrase.split()[:2] == ["write", one.name])
            words = [Word("verb", verb.written, None, "; ".join([verb.meaning, *_choices(one)]))]
        elif isinstance(one, Form):
            words.insert(0, Word("trigger", f"on event [{one.name}]", None, f"An event of type `{one.name}` arrives"))
        elif one is edition.glossary.kinds.get(one.name):
            words.insert(0, Word("kind", one.name, None, "Can `remember` facts"))
        elif one is edition.glossary.messages.get(one.name):
            words = [Word("message", f'"{one.name}"', None, "For `publish`")]
        clause = next((c for c in clauses if (c.cite, c.place.file) == (one.cite, one.place.file)), None)
        if clause:
            cite = clause.was.cite if clause.was and clause.was.until in version.before else clause.cite
            words = [word._replace(citation=cite, venue=clause.venue) for word in words]
        yield from (word._replace(origin="declared") for word in words)


def defined_words(edition: Edition, venue: str) -> Iterator[Word]:
    """A term or step that several paragraphs have a say in comes once for each."""
    tree, words = edition.tree(venue), []
    for function, item in Survey(tree).items():
        cite, types = item.at.passage.cite or None, [str(slot.type) for slot in item.slots]
        if function.kind == "definition":
            meaning = f"Overrides {item.names[0]}" if item.names else None
            words.append(Word("term", _called(function.name, types), str(function.result), meaning, cite))
        elif function.kind == "step":
            slots = (f"[{s.name}]" if s.name == str(s.type) else f"[{s.name}: {s.type}]" for s in item.slots)
            written = " ".join(next(slots) if word == "_" else word for word in function.name.split())
            words.append(Word("step", written, None, None, cite))
    for fact in tree.facts:
        meaning = "Lasts across days" if fact.across_days else None
        words.append(Word("fact", f"{fact.owner}.{fact.name}", str(fact.type), meaning, fact.at.passage.cite))
    words += [Word("parameter", one.name, str(one.type), None, one.cite) for one in edition.sources(venue)[2]]
    return (word._replace(venue=venue, origin="defined") for word in dict.fromkeys(words))


def _term(term: Term) -> Word:
    meaning, types = [term.meaning], list(map(str, term.parameters))
    if isinstance(field := term.declared, Field):
        values = {"By default": field.default, "At least": field.least, "At most": field.most}
        meaning += [_one_of(field.words)] * bool(field.words)
        meaning += [f"{label} {told(field, value)}" for label, value in values.items() if value is not None]
    return Word("term", _called(term.name, types), str(term.result), ". ".join(meaning))


def _called(name: str, types: list[str]) -> str:
    if len(types) == 1 and " " not in types[0] and types[0] not in map(str, BASIC):
        return f"{types[0]}.{name}"
    return f"{name}({', '.join(types)})" if types else name


def _one_of(words: tuple[str, ...]) -> str:
    return "One of " + ", ".join(f"`{word}`" for word in words)


def _choices(form: Form) -> list[str]:
    return [f"`{field.name}`: {_one_of(field.words).lower()}" for field in form.fields if field.words]

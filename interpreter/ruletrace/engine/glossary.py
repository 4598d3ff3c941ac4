"""A rulebook's declared words, checked against the engine's own and sorted for whoever reads, writes or tells them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeAlias, TypeVar

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine import decisions, events
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language import types
from ruletrace.language.declarations import PLACEHOLDER, Declaration, Field, Flag, Form, Member, Message, NamedKind
from ruletrace.language.types import Type
from ruletrace.rulebook.model import Rulebook

_D = TypeVar("_D", bound=Declaration)
_Codes: TypeAlias = tuple[tuple[str, str], ...]

# A table's row has the last two beside an event's own fields.
_OF_ANY_EVENT = ("time", "type", "date", "venue")
_OF_ANY_DECISION = ("time", "type", "rule", "basis", "line", "file", "fields")
# Orders, reports and a session's own. A cancel, `F`, is left to the rulebook only where it names no order.
_OWN_MESSAGES = ("D", "G", "AB", "AC", "As", "8", "9", "0", "1", "2", "4", "5", "A")
_OWNERS = {"order": "order", "quote": "single", "class": "class", "series": "series"}


class Glossary:
    """It leaves out what is unsound, and has the reasons in `faults`. `choices` includes the engine's own.

    `names` are the kinds that a field holds by name. `tape_codes` pairs venues with their own codes in quote files.
    """

    def __init__(self, declarations: Iterable[Declaration] = (), tape_codes: _Codes = ()) -> None:
        self.tape_codes = tape_codes
        self.faults: list[Diagnostic] = []
        self.choices = dict(VOCABULARY.choices)
        self._types = {"list", "optional", "nothing", *VOCABULARY.lineages.names}
        stated = list(declarations)
        self.kinds = {kind.name: kind for kind in _all(NamedKind, stated) if self._takes_type(kind, kind.name)}
        self.names = {*self.kinds, "sender"}
        stated = list(self._with_namers(stated))
        forms = [one for one in _all(Form, stated) if one.sort == "decision" or self._takes_type(one, one.name)]
        for field in (*_all(Field, stated), *(field for form in forms for field in form.fields)):
            if field.words and self.choices.get(field.name) != field.words and self._takes_type(field, field.name):
                self.choices[field.name] = field.words
        self._members = [one for one in _all(Member, stated) if self._is_sound(self._member_faults(one, stated))]
        forms = [form for form in forms if self._is_sound(self._form_faults(form))]
        self.events = {form.name: form for form in forms if form.sort == "event"}
        self.decisions = {form.name: form for form in forms if form.sort == "decision"}
        self.messages = {message.name: message for message in _all(Message, stated)}
        self.declarations = (*self.kinds.values(), *self._members, *forms, *self.messages.values())

    def __reduce__(self) -> tuple[object, ...]:
        """A worker is sent one with each task, and must not work it out each time."""
        return _glossary, (self.declarations, self.tape_codes)

    def fields(self, owner: str) -> dict[str, Field]:
        """Of `order`, `quote`, `class` or `series`, or of a declared event."""
        found = self.events[owner].fields if owner in self.events else _all(Field, self._members)
        return {field.name: field for field in found if field.owner == owner}

    def flags(self, owner: str = "order") -> dict[str, Flag]:
        return {flag.name: flag for flag in _all(Flag, self._members) if flag.owner == owner}

    def _is_sound(self, faults: Iterable[Diagnostic]) -> bool:
        found = list(faults)
        self.faults += found
        return not found

    def _takes_type(self, declaration: Declaration, name: str) -> bool:
        if name in self._types:
            self.faults.append(declaration.fault(f"there is already a type called {quoted(name)}", "rename this one"))
            return False
        self._types.add(name)
        return True

    def _with_namers(self, stated: list[Declaration]) -> Iterator[Declaration]:
        """The field that names a kind holds things of that kind. It needs no declaration of its own."""
        namers = {kind.named_by: kind for kind in self.kinds.values()}
        for one in stated:
            kind = namers.pop(one.key, None)
            if kind and isinstance(one, Field) and one.type.name in ("text", kind.name) and one.type.optional:
                one = replace(one, type=Type(kind.name, optional=True))
            elif kind:
                self.faults.append(kind.fault("a kind is named by a field of text that has no default"))
            yield one
        for (owner, name), kind in namers.items():
            yield Field(name=name, owner=owner, type=Type(kind.name, optional=True), cite=kind.cite, place=kind.place)

    def _member_faults(self, member: Member, stated: list[Declaration]) -> Iterator[Diagnostic]:
        fits, owner = VOCABULARY.lineages.fits, Type(_OWNERS[member.owner])
        terms = (term for term in VOCABULARY.terms if len(term.parameters) == 1)
        taken = [t.name for t in terms if fits(owner, t.parameters[0]) or fits(t.parameters[0], owner)]
        yield from _clash(member, [*taken, *_OF_ANY_EVENT, *events.own_fields(member.owner)])
        twin = next((one for one in stated if one.key == ("order", member.name)), member)
        if member.owner == "quote" and _meaning(twin) != _meaning(member):
            yield member.fault(f"{quoted(member.name)} of an order is declared otherwise, at {twin.place}")
        if isinstance(member, Field):
            yield from self._field_faults(member)
            yield from _wording_faults(member, [member] * (member.type != types.BOOLEAN), member.type == types.BOOLEAN)
        yield from self._tag_faults(member)

    def _tag_faults(self, member: Member) -> Iterator[Diagnostic]:
        words = self.choices.get(member.type.name, ()) if isinstance(member, Field) else ()
        for code, word in member.codes:
            if words and word not in words:
                hint = f'write `"{code}" is {words[0]}`, with one of {", ".join(map(quoted, words))}'
                yield member.fault(f"the FIX value {quoted(code)} gives no word of this choice", hint)
            elif not words and (word or not _is_yes_or_no(member)):
                yield member.fault("a tag's values are listed only for a flag, a yes or no, or a choice's words")
        if member.tag is not None and isinstance(member, Field) and member.type.item:
            yield member.fault("a FIX tag cannot give a list")
        if member.tag is not None and not member.codes and _is_yes_or_no(member):
            yield member.fault("say which of the tag's values mean this", f'write `from tag {member.tag}: "Y"`')

    def _form_faults(self, form: Form) -> Iterator[Diagnostic]:
        is_event = form.sort == "event"
        yield from _clash(form, events.TYPES if is_event else decisions.TYPES)
        if form.message_type in _OWN_MESSAGES:
            yield form.fault(f"messages of type {quoted(form.message_type)} are read as something else")
        if not form.message_type and any(field.tag is not None for field in form.fields):
            yield form.fault("say which FIX message has these tags", 'write a line such as `from message "q"`')
        for at, field in enumerate(form.fields):
            if any(earlier.name == field.name for earlier in form.fields[:at]):
                yield field.fault(f"this has two fields called {quoted(field.name)}")
            yield from _clash(field, _OF_ANY_EVENT if is_event else _OF_ANY_DECISION)
            yield from self._tag_faults(field)
            if form.message_type and field.required and field.tag is None:
                hint = f"write `from tag N as {field.name}`"
                yield field.fault(f"no tag gives {quoted(field.name)}, which is required", hint)
            shared: Mapping[str, tuple[str, ...]] = {"symbol": ("class", "series")} if is_event else decisions.COLUMNS
            if field.name not in shared:
                yield from self._field_faults(field)
            elif str(field.type if is_event else field.type.present) not in shared[field.name]:
                wanted = " or ".join(Type(name).described() for name in shared[field.name])
                hint = f"make it {wanted}, or rename it" if wanted else "rename it"
                yield field.fault(f"every {form.sort} means something else by {quoted(field.name)}", hint)
        yield from _wording_faults(form, form.fields, True, [f for f in form.fields if f.required and is_event])

    def _field_faults(self, field: Field) -> Iterator[Diagnostic]:
        known = [*(basic.name for basic in types.BASIC), *self.choices, *self.names]
        name = field.type.innermost
        if name not in known or (field.type.item and name in self.names):
            hint = nearest(name, known) or "a field holds a plain value, a word of a choice, or a declared kind"
            yield field.fault(f"a field cannot hold {field.type.present.described()}", hint)
        elif isinstance(field.default, str) and name != "text" and field.default not in self.choices.get(name, ()):
            message = f"{field.type.described()} cannot be {quoted(field.default)}"
            yield field.fault(message, nearest(field.default, self.choices.get(name, ())))


def glossary_of(rulebook: Rulebook) -> Glossary:
    codes = tuple((venue.name, venue.tape_code) for venue in rulebook.venues.values() if venue.tape_code)
    return _glossary(rulebook.declarations, codes)


def joint_glossary(old: Glossary, new: Glossary) -> Glossary:
    """For one stream that is to serve two rulebooks. Raises RuletraceError where none could."""
    joint: dict[tuple[str, str], Declaration] = {}
    for one in (*old.declarations, *new.declarations):
        joint[one.key] = _either(joint.get(one.key, one), one)
    glossary = _glossary(tuple(joint.values()), tuple(dict(old.tape_codes + new.tape_codes).items()))
    if glossary.faults:
        raise RuletraceError(*glossary.faults)
    return glossary


def _either(old: _D, new: _D) -> _D:
    """A declaration that admits what either does."""
    if isinstance(old, Form) and isinstance(new, Form):
        fields = {field.name: field for field in old.fields}
        fields |= {field.name: _either(fields.get(field.name, field), field) for field in new.fields}
        return replace(new, fields=tuple(fields.values()))
    if isinstance(old, Field) and isinstance(new, Field) and old.type.present == new.type.present:
        return replace(new, words=tuple(dict.fromkeys(new.words + old.words)))
    if isinstance(old, Field) or isinstance(new, Field):
        message = f"{quoted(new.name)} has another type on the other side, so no stream can serve both"
        raise RuletraceError(new.fault(message))
    return new


def _glossary(declarations: tuple[Declaration, ...], tape_codes: _Codes) -> Glossary:
    # Equal declarations may stand in different places.
    return _made(declarations, tape_codes, tuple((one.cite, one.place) for one in declarations))


@lru_cache(maxsize=16)
def _made(declarations: tuple[Declaration, ...], tape_codes: _Codes, _places: object) -> Glossary:
    return Glossary(declarations, tape_codes)


def _all(sort: type[_D], declarations: Iterable[Declaration]) -> list[_D]:
    return [one for one in declarations if isinstance(one, sort)]


def _clash(declaration: Declaration, taken: Iterable[str]) -> Iterator[Diagnostic]:
    """Readers take `bidqty` for `bid_qty`."""
    if declaration.name.replace("_", "") in {name.replace("_", "") for name in taken}:
        yield declaration.fault(f"{quoted(declaration.name)} is built in", "choose another name")


def _meaning(member: Declaration) -> object:
    return (member.type, member.default) if isinstance(member, Field) else None


def _is_yes_or_no(member: Member) -> bool:
    return not isinstance(member, Field) or member.type.present == types.BOOLEAN


def _wording_faults(
    declaration: Declaration, fields: Iterable[Field], may_be_bare: bool, needed: Iterable[Field] = ()
) -> Iterator[Diagnostic]:
    names = [field.name for field in fields]
    for wording in declaration.worded:
        named = PLACEHOLDER.findall(wording)
        if odd := [name for name in named if name not in names or named.count(name) > 1]:
            hint = "a wording may have, once each, " + (", ".join(f"`{{{name}}}`" for name in names) or "no field")
            yield declaration.fault(f"`{{{odd[0]}}}` does not belong in this wording", hint)
        elif lacking := [name for name in ([f.name for f in needed] if may_be_bare else names) if name not in named]:
            yield declaration.fault(f"the wording {quoted(wording)} does not give `{{{lacking[0]}}}`")

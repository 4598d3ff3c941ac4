"""The tags that a rulebook maps to an order's declared flags and fields."""

from typing import Any, TypeAlias

from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field, Flag, Member
from ruletrace.streams.fix import values
from ruletrace.streams.fix.message import Message
from ruletrace.streams.readers.shape import word

# Each field, and its value as a record has it.
Given: TypeAlias = tuple[tuple[Field, Any], ...]

# The reader knows their other values for itself: OrdType, Side, TimeInForce and CustomerOrFirm.
_READ_ANYWAY = (40, 54, 59, 204)


class MappedTags:
    def __init__(self, glossary: Glossary) -> None:
        self._choices = glossary.choices
        self.members: dict[int, list[Member]] = {}
        for member in (*glossary.flags().values(), *glossary.fields("order").values()):
            if member.tag is not None:
                self.members.setdefault(member.tag, []).append(member)

    def read(self, message: Message) -> tuple[Given, frozenset[str]]:
        given, flags = [], set()
        for tag, members in self.members.items():
            if not (codes := message.get(tag, "").split()):
                continue
            known = [code for member in members for code, _ in member.codes]
            if tag not in _READ_ANYWAY and all(member.codes for member in members) and set(codes) - set(known):
                raise message.bad(tag, "is not modelled", f"the values that are read: {', '.join(sorted(known))}")
            for member in members:
                meant = [word or True for code, word in member.codes if code in codes]
                if isinstance(member, Flag) and meant:
                    flags.add(member.name)
                elif isinstance(member, Field) and (value := self._value(message, member, meant)) is not None:
                    given.append((member, value))
                    flags.update([member.flag] if member.flag else [])
        return tuple(given), frozenset(flags)

    def _value(self, message: Message, field: Field, meant: list[str | bool]) -> object:
        assert field.tag is not None
        if field.codes:
            if len(set(meant)) > 1:
                raise message.bad(field.tag, f"gives more than one `{field.name}`")
            return next(iter(meant), None)
        if field.type.name == "quantity":
            # A size of zero beside a flag is how a log says that the flag is off.
            count = values.quantity(message, field.tag)
            return None if field.flag and not count else count
        text = values.text(message, field.tag)
        if words := self._choices.get(field.type.name):
            return word(text, words, field.name)
        return f"{text[:4]}-{text[4:6]}-{text[6:8]}T{text[9:]}Z" if field.type.name == "time" else text

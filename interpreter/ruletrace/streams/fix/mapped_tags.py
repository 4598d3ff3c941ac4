"""The tags that a rulebook maps to declared flags and fields, and those that nothing reads."""

from collections.abc import Collection, Iterable
from itertools import filterfalse
from typing import Any, NamedTuple, TypeAlias

from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Field, Flag, Member
from ruletrace.streams.fix import values
from ruletrace.streams.fix.message import Message
from ruletrace.streams.readers.shape import word

# Each field, and its value as a record has it.
Given: TypeAlias = tuple[tuple[Field, Any], ...]

_MOST_KNOWN = 1024
# These cannot change what a venue does with a message. Any other tag may.
_IDLE = frozenset({
    # The envelope.
    8, 9, 10, 34, 35, 43, 49, 50, 52, 56, 57, 60, 97, 115, 116, 122, 128, 129, 142, 143, 144, 145, 347, 369, 370,
    627, 628, 629, 630, 1128,
    # Other names of the order or the instrument, and where it was sent.
    11, 15, 21, 22, 37, 48, 66, 100, 106, 107, 167, 207, 454, 455, 456, 460, 526, 583, 762, 9453,
    # Text, parties and clearing.
    1, 12, 13, 58, 63, 64, 75, 76, 77, 78, 79, 80, 109, 114, 203, 354, 355, 376, 377, 439, 440, 447, 448, 452, 453,
    523, 528, 529, 581, 802, 803, 1028, 5700,
    # A count of the values of another tag.
    386,
})  # fmt: skip


class Mapped(NamedTuple):
    """`understood` has each tag and value that a declaration accounts for. `unread` are the others, as `TAG=VALUE`."""

    given: Given
    flags: frozenset[str]
    understood: set[tuple[int, str]]
    unread: list[str]


class MappedTags:
    """`own` are the tags that the reader takes for itself."""

    def __init__(self, glossary: Glossary, members: Iterable[Member], own: Collection[int] = ()) -> None:
        self._choices, self._flags = glossary.choices, glossary.flags()
        self._members: dict[int, list[Member]] = {}
        for member in members:
            if member.tag is not None:
                self._members.setdefault(member.tag, []).append(member)
        self._settled = (_IDLE - self._members.keys()).union(own)
        self._unmapped = self._settled - self._members.keys()
        self._known: dict[tuple[tuple[int, str], ...], Mapped] = {}

    def read(self, message: Message) -> Mapped:
        """Most orders give the same few instructions."""
        said = tuple([(tag, message[tag]) for tag in filterfalse(self._unmapped.__contains__, message)])
        if said not in self._known:
            if len(self._known) > _MOST_KNOWN:
                self._known.clear()
            self._known[said] = self._read(message)
        return self._known[said]

    def _read(self, message: Message) -> Mapped:
        given, flags, understood = [], set[str](), set[tuple[int, str]]()
        for tag, members in self._members.items():
            if not (codes := message.get(tag, "").split()):
                continue
            for member in members:
                meant = {code: word or True for code, word in member.codes if code in codes}
                understood.update((tag, code) for code in (meant if member.codes else codes))
                if isinstance(member, Flag) and meant:
                    flags.add(member.name)
                elif isinstance(member, Field) and (value := self._value(message, member, meant.values())) is not None:
                    given += [(member, value)] * bool(member.flag or value != member.default)
                    flags.update([member.flag] if member.flag else [])
        understood.update(pair for name in flags for pair in self._flags[name].allows)
        unread = [
            f"{tag}={code}"
            for tag, text in message.items()
            # Zero is how a log says that an instruction is off.
            if tag not in self._settled and (tag in self._members or text.strip("0."))
            for code in text.split()
            if (tag, code) not in understood
        ]
        return Mapped(tuple(given), frozenset(flags), understood, unread)

    def _value(self, message: Message, field: Field, meant: Collection[str | bool]) -> object:
        """Zero is none, for a field that goes with a flag or cannot be zero."""
        assert field.tag is not None
        if field.codes:
            if len(set(meant)) > 1:
                raise message.bad(field.tag, f"gives more than one `{field.name}`")
            return next(iter(meant), None)
        if (field.flag or field.least) and not message[field.tag].strip("0."):
            return None
        if field.type.name == "quantity":
            return values.quantity(message, field.tag)
        text = values.text(message, field.tag)
        if words := self._choices.get(field.type.name):
            return word(text, words, field.name)
        return f"{text[:4]}-{text[4:6]}-{text[6:8]}T{text[9:]}Z" if field.type.name == "time" else text

"""The words that a rulebook adds to its host's: fields, flags, kinds, events, decisions and messages."""

import re
from dataclasses import dataclass, field
from typing import Literal

from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.language.types import Type

PLACEHOLDER = re.compile(r"\{(\w*)\}")


@dataclass(frozen=True, kw_only=True)
class Declaration:
    """`worded` has the ways in which a scenario may say it, the usual one first. The prelude's have no `cite`."""

    name: str
    worded: tuple[str, ...] = ()
    cite: str = field(default="", compare=False)
    place: Place = field(default=Place(""), compare=False)

    @property
    def key(self) -> tuple[str, str]:
        """Two with the same key declare the same word."""
        return type(self).__name__, self.name

    @property
    def spoken(self) -> str:
        return self.name.replace("_", " ")

    @property
    def called(self) -> str:
        """What people call a flag or a message."""
        return self.worded[0] if self.worded else self.spoken

    def fault(self, message: str, help: str | None = None) -> Diagnostic:
        return Diagnostic(message, self.place, self.cite or None, help)


@dataclass(frozen=True, kw_only=True)
class Member(Declaration):
    """Something that its `owner` carries. A FIX `tag` may give it; `codes` pairs that tag's values with words."""

    owner: str
    tag: int | None = None
    codes: tuple[tuple[str, str | None], ...] = ()

    @property
    def key(self) -> tuple[str, str]:
        return self.owner, self.name


@dataclass(frozen=True, kw_only=True)
class Field(Member):
    """`words` are those of a choice that it declares. One that goes with a `flag` is given just when that is."""

    type: Type
    words: tuple[str, ...] = ()
    default: object = None
    least: object = None
    most: object = None
    flag: str | None = None

    @property
    def required(self) -> bool:
        return self.default is None and not self.type.optional


@dataclass(frozen=True, kw_only=True)
class Flag(Member):
    """A series keeps its orders that have a `listed` flag in order of limit, under that name.

    It `allows` those values of a FIX tag, which say nothing more than it does.
    """

    listed: str | None = None
    requests_auction: bool = False
    allows: tuple[tuple[int, str], ...] = ()


@dataclass(frozen=True, kw_only=True)
class Form(Declaration):
    """A type of event or of decision. An event may come from FIX messages of one `message_type`."""

    sort: Literal["event", "decision"]
    fields: tuple[Field, ...]
    message_type: str | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.sort, self.name


@dataclass(frozen=True, kw_only=True)
class Message(Declaration):
    """Something that a clause publishes."""


@dataclass(frozen=True, kw_only=True)
class NamedKind(Declaration):
    """There is one thing of this kind for each text that the field `named_by`, an owner and a name, has held."""

    named_by: tuple[str, str]

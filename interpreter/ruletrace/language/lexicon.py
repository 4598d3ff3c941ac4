"""What a host lets clauses read and do. The language has no other way out."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

from ruletrace.language.declarations import Declaration
from ruletrace.language.types import Kinds, Type, named

_SLOT = re.compile(r"\[(\w+)(?:: ([^\]]+))?\]")


class Lasts(IntEnum):
    """How long a value stays true of the same thing."""

    A_MOMENT = 0
    # Until the market changes in the series that it is about.
    WITH_MARKET = 1
    # Until the terms of the class in hand change.
    WITH_CLASS = 2
    LONGER = 3


@dataclass(frozen=True)
class Term:
    """A value that clauses may read. `code` is Python, with `{0}` for each argument, once, and `E` for the host.

    The code of a `lazy` term gives an iterator, so that looking at the front of a long book is cheap.
    One that `yields` gives way to a rulebook's own term of that name. A `short` one gives a list of a few items.
    The values that are `given` fill the code's places after the arguments. A rulebook's own is `declared` so.
    `if_missing` tells a reader why it has no value, with `{0}` for each argument.
    """

    name: str
    parameters: tuple[Type, ...]
    result: Type
    code: str
    meaning: str = ""
    lazy: bool = False
    lasts: Lasts = Lasts.A_MOMENT
    yields: bool = False
    short: bool = False
    given: tuple[object, ...] = ()
    declared: Declaration | None = None
    if_missing: str = ""

    @property
    def may_fail(self) -> bool:
        return bool(re.search(r"\w(?<!\.get)\(", self.code))

    @property
    def attributes(self) -> list[str]:
        """Of the things that it reads."""
        return re.findall(r"\.(\w+)", self.code)


@dataclass(frozen=True)
class Phrase:
    """Words and slots, written as `reject [request] because [reason: text]`.

    One that `yields` gives way to a rulebook's own step of the same words.
    """

    written: str
    meaning: str
    yields: bool = field(default=False, kw_only=True)

    @cached_property
    def phrase(self) -> str:
        return _SLOT.sub("_", self.written)

    @cached_property
    def parameters(self) -> tuple[Type, ...]:
        return tuple(named(type or name) for name, type in _SLOT.findall(self.written))


@dataclass(frozen=True)
class Verb(Phrase):
    """`function` takes the host, then the slots. Only an `undoable` verb may be tried and taken back."""

    function: Callable[..., None]
    undoable: bool = False
    raises: tuple[Phrase, ...] = ()
    rejects: bool = False
    changes_limit: bool = False


@dataclass(frozen=True)
class Kind:
    """A type of thing. One that `remembers` has a `facts` dictionary; one of type `request` has `rejected`.

    Defined values that last at least as long as `keeps` are kept on the thing, in its `current` and `lasting`.
    One that `outlasts` the day can have facts that do. A `shared` one is of no one class. The things of all
    `declared` kinds with one `cls` are told apart by their `type`.
    """

    name: str
    cls: type
    parent: str | None = None
    remembers: bool = False
    keeps: Lasts = Lasts.LONGER
    # Its changes are what `WITH_MARKET` speaks of. A term that it shares with other books lasts no time in those.
    market: bool = False
    outlasts: bool = False
    shared: bool = False
    declared: Declaration | None = None


@dataclass(frozen=True)
class Vocabulary:
    """`choices` gives each enumerated type's words. `viewpoint` is the kind whose `reversed` turns net prices round."""

    kinds: tuple[Kind, ...]
    choices: Mapping[str, tuple[str, ...]]
    terms: tuple[Term, ...]
    verbs: tuple[Verb, ...]
    triggers: tuple[Phrase, ...]
    helpers: Mapping[str, object] = field(default_factory=dict)
    viewpoint: str | None = None
    capitalised: frozenset[str] = frozenset()
    declarations: tuple[Declaration, ...] = ()

    @cached_property
    def lineages(self) -> Kinds:
        return Kinds({**dict.fromkeys(self.choices), **{kind.name: kind.parent for kind in self.kinds}})


def term(
    name: str, parameters: str, result: str, code: str, meaning: str, lazy: bool = False, if_missing: str = ""
) -> Term:
    """A term with its types spelt as in the language, the parameters' separated by commas."""
    takes = tuple(named(p) for p in parameters.split(", ") if p)
    return Term(name, takes, named(result), code, meaning, lazy, if_missing=if_missing)

"""The tree of a clause's logic. Two nodes are equal when they say the same, wherever they stand."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from datetime import date
from typing import TypeAlias

from ruletrace.language import declarations
from ruletrace.language.fault import Span
from ruletrace.language.types import Type
from ruletrace.price import Exact


@dataclass(frozen=True)
class Node:
    span: Span = field(compare=False)


@dataclass(frozen=True)
class Literal(Node):
    type: Type
    value: Exact | bool | date | None


@dataclass(frozen=True)
class Name(Node):
    name: str


@dataclass(frozen=True)
class Call(Node):
    """Both `f(x)` and `x.f`."""

    name: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Operation(Node):
    """`operator` is as written: `+`, `<=`, `and`, `otherwise`, `greater`."""

    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class Negative(Node):
    operand: Node


@dataclass(frozen=True)
class Exists(Node):
    operand: Node


@dataclass(frozen=True)
class Is(Node):
    operand: Node
    word: str


@dataclass(frozen=True)
class IsA(Node):
    operand: Node
    kind: str


@dataclass(frozen=True)
class Choice(Node):
    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class ListOf(Node):
    items: tuple[Node, ...]


@dataclass(frozen=True)
class Key(Node):
    value: Node
    descending: bool


@dataclass(frozen=True)
class Over(Node):
    """`each`, `first`, `any`, `every`, `sum`, `highest`, `lowest` or `all`, over a list."""

    operator: str
    value: Node
    variable: str
    source: Node
    where: Node | None = None
    keys: tuple[Key, ...] = ()


@dataclass(frozen=True)
class Insert(Node):
    """A value within a text. A `net` one is a net price, shown in the order's own terms."""

    value: Node
    net: bool


@dataclass(frozen=True)
class Text(Node):
    pieces: tuple[str | Insert, ...]


@dataclass(frozen=True)
class Let(Node):
    name: str
    value: Node


@dataclass(frozen=True)
class When(Node):
    condition: Node
    otherwise: Text | None


@dataclass(frozen=True)
class EachLine(Node):
    variable: str
    source: Node


@dataclass(frozen=True)
class SideLine(Node):
    subject: Node
    side: str


Line: TypeAlias = Let | When | EachLine | SideLine
Block: TypeAlias = tuple[Node, ...]


@dataclass(frozen=True)
class Action(Node):
    """Words and values side by side. A word is a `Name` here: only the matching phrase tells them apart."""

    terms: tuple[Node, ...]


@dataclass(frozen=True)
class Branch(Node):
    condition: Node
    then: Block
    otherwise: Block


@dataclass(frozen=True)
class ForEach(Node):
    variable: str
    source: Node
    body: Block


@dataclass(frozen=True)
class ForEachClass(Node):
    body: Block


@dataclass(frozen=True)
class Repeat(Node):
    body: Block


@dataclass(frozen=True)
class Later(Node):
    delay: Node
    always: bool
    body: Block


@dataclass(frozen=True)
class Trial(Node):
    condition: Node
    body: Block


@dataclass(frozen=True)
class Slot(Node):
    name: str
    type: Type


@dataclass(frozen=True)
class Reference(Node):
    cite: str


@dataclass(frozen=True)
class Signature(Node):
    terms: tuple[str | Slot, ...]

    @property
    def slots(self) -> tuple[Slot, ...]:
        return tuple(term for term in self.terms if isinstance(term, Slot))

    @property
    def phrase(self) -> str:
        return " ".join(term if isinstance(term, str) else "_" for term in self.terms)


@dataclass(frozen=True)
class Definition(Node):
    """`span` is that of the name and its slots."""

    name: str
    slots: tuple[Slot, ...]
    header: tuple[Line, ...]
    value: Node
    overrides: Reference | None = None
    because: Text | None = None


@dataclass(frozen=True)
class Fact(Node):
    """With a `window`, it is a list that holds each item for that long."""

    name: str
    owner: str
    type: Type
    initial: Node
    across_days: Node | None = None
    window: Node | None = None


@dataclass(frozen=True)
class Declaration(Node):
    declared: tuple[declarations.Declaration, ...]


@dataclass(frozen=True)
class Part(Node):
    """What one clause does `on` a trigger, or `to` carry out a step. A guarantee opens `before` or `after`."""

    opener: str
    signature: Signature
    instead_of: tuple[Reference, ...]
    citing_the_caller: bool
    header: tuple[Line, ...]
    body: Block


@dataclass(frozen=True)
class Sequence(Node):
    signature: Signature
    references: tuple[Reference, ...]


@dataclass(frozen=True)
class Applicability(Node):
    references: tuple[Reference, ...]
    condition: Node


# The first word of the action that tests a guarantee. No clause can spell it.
GUARANTEED = "guaranteed:"

Item: TypeAlias = Definition | Fact | Part | Sequence | Applicability | Declaration


def walk(node: object) -> Iterator[Node]:
    """A node and all that it holds."""
    if isinstance(node, Node):
        yield node
        for member in fields(node)[1:]:
            yield from walk(getattr(node, member.name))
    elif isinstance(node, tuple):
        for child in node:
            yield from walk(child)


def set_aside_by(item: Item) -> list[str]:
    """The citations after `instead of`, or after the `in` of an `override`."""
    named = item.instead_of if isinstance(item, Part) else [item.overrides] if isinstance(item, Definition) else []
    return [reference.cite for reference in named if reference]

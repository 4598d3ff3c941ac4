"""The types of the language, and what arithmetic makes of them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache


@dataclass(frozen=True, slots=True)
class Type:
    name: str
    item: "Type | None" = None
    optional: bool = False

    def __str__(self) -> str:
        return "optional " * self.optional + (f"list of {self.item}" if self.item else self.name)

    @property
    def present(self) -> "Type":
        return replace(self, optional=False) if self.optional else self

    @property
    def innermost(self) -> str:
        """Its name, or for a list that of its items."""
        return self.item.innermost if self.item else self.name

    def or_missing(self, optional: bool = True) -> "Type":
        return replace(self, optional=True) if optional else self

    def described(self) -> str:
        """The type with its article, for a message."""
        if self.name == NOTHING.name:
            return "`none`"
        text = str(self.present).replace("boolean", "yes or no").replace("optional nothing", "`none`")
        text = text.replace("list of nothing", "empty list")
        return ("an " if text[0] in "aeiou" else "a ") + text + " that may be missing" * self.optional


def list_of(item: Type) -> Type:
    return Type("list", item)


def named(text: str) -> Type:
    """The type that the language spells this way."""
    if text.startswith("optional "):
        return named(text.removeprefix("optional ")).or_missing()
    return list_of(named(text.removeprefix("list of "))) if text.startswith("list of ") else Type(text)


PRICE = Type("price")
QUANTITY = Type("quantity")
NUMBER = Type("number")
PERCENTAGE = Type("percentage")
DURATION = Type("duration")
TIME = Type("time")
DATE = Type("date")
BOOLEAN = Type("boolean")
TEXT = Type("text")
# What a host calls the things that can be rejected.
REQUEST = Type("request")
# What it calls the things that `for each class` goes through, and their owner.
CLASS, VENUE = Type("class"), Type("venue")
# The type of `none` when optional, and of the items of `[]` when not.
NOTHING = Type("nothing")

AMOUNTS = frozenset({PRICE, QUANTITY, NUMBER, PERCENTAGE, DURATION})
ORDERED = AMOUNTS | {TIME, DATE}
# The one pair of basic types of which the second fits the first.
WIDENED = NUMBER, QUANTITY
BASIC = ORDERED | {BOOLEAN, TEXT}


class Kinds:
    """Which types are special cases of which."""

    def __init__(self, parents: Mapping[str, str | None]) -> None:
        self._parents = {**{basic.name: None for basic in BASIC}, QUANTITY.name: NUMBER.name, **parents}
        self.lineage = cache(self._lineage)

    @property
    def names(self) -> list[str]:
        return list(self._parents)

    def _lineage(self, name: str) -> list[str]:
        parent = self._parents.get(name)
        return [name, *self.lineage(parent)] if parent else [name]

    def fits(self, given: Type, wanted: Type) -> bool:
        if given.optional and not wanted.optional:
            return False
        if given.item and wanted.item:
            return self.fits(given.item, wanted.item)
        return given.name == NOTHING.name or wanted.name in self.lineage(given.name)

    def common(self, one: Type, other: Type) -> Type | None:
        """The narrowest type that both fit."""
        optional = one.optional or other.optional
        if NOTHING.name in (one.name, other.name):
            return (other if one.name == NOTHING.name else one).or_missing(optional)
        if one.item and other.item:
            item = self.common(one.item, other.item)
            return list_of(item).or_missing(optional) if item else None
        shared = [name for name in self.lineage(one.name) if name in self.lineage(other.name)]
        return Type(shared[0], optional=optional) if shared else None


def _arithmetic() -> dict[tuple[Type, str, Type], Type]:
    table = {(TIME, "+", DURATION): TIME, (TIME, "-", DURATION): TIME, (TIME, "-", TIME): DURATION}
    for sign in "+-":
        table |= {(amount, sign, amount): amount for amount in AMOUNTS}
        table |= {(QUANTITY, sign, NUMBER): NUMBER, (NUMBER, sign, QUANTITY): NUMBER}
    products = {(amount, QUANTITY): amount for amount in AMOUNTS}
    products |= {(PRICE, NUMBER): PRICE, (PRICE, PERCENTAGE): PRICE, (NUMBER, NUMBER): NUMBER}
    products |= {(PERCENTAGE, NUMBER): NUMBER, (PERCENTAGE, QUANTITY): NUMBER}
    for (left, right), result in products.items():
        table[left, "*", right] = table[right, "*", left] = result
    for divisor in (QUANTITY, NUMBER):
        table |= {(PRICE, "/", divisor): PRICE, (QUANTITY, "/", divisor): NUMBER, (NUMBER, "/", divisor): NUMBER}
    return table | {(PRICE, "/", PRICE): NUMBER, (DURATION, "/", DURATION): NUMBER}


ARITHMETIC = _arithmetic()

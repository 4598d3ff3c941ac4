"""What a recording program reports as it runs. `explain` and coverage listen here."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

from ruletrace.language.passage import Origin, Passage
from ruletrace.language.types import Type

T = TypeVar("T")
# `exception` is an `override` or an `instead of`, and `fact` the setting of one.
# `inside` and `outside` are the two answers of `rules ... apply when`.
Effect: TypeAlias = Literal["action", "exception", "inside", "outside", "definition", "fact"]


@dataclass(frozen=True, slots=True)
class Condition:
    """One condition of a clause, as it reads for the side in hand. `occasion` is the step or term it belongs to."""

    passage: Passage
    text: str
    occasion: str
    line: int


@dataclass(frozen=True, slots=True)
class Operand:
    text: str
    type_name: str


class Calculation(NamedTuple):
    """`sort` is an operator, a kind of node in lower case, or `let`, `result` or `override`.

    `name` is that of a term, and `if_missing` that of a built-in one.
    """

    at: Origin
    sort: str
    type: Type
    variable: int | None
    name: str = ""
    if_missing: str = ""


class Observer:
    """`subjects` are the things that the clause had in hand: its slots, loop variables and `let`s, lists last."""

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        """A part's conditions held and its actions are about to run, or a definition is about to give its value."""

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        """A condition was tested; `values` are those of its operands."""

    def noted(self, at: Origin, text: str, subjects: Sequence[object]) -> None:
        """A clause explained itself, with `note`, `else` or `because`."""

    def took_effect(self, passage: Passage, effect: Effect) -> None:
        """Something that the clause states was carried out, and not merely looked at."""

    def consulted(self, parameter: str) -> None:
        """A parameter was read."""

    def began(self, calculation: Calculation) -> None:
        """Only a program that reports its values calls this, and then `ended` with the value."""

    def ended(self, _began: None, value: T) -> T:
        return value


def seen(values: list[tuple[Operand, object]], operand: Operand, value: T) -> T:
    values.append((operand, value))
    return value


def tested(observer: Observer, condition: Condition, held: bool, *more: Any) -> bool:
    observer.tested(condition, held, *more)
    return held

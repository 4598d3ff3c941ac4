"""What a recording program reports as it runs. `explain` and coverage listen here."""

from collections.abc import Sequence
from dataclasses import dataclass

from ruletrace.language.passage import Passage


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


class Observer:
    """`subjects` are the things that the clause had in hand: its slots, loop variables and `let`s."""

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        """A part's conditions held and its actions are about to run, or a definition is about to give its value."""

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        """A condition was tested; `values` are those of its operands."""

    def noted(self, passage: Passage, text: str, subjects: Sequence[object]) -> None:
        """A clause explained itself, with `note`, `else` or `because`."""

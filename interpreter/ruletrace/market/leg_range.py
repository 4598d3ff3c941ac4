"""The terms that the leg-price searches share."""

from typing import NamedTuple


class LegRange(NamedTuple):
    """The prices one leg may take, in whole ticks. With `low` above `high` there are none."""

    weight: int  # The signed ratio, never zero.
    low: int
    high: int
    twice_aim: int  # The preferred price, doubled so that a half tick is exact. It may lie outside the range.

    def upright(self) -> "LegRange":
        """The same leg with a positive weight: selling at a price is buying at its negative."""
        weight, low, high, twice_aim = self
        return self if weight > 0 else LegRange(-weight, -high, -low, -twice_aim)


class TooHard(Exception):
    """An exact answer would take more work than is allowed. It takes several large, unrelated ratios."""

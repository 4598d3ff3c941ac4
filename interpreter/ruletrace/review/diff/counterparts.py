"""A paragraph on one side of a comparison."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from ruletrace.filing.likeness import Candidate
from ruletrace.review.diff.shapes import Twins
from ruletrace.rulebook.model import Clause

COUNTERPART = 0.45


@dataclass(frozen=True, eq=False)
class Entry(Candidate):
    """A paragraph on one side. `text` is a clause's summary, or the words of a paragraph that has no clause.

    Only `text` is used in pairing, so that having the `official` words at hand does not change what is paired.
    """

    official: str | None = None
    clause: Clause | None = None
    # Asked only where the logic differs, since it has the whole venue checked.
    shapes: Callable[[Clause], tuple[Twins, ...]] | None = None

    @property
    def name(self) -> tuple[str | None, str, str | None]:
        return self.venue, self.citation, self.clause.topic if self.clause else None

    @property
    def logic(self) -> str | None:
        return self.clause.logic.text if self.clause and self.clause.logic else None

    @property
    def orders_others(self) -> bool:
        """Whether it has a sequence, or says where rules apply."""
        return bool(re.search(r"^(?:sequence|rules) ", self.logic or "", re.MULTILINE))

    @property
    def items(self) -> tuple[Twins, ...]:
        return self.shapes(self.clause) if self.shapes and self.clause else ()

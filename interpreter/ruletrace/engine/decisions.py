"""What the rules decided. The fields are those of the JSON Lines output, so prices and times are exact text."""

from typing import Any

from msgspec import Struct


class DecisionLeg(Struct, frozen=True, omit_defaults=True, gc=False):
    """A leg as traded (`qty`, `price`) on a fill, and as written (`ratio`) on any other decision."""

    symbol: str
    side: str
    ratio: int | None = None
    qty: int | None = None
    price: str | None = None


class Decision(Struct, omit_defaults=True, gc=False):
    """One decision. A field that does not apply to its `type` is None."""

    time: str
    type: str
    order: str | None = None
    symbol: str | None = None
    side: str | None = None
    qty: int | None = None
    price: str | None = None
    legs: tuple[DecisionLeg, ...] | None = None
    match: str | None = None
    leaves: int | None = None
    new_id: str | None = None
    request: str | None = None
    early: bool | None = None
    mpid: str | None = None
    message: str | None = None
    bid: str | None = None
    bid_qty: int | None = None
    ask: str | None = None
    ask_qty: int | None = None
    reason: str | None = None
    # The engine always fills in `rule` and `line`.
    rule: str = ""
    basis: tuple[str, ...] = ()
    line: int = -1
    file: str | None = None
    # Last, so that the other columns of a CSV file keep their places.
    contingencies: tuple[str, ...] | None = None
    displayed_qty: int | None = None
    # The other fields of a decision that the rulebook declares. A file has them beside the rest.
    fields: dict[str, Any] | None = None


TYPES = (
    *("accept", "reject", "rest", "reprice", "replace", "fill", "cancel", "route"),
    *("auction_start", "auction_end", "open", "publish", "alert"),
)
# For each field above, the types that a declared decision's field of that name may have.
COLUMNS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(Decision.__struct_fields__, ()),
    **dict.fromkeys(("price", "bid", "ask"), ("price",)),
    **dict.fromkeys(("qty", "bid_qty", "ask_qty"), ("quantity",)),
    "order": ("order", "single", "eco"),
    "symbol": ("class", "series", "option"),
    "side": ("side",),
    "mpid": ("sender",),
    "reason": ("text",),
}


def declared_fields(decision: Decision) -> dict[str, Any]:
    """All that a decision of a declared type gives, wherever it is kept. Any other decision has none."""
    if decision.type in TYPES:
        return {}
    usual = {name: getattr(decision, name) for name, types in COLUMNS.items() if types}
    return {name: value for name, value in usual.items() if value is not None} | (decision.fields or {})

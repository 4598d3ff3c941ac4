"""The properties by name, and the tally of a check."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum


class Property(StrEnum):
    ANSWERED = "an order is answered once, and no two open orders share an id"
    ORDER_QUANTITY = "an order's quantity is conserved"
    MATCH_QUANTITY = "a match buys what it sells"
    MATCH_LABEL = "a match label is used once"
    LIMIT = "no fill is worse than its limit"
    RATIO = "legs trade in the order's ratio"
    NET_PRICE = "legs add up to the net price"
    LEG_PRICE = "a leg trades in whole cents above zero"
    EXCHANGE_BBO = "no leg trades outside the Exchange BBO"
    ALLOWANCE = "no leg trades past the away allowance"
    TRADE_THROUGH = "no single-series trade goes through an away price"
    CUSTOMER_FIRST = "at one price no non-Customer trades ahead of a displayed Customer who could have"
    ROUTED = "an opening leaves nothing routable locking or crossing an away price"
    SERIES_OPEN = "only an open series trades"
    NEVER_RESTS = "IOC, FOK and GTX orders never rest"
    PLACED = "an order outside the book is waiting for an auction or an opening"
    WHOLE = "FOK and AON orders fill whole or not at all"
    AUCTION = "an auction ends once, before its fills"
    EXPIRY = "only GTC orders outlive the close, and none outlives its series"
    LEGGING = "no resting order is left able to trade with the legs"
    TRIGGER = "a series opens by auction only when shut, and after its stock trades within its quote"
    OPENING_MESSAGE = "a series opens after the opening message, or 2 ms after its Rotational Quote"
    PRICE_CHECK = "the price checks refuse exactly the prices past their bounds"
    PEG_MIDPOINT = "a peg never trades past the midpoint"
    PEG_WAITS = "a peg never trades in a locked, crossed or one-sided market"
    PEG_RESTS = "a peg rests at the PBB (PBO) or its limit, and only in a two-sided market"
    PEG_REACHES = "a peg that may use discretion takes an IOC order within its reach"
    PEG_RESTRICTED = "a peg uses no discretion while its side of the quote is unstable"
    TIME = "time never goes backwards"
    CITATION = "a decision cites paragraphs that exist"
    APPLIES = "a decision cites no rule of the platform that its class is not on"


@dataclass(frozen=True, slots=True)
class Breach:
    property: Property
    where: str
    subject: str

    def __str__(self) -> str:
        return f"{self.where}: {self.subject} breaks `{self.property}`"


@dataclass(slots=True)
class Report:
    """`seen` counts what happened, so that a run which checked nothing shows it."""

    seen: Counter[str] = field(default_factory=Counter)
    checked: Counter[str] = field(default_factory=Counter)
    breaches: list[Breach] = field(default_factory=list)
    where: str = ""

    def expect(self, property: Property, holds: object, subject: object) -> None:
        self.checked[property] += 1
        if not holds:
            self.breaches.append(Breach(property, self.where, str(subject)))

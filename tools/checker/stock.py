"""What the primary market has said today about the stock under a class."""

from dataclasses import dataclass, field
from datetime import datetime, time
from zoneinfo import ZoneInfo

from ruletrace.engine import events
from ruletrace.price import Price

_NEW_YORK = ZoneInfo("America/New_York")


@dataclass(slots=True)
class Stock:
    """The fields from `quote` to `first_messages` count only from 9:30, and start again after a halt."""

    halted: bool = False
    quote: tuple[Price | None, Price | None] = (None, None)
    trade: Price | None = None
    triggered: bool = False
    first_messages: dict[str, int] = field(default_factory=dict)
    last_trade: Price | None = None
    last_sale: Price | None = None

    def learn(self, event: events.Event) -> None:
        core = datetime.fromtimestamp(event.time // 10**9, _NEW_YORK).time() >= time(9, 30)
        match event:
            case events.UnderlyingHalt():
                self.halted, self.triggered = True, False
                self.quote, self.trade, self.first_messages = (None, None), None, {}
            case events.UnderlyingResume():
                self.halted = False
            case events.UnderlyingQuote() if core and not self.halted:
                self.quote = event.bid, event.ask
            case events.UnderlyingTrade() if event.primary:
                if core and not self.halted:
                    self.trade = event.price
                self.last_trade = event.price
                if event.last_sale_eligible and core:
                    self.last_sale = event.price
        bid, ask = self.quote
        self.triggered |= bid is not None and ask is not None and self.trade is not None and bid <= self.trade <= ask

    def reference(self, any_size: bool) -> Price | None:
        return self.last_trade if any_size else self.last_sale

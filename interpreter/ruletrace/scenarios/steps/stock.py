"""Steps for the underlying stock. They send its news and nothing else: what opens or halts is for the rules to say."""

from ruletrace.engine.events import ClassTerms, UnderlyingHalt, UnderlyingQuote, UnderlyingResume, UnderlyingTrade
from ruletrace.price import Price
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Story
from ruletrace.scenarios.words import HOME_CLASS

step = Steps("action")

_STOCK = r"the (?:underlying )?stock"


@step(r"class {root} has the same stock", "class XYZ1 has the same stock")
def same_stock(story: Story, root: str) -> None:
    story.send(ClassTerms(time=story.now, symbol=root, underlying=HOME_CLASS))


@step(
    _STOCK + r" is quoted (?:at )?{bid:price_or_none} to {offer:price_or_none}",
    "the stock is quoted at 50.00 to 50.10",
)
def quoted(story: Story, bid: Price | None, offer: Price | None) -> None:
    story.send(UnderlyingQuote(time=story.now, symbol=HOME_CLASS, bid=bid, ask=offer))


@step(
    _STOCK + r" trades {qty}(?: shares?)? at {price}"
    r"(?P<notes>(?:,? (?:and )?(?:not last[- ]sale eligible|away from the primary market)){0,2})",
    "the stock trades 100 at 50.05, not last-sale eligible",
)
def trades(story: Story, qty: int, price: Price, notes: str) -> None:
    story.send(
        UnderlyingTrade(
            time=story.now,
            symbol=HOME_CLASS,
            price=price,
            qty=qty,
            primary="away" not in notes,
            last_sale_eligible="eligible" not in notes,
        )
    )


@step(_STOCK + r" (?:is halted|halts)", "the stock is halted")
def halts(story: Story) -> None:
    story.send(UnderlyingHalt(time=story.now, symbol=HOME_CLASS))


@step(_STOCK + r" resumes(?: trading)?", "the stock resumes")
def resumes(story: Story) -> None:
    story.send(UnderlyingResume(time=story.now, symbol=HOME_CLASS))

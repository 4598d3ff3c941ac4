"""Steps that check a defined term's value, and a parameter's bounds."""

from contextlib import suppress

from ruletrace.citation import within
from ruletrace.clock import parse_duration
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.events import LegTerms
from ruletrace.engine.inspection import OrderId, open_interest, term
from ruletrace.price import parse_price
from ruletrace.rulebook.parameters import parse_setting, parse_value
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import OrderName, series_name

step = Steps("outcome")

# Other steps have the same shape, as in `the cancel of order C is refused`.
_NO_VERDICT = r"(?!refused|rejected|cancell?ed|routed|running)"


@step(
    r"the {name} of (?:{order}|{series}|{strategy}) (?:is|are) " + _NO_VERDICT + r"{value:setting}",
    "the DBB of the spread is 0.90",
)
def term_is(
    story: Story,
    name: str,
    value: str,
    order: OrderName | None = None,
    series: str | None = None,
    strategy: str = "",
) -> None:
    subject: OrderId | str | tuple[LegTerms, ...]
    label = f"the {name.replace('_', ' ')} of {order or (series_name(series) if series else strategy)}"
    if order:
        story.require_sent(order)
        if not open_interest(story.engine, order.id):
            raise Mismatch(f"{label} is {value}", f"{order} is not open: {story.history(order)}")
        subject = OrderId(order.id)
    else:
        subject = series or story.strategy(strategy)
    actual = term(story.engine, name, subject) or "none"
    if _meaning(actual) != _meaning(value):
        raise Mismatch(f"{label} is {value}", f"{label} is {actual}")


@step(
    r"setting the {name} to {setting} is (?:refused|rejected){under}?",
    "setting the response interval to 99ms is refused",
)
def setting_is_refused(story: Story, name: str, setting: str, under: str | None = None) -> None:
    expected = f"setting the {name.replace('_', ' ')} to {setting} is refused"
    version = story.edition.version
    try:
        parse_setting(version, name, setting, venue=story.venue)
    except RuletraceError as error:
        # A slip in the name or the unit is refused as well, and says nothing about bounds.
        declared = [p for clause in version.clauses(story.venue) for p in clause.parameters if p.name == name]
        if not declared or not _is_value(declared[0].type, setting):
            raise
        paragraph = error.diagnostics[0].paragraph or ""
        if under and not within(paragraph, under):
            raise Mismatch(f"{expected} under {under}", f"it is under {paragraph}") from None
    else:
        raise Mismatch(expected, "it is allowed")


def _is_value(type: str, text: str) -> bool:
    try:
        parse_value(type, text.removeprefix("-"))
    except ValueError:
        return text == "none"
    return True


def _meaning(value: str) -> object:
    """`0.9` is `$0.90`, and `1 s` is `1000ms`."""
    for parse in (parse_price, parse_duration):
        with suppress(ValueError):
            return parse, parse(value)
    return value.lower()

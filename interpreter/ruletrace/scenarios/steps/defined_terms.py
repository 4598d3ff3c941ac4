"""Steps that check a defined term's value, and a parameter's bounds."""

import re
from contextlib import suppress
from fractions import Fraction
from math import floor

from ruletrace.citation import within
from ruletrace.clock import parse_duration
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.inspection import OrderId, Subject, Thing, term
from ruletrace.price import parse_price
from ruletrace.rulebook.parameters import parse_setting, parse_value
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.words import HOME_CLASS, OrderName, series_name

step = Steps("outcome")

# Other steps have the same shape, as in `the cancel of order C is refused`.
_NO_VERDICT = r"(?!refused|rejected|cancell?ed|routed|running|announced)"
_FIGURE = r"about (?P<rounded>-?\$?[0-9]{1,12}(?:\.[0-9]{1,24})?)"


# With no subject to mark it as a probe, only the value tells this step from `the class is halted`.
@step(
    rf"the (?!.* of ){{name}} (?:is|are) (?:{_FIGURE}|(?=[-$0-9]|(?:yes|no|none)$){{value:setting}})",
    "the C0 is -2.174901",
)
@step(
    rf"the {{name}} of (?:{{order}}|{{series}}|{{strategy}}) (?:is|are) (?:{_FIGURE}|{_NO_VERDICT}{{value:setting}})",
    "the DBB of the spread is 0.90",
)
def term_is(
    story: Story,
    name: str,
    value: str = "",
    rounded: str = "",
    order: OrderName | None = None,
    series: str | None = None,
    strategy: str = "",
) -> None:
    subject: Subject | None
    engine = story.insides("the value of a term")
    owner = order or (series_name(series) if series else strategy)
    label = f"the {name.replace('_', ' ')}" + (f" of {owner}" if owner else "")
    expected = f"{label} is about {rounded}" if rounded else f"{label} is {value}"
    if order:
        if not story.open_interest(order):
            raise Mismatch(expected, f"{order} is not open: {story.history(order)}")
        subject = OrderId(order.id)
    else:
        subject = series or (_named(story, strategy) if strategy else None)
    actual = term(engine, name, subject) or "none"
    if not (_rounds_to(actual, rounded) if rounded else _meaning(actual) == _meaning(value)):
        raise Mismatch(expected, f"{label} is {_readable(actual)}")


def _named(story: Story, words: str) -> Subject:
    """A strategy that the scenario has named, `the venue`, `the class`, or a kind and a name, as in `sender F1`."""
    kind, _, name = {"the venue": "venue ", "the class": f"class {HOME_CLASS}"}.get(words, words).rpartition(" ")
    kind = kind.replace(" ", "_")
    if words not in story.strategies and kind in ("venue", "class", "sender", *story.edition.glossary.kinds):
        return Thing(kind, name)
    return story.strategy(words)


@step(
    r"setting the {name} to {setting} is (?:refused|rejected){under}?",
    "setting the response interval to 99ms is refused",
)
def setting_is_refused(story: Story, name: str, setting: str, under: str | None = None) -> None:
    expected = f"setting the {name.replace('_', ' ')} to {setting} is refused"
    version = story.insides("the bounds of a parameter").edition.version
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


def _rounds_to(actual: str, figure: str) -> bool:
    """To as many decimals as the figure has, with a half going away from zero."""
    try:
        exact = Fraction(actual)
    except ValueError:
        return False
    scale = 10 ** len(figure.partition(".")[2])
    units = floor(abs(exact) * scale + Fraction(1, 2))
    return Fraction(-units if exact < 0 else units, scale) == Fraction(figure.replace("$", ""))


def _readable(actual: str) -> str:
    """A number whose decimals never end comes as a fraction, which can run to dozens of digits."""
    return f"about {float(Fraction(actual)):.12g}" if re.fullmatch(r"-?[0-9]+/[0-9]+", actual) else actual


def _meaning(value: str) -> object:
    """`0.9` is `$0.90`, and `1 s` is `1000ms`."""
    for parse in (parse_price, parse_duration):
        with suppress(ValueError):
            return parse, parse(value)
    return value.lower()

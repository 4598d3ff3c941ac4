"""Reads and writes parameter values, and holds a setting to its paragraph's bounds."""

from contextlib import suppress

from ruletrace.clock import format_duration, parse_duration
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.price import Exact, divide, format_number, format_price, parse_number, parse_price
from ruletrace.rulebook.model import Parameter
from ruletrace.rulebook.version import Version, unknown_name


def parse_value(type: str, text: str) -> Exact:
    """Raises ValueError with a phrase that can follow the text in a message."""
    text = text.strip()
    if type in ("duration", "quantity") and text.startswith("-"):
        raise ValueError(f"is negative, which a {type} cannot be")
    if type == "price":
        return parse_price(text)
    if type == "duration":
        return parse_duration(text)
    if type == "percentage":
        if not text.endswith("%"):
            raise ValueError("is not a percentage such as `10%`")
        return divide(parse_number(text[:-1].rstrip()), 100)
    value = parse_number(text)
    if type == "quantity" and not isinstance(value, int):
        raise ValueError("is not a whole number")
    return value


def format_value(type: str, value: Exact) -> str:
    """The value in a spelling that `parse_value` reads."""
    if type == "price":
        return format_price(value)
    if type == "duration":
        return format_duration(int(value))
    return format_number(value * 100) + "%" if type == "percentage" else format_number(value)


def parse_setting(
    version: Version, name: str, text: str, place: Place | None = None, *, venue: str | None = None
) -> Exact | None:
    """The value that `name=text` sets, or None for `none`. `venue` settles a name that several venues declare."""
    parameter = _find(version, name, place, venue)
    kind, default = parameter.type, parameter.default
    try:
        return _allowed_value(parameter, text)
    except ValueError as error:
        usual = "it has no default" if default is None else f"its default is {format_value(kind, default)}"
        message, hint = f"cannot set `{name}`: {quoted(text)} {error}", f"`{name}` is a {kind}; {usual}"
        raise RuletraceError(Diagnostic(message, place, parameter.cite, hint)) from None


def _allowed_value(parameter: Parameter, text: str) -> Exact | None:
    kind = parameter.type
    if text.strip().lower() == "none":
        if parameter.default is None:
            return None
        raise ValueError("is only for a parameter with no default")
    value = parse_value(kind, text)
    if parameter.least is not None and value < parameter.least:
        raise ValueError(f"is below {format_value(kind, parameter.least)}, the least that {parameter.cite} allows")
    if parameter.most is not None and value > parameter.most:
        raise ValueError(f"is above {format_value(kind, parameter.most)}, the most that {parameter.cite} allows")
    return value


def _find(version: Version, name: str, place: Place | None, preferred: str | None) -> Parameter:
    venues = sorted(version.rulebook.venues.values(), key=lambda venue: venue.name != preferred)
    declared = [(venue.name, p) for venue in venues for clause in venue.clauses for p in clause.parameters]
    matches = [(venue, parameter) for venue, parameter in declared if parameter.name == name]
    if not matches:
        names = sorted({parameter.name for _, parameter in declared})
        raise RuletraceError(unknown_name("parameter", name, names, place))
    for venue, _ in matches:
        # An unknown filing date is an error for a run on that venue, not for a setting.
        with suppress(RuletraceError):
            for clause in version.clauses(venue):
                for parameter in clause.parameters:
                    if parameter.name == name:
                        return parameter
    return matches[0][1]

"""All that compiled clauses can reach besides their host's vocabulary."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sized
from dataclasses import replace
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from operator import itemgetter
from typing import Any, Protocol, TypeVar

from ruletrace import clock, price
from ruletrace.language.lexicon import Lasts, term
from ruletrace.price import Exact

T = TypeVar("T")

_LONGEST_LIST = 2_000_000
_LONGEST_TEXT = 10_000
_MOST_BITS = 1024
_DAY = 24 * 3600 * clock.SECOND
_EXP = Context(prec=40)


class Misuse(Exception):
    """A clause asked for something that cannot be done. The program adds which clause."""


class Runaway(Misuse):
    """Clauses keep setting each other off. The arguments are the citations of those seen doing it."""


class Host(Protocol):
    """What the statements of the language need from whoever runs them."""

    progress: int

    def spend(self) -> None:
        """Count one more turn of a loop, and raise Runaway when there have been too many."""

    def work(self, amount: int) -> None:
        """Count that much more work, and raise Misuse when one event has taken too much."""

    def later(self, delay: int, action: Callable[[], None], always: bool) -> None: ...

    def remember(self, facts: dict[str, object], name: str, value: object) -> None: ...

    def turn_to(self, trading_class: Any) -> None:
        """Make it the class in hand."""

    def begin_trial(self) -> None: ...

    def end_trial(self, keep: bool) -> None: ...


def _total(amounts: list[Any]) -> Exact | None:
    return None if None in amounts else sum(amounts)


def _highest(values: list[Any]) -> Any:
    return max([value for value in values if value is not None], default=None)


def _lowest(values: list[Any]) -> Any:
    return min([value for value in values if value is not None], default=None)


def _times(left: Exact, right: Exact) -> Exact:
    # Nearly every product is a modest whole number, and making a fraction is slow.
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    if not (top := a * c) % (bottom := b * d) and top.bit_length() < _MOST_BITS:
        return top // bottom
    product = _bounded(left * right)
    return product.numerator if product.denominator == 1 else product


def _divide(dividend: Exact, divisor: Exact) -> Exact:
    whole, rest = divmod(dividend, divisor)
    return _bounded(Fraction(dividend) / divisor if rest else whole)


def _bounded(number: Exact) -> Exact:
    if number.numerator.bit_length() + number.denominator.bit_length() > _MOST_BITS:
        raise Misuse("a number has grown too large")
    return number


def _within_a_day(delay: int) -> int:
    """The clock is moved on to such a timer, so it must not run off the calendar."""
    if delay > _DAY:
        raise Misuse("`always after` cannot wait for more than 24 hours")
    return delay


def _joined(left: list[T], right: list[T]) -> list[T]:
    _extend(whole := [*left], right)
    return whole


def _flattened(lists: Iterable[list[T]]) -> list[T]:
    whole: list[T] = []
    for part in lists:
        _extend(whole, part)
    return whole


def _extend(whole: list[T], part: list[T]) -> None:
    whole += part
    if len(whole) > _LONGEST_LIST:
        raise Misuse(f"a list has grown past {_LONGEST_LIST:,} items")


def _metered(host: Host, items: Sized, rate: int) -> Sized:
    host.work((len(items) + 1) * rate)
    return items


def _counted(host: Host, items: Iterable[T], rate: int) -> Iterator[T]:
    for item in items:
        host.work(rate)
        yield item


def _same(host: Host, one: Any, other: Any) -> bool:
    """Lists that share their parts can be far larger than the memory they take."""
    if not isinstance(one, list) or not isinstance(other, list):
        return bool(one == other)
    host.work(100 * len(one))
    return len(one) == len(other) and all(_same(host, a, b) for a, b in zip(one, other, strict=True))


def _within(now: int, held: Any, window: int) -> list[Any]:
    """A fact with a window holds nothing, or its items' times and the items."""
    return held[1][bisect_right(held[0], now - window) :] if held else []


def _stamped(host: Host, now: int, held: Any, window: int, items: list[T]) -> tuple[list[int], list[T]]:
    times, kept = held or ([], [])
    start = bisect_right(times, now - window)
    host.work(len(times))
    return times[start:] + [now] * len(items), _joined(kept[start:], items)


def _by_key(pairs: list[tuple[Any, T]]) -> list[T]:
    pairs.sort(key=itemgetter(0))
    return [value for _, value in pairs]


@lru_cache(maxsize=4096)
def _exp(power: Exact) -> Fraction:
    """Decimal arithmetic gives the same digits on every machine, which floats do not promise."""
    power = max(-200, min(power, 200))
    return Fraction(_EXP.exp(_EXP.divide(Decimal(power.numerator), Decimal(power.denominator))))


def _is_a(thing: object, kind: str) -> bool:
    return getattr(thing, "type", None) == kind


def _round_down(amount: Exact, step: Exact) -> Exact:
    return amount // step * step


def _round_up(amount: Exact, step: Exact) -> Exact:
    return -(-amount // step) * step


def shown(type_name: str, value: Any) -> str:
    """A value as people read it."""
    if value is None:
        return "missing"
    if type(value) is str and len(value) <= _LONGEST_TEXT:
        return value
    if type(value) in (int, Fraction):
        _bounded(value)
    match type_name:
        case "price":
            return price.format_price(value)
        case "number":
            return price.format_number(value)
        case "percentage":
            return price.format_number(value * 100) + "%"
        case "duration":
            return clock.format_duration(value)
        case "time":
            try:
                return clock.clock_face(clock.format_instant(value))
            except (ValueError, OverflowError, OSError):
                raise Misuse("a time is beyond the calendar") from None
        case "text" if len(value) > _LONGEST_TEXT:
            raise Misuse(f"a text has grown past {_LONGEST_TEXT:,} characters")
        case "boolean":
            return "yes" if value else "no"
        case "list":
            return f"a list of {len(value)}"
    return str(value)


HELPERS: dict[str, object] = {
    **{f.__name__: f for f in (all, any, isinstance, len, list, max, min, next, sum)},
    "Misuse": Misuse,
    "by_key": _by_key,
    "counted": _counted,
    "divide": _divide,
    "extend": _extend,
    "exp": _exp,
    "flattened": _flattened,
    "gcd": math.gcd,
    "highest": _highest,
    "is_a": _is_a,
    "joined": _joined,
    "lowest": _lowest,
    "metered": _metered,
    "same": _same,
    "round_down": _round_down,
    "round_up": _round_up,
    "shown": shown,
    "stamped": _stamped,
    "times": _times,
    "total": _total,
    "within": _within,
    "within_a_day": _within_a_day,
}

_ARITHMETIC = (
    term("round_down", "price, price", "price", "round_down({0}, {1})", "The nearest multiple of a step, not above"),
    term("round_down", "number, quantity", "quantity", "round_down({0}, {1})", "The same for a number"),
    term("round_up", "price, price", "price", "round_up({0}, {1})", "The nearest multiple of a step, not below"),
    term("round_up", "number, quantity", "quantity", "round_up({0}, {1})", "The same for a number"),
    term("exp", "number", "number", "exp({0})", "e to that power, to 40 digits; a power beyond ±200 counts as ±200"),
    term("common_divisor", "list of quantity", "quantity", "gcd(*{0})", "The greatest common divisor"),
)
TERMS = tuple(replace(one, lasts=Lasts.WITH_CLASS) for one in _ARITHMETIC)
# No clause names these two. The checker gives them their types.
WITHIN = term("items within", "", "nothing", "within(E.now, {0}, {1})", "")
STAMPED = term("stamped with now", "", "nothing", "stamped(E, E.now, {0}, {1}, {2})", "")

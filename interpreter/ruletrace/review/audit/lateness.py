"""How late a record's rows are: where to look for the next one, and what to say of them all."""

from collections import deque
from typing import NamedTuple

from ruletrace.clock import MILLISECOND, SECOND, format_duration, spoken_duration
from ruletrace.review.audit.record import Due, Record, Row

_HOUR = 3600 * SECOND
# Every zone is a whole number of these from New York.
_ZONE_STEP = _HOUR // 4
_MOST_SAMPLES = 2048
_FEW = 16
_MOST_AT_ONCE = 64
_JITTER = 5 * MILLISECOND


class Lag(NamedTuple):
    length: int
    due: Due
    row: Row


class _Sample:
    """An even share of all the values, however many there are."""

    def __init__(self) -> None:
        self.values: list[int] = []
        self._count, self._step = 0, 1

    def add(self, value: int) -> None:
        self._count += 1
        if not self._count % self._step:
            self.values.append(value)
            if len(self.values) == _MOST_SAMPLES:
                self.values, self._step = self.values[1::2], self._step * 2


class Lateness:
    """A row is looked for from `low` to `high` after its decision. `count` rows were outside the tolerance."""

    def __init__(self, tolerance: int) -> None:
        self.tolerance = tolerance
        self.low, self.high = -tolerance, tolerance
        self.known = False
        self.count = 0
        self._first: list[Lag] = []
        self._least: Lag | None = None
        self._most: Lag | None = None
        self._recent: deque[int] = deque(maxlen=32)
        self._prompt, self._waited = _Sample(), _Sample()

    @property
    def usual(self) -> int:
        return (self.low + self.high) // 2

    @property
    def reach(self) -> int:
        return self.high - self.low

    @property
    def slack(self) -> int:
        """How much further out a row may well be. A few delays say little of the next."""
        if len(self._recent) < _FEW and any(self._recent):
            return min(SECOND, max(_JITTER, 50 * max(map(abs, self._recent))))
        return 0 if self.reach == 2 * self.tolerance and not self.usual else self.reach

    @property
    def is_scattered(self) -> bool:
        return any(abs(lag.length - self._offset()) > 60 * SECOND for lag in self.examples())

    @property
    def only_waits(self) -> bool:
        return not self._prompt.values

    def learn(self, lag: int, waited: bool) -> None:
        """The end of a wait may be late because the wait was too long, so it says nothing of the clock."""
        self.sample(lag, waited)
        if waited:
            return
        self._recent.append(lag)
        self.known = True
        if abs(lag) > self.tolerance or self.high != self.tolerance or self.low != -self.tolerance:
            lags = sorted(self._recent)
            odd, middle = (len(lags) + 5) // 8, lags[len(lags) // 2]
            # A few that are far out are no guide, but a few that are just out show a clock that wanders.
            low, high = max(lags[odd], middle - SECOND), min(lags[-1 - odd], middle + SECOND)
            close = [lag for lag in lags if low - _JITTER <= lag <= high + _JITTER]
            self.low, self.high = self._widened(close[0], close[-1])

    def sample(self, lag: int, waited: bool) -> None:
        (self._waited if waited else self._prompt).add(lag)

    def usual_range(self) -> tuple[int, int]:
        """Once the replay is over: the lags that the record's clock accounts for."""
        if lags := sorted(self._prompt.values):
            return self._widened(lags[len(lags) // 100], lags[-1 - len(lags) // 100])
        lags = sorted(self._waited.values, key=abs) or [0]
        middle = lags[(len(lags) - 1) // 2]
        return self._widened(middle, middle)

    def _widened(self, low: int, high: int) -> tuple[int, int]:
        if max(abs(low), abs(high)) <= self.tolerance:
            return -self.tolerance, self.tolerance
        margin = max(self.tolerance, high - low, _JITTER)
        if min(abs(low), abs(high)) < SECOND:
            return min(low - margin, -self.tolerance), max(high + margin, self.tolerance)
        return low - margin, high + margin

    def note(self, lag: Lag) -> None:
        """A row outside the tolerance."""
        self.count += lag.row.due is None
        if not self._first or lag.due.time < self._first[0].due.time:
            self._first = [lag]
        elif lag.due.time == self._first[0].due.time and len(self._first) < _MOST_AT_ONCE:
            self._first.append(lag)
        self._least = lag if not self._least or lag.length < self._least.length else self._least
        self._most = lag if not self._most or lag.length > self._most.length else self._most

    def examples(self) -> list[Lag]:
        """Those of the first moment, and the furthest out."""
        extremes = [lag for lag in (self._least, self._most) if lag]
        worst = max(extremes, key=lambda lag: abs(lag.length - self._offset()), default=None)
        return [lag for lag in dict.fromkeys([*self._first, worst]) if lag]

    def size(self) -> str:
        assert self._least and self._most
        least, most = self._least.length, self._most.length
        if least > 0 and not self._offset() and told_lag(least) != told_lag(most):
            return f"up to {told_lag(most)}"
        return " to ".join(dict.fromkeys(map(told_lag, (least, most))))

    def remedy(self, record: Record) -> str:
        """The options under which every row would be in time."""
        assert self._least and self._most
        offset = self._offset()
        lags = (self._least.length, self._most.length, *self._prompt.values)
        spread = max(abs(lag - offset) for lag in lags)
        if record.whole_seconds and spread > self.tolerance:
            spread = max(spread, SECOND)
        options = [f"--offset {option_value(record.offset + offset)}"] * bool(offset)
        options += [f"--tolerance {option_value(_round_up(spread))}"] * (spread > self.tolerance)
        return " ".join(options)

    def cause(self) -> str | None:
        offset = self._offset()
        if abs(offset) >= 23 * _HOUR:
            return "the record seems to be of another day"
        if offset % _ZONE_STEP:
            return "its clock seems to be out"
        return "the record seems to be in another time zone" if offset else None

    def _offset(self) -> int:
        """What all the lags have in common, where that is large beside their spread."""
        lags = sorted(self._prompt.values or self._waited.values) or [0]
        middle, odd = lags[len(lags) // 2], len(lags) // 8
        if abs(middle) <= max(SECOND, 4 * (lags[-1 - odd] - lags[odd])):
            return 0
        for step in (_ZONE_STEP, SECOND):
            if abs(middle - _nearest(middle, step)) <= min(step, abs(middle)) // 100:
                return _nearest(middle, step)
        return _nearest(middle, MILLISECOND)


def told_lag(lag: int) -> str:
    return f"{spoken_duration(lag)} {'late' if lag > 0 else 'early'}"


def option_value(length: int) -> str:
    for unit, size in (("h", _HOUR), ("min", 60 * SECOND)):
        if length and not length % size:
            return f"{length // size}{unit}"
    return format_duration(length)


def _nearest(value: int, step: int) -> int:
    return (value + step // 2) // step * step


def _round_up(length: int) -> int:
    power: int = 10 ** (len(str(length)) - 1)
    return next(step * power for step in (1, 2, 5, 10) if step * power >= length)

"""Numbers as people write them: `$1,200.50`, `1.200,50`, `(0.35)`."""

import re
from collections.abc import Callable, Iterable

from ruletrace.streams.problems import bad_value

_SIGNS = str.maketrans("\u2212\u2013\xa0\u202f\u2009\u2019", "--   '")
_DIGITS = r"(?P<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?P<power>[eE][+-]?[0-9]+)?"
_DOLLAR = r"(?:(?:US\$|\$|USD) ?)?"
_DRESSED = re.compile(rf"{_DOLLAR}(?P<open>[(+-]?) ?{_DOLLAR}{_DIGITS}(?: ?(?:\$|USD))?(?P<close>[)-]?)")
_SIGN = {("", ""): "", ("+", ""): "", ("-", ""): "-", ("", "-"): "-", ("(", ")"): "-"}
_BY_DECIMAL_MARK = {
    mark: re.compile(rf"([0-9]*|[1-9][0-9]{{0,2}}([{group} '])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]*))?")
    for mark, group in (".,", ",.")
}
_LONGEST = 80


class Numbers:
    """Reads the numbers of one file. One such as `1.234` takes the decimal mark that the file's other numbers have.

    `ahead` gives numbers from further down, and is called only if that is in doubt. With `semicolons`, a file is as
    likely to have either mark.
    """

    def __init__(self, ahead: Callable[[], Iterable[str]] = tuple, semicolons: bool = False) -> None:
        self._ahead, self._semicolons = ahead, semicolons
        self._marks: set[str] = set()

    def plain(self, text: str, field: str, whole: bool = False) -> str:
        """The number with a decimal point and nothing else. `whole` says that the field is a count."""
        readings = _readings(text)
        if not readings:
            hint = "write digits, or leave it out if there is no value"
            raise bad_value(field, text, f"is not a {'whole' if whole else 'decimal'} number", hint)
        if len(set(readings.values())) == 1:
            self._note(readings)
            return next(iter(readings.values()))
        if not self._marks:
            ahead, self._ahead = self._ahead, tuple
            for other in ahead():
                self._note(_readings(other))
        if len(self._marks) == 1:
            return readings[next(iter(self._marks))]
        # `1.234` as a price, `1,200` as a count and `$1,200` are everyday American spellings.
        if not self._marks and not self._semicolons and ("$" in text or ("," if whole else ".") in text):
            return readings["."]
        small, large = sorted(readings.values(), key=len, reverse=True)
        hint = f"write {large}, or give another number of decimals, as in {small}0"
        raise bad_value(field, text, f"may mean {small} or {large}", hint)

    def _note(self, readings: dict[str, str]) -> None:
        if len(readings) == 1:
            self._marks.update(readings)


def _readings(text: str) -> dict[str, str]:
    """What the text means under each decimal mark that it can have."""
    found = _DRESSED.fullmatch(text.translate(_SIGNS).strip()) if len(text) <= _LONGEST else None
    sign = _SIGN.get((found["open"], found["close"])) if found else None
    if found is None or sign is None:
        return {}
    readings = {}
    for mark, form in _BY_DECIMAL_MARK.items():
        parts = form.fullmatch(found["digits"])
        if parts and (parts[1] or parts[3]) and not (parts[2] and found["power"]):
            whole = parts[1].replace(parts[2], "") if parts[2] else parts[1]
            readings[mark] = f"{sign}{whole or 0}{'.' + parts[3] if parts[3] else ''}{found['power'] or ''}"
    return readings


def with_point(text: str) -> str | None:
    """A price in JSON, where a comma is never the decimal mark. None if it is no number, or if that is in doubt."""
    readings = _readings(text)
    return None if "," in text and "," in readings and "$" not in text else readings.get(".")

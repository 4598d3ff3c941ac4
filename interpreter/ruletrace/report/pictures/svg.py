"""The chart's SVG: a column for each step and a row for each price.

Across, text is placed by percentage and lines are stretched, so the chart fits any width and its type does not shrink.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import TypeAlias

from ruletrace.clock import format_instant
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day
from ruletrace.price import Price, format_price
from ruletrace.report.html_blocks import escaped
from ruletrace.report.pictures.steps import Mark, Market, Prices, Step

SIGNS = {"buy": "▲", "sell": "▼", "trades": "●", "leaves": "\N{MULTIPLICATION SIGN}", "quoted": "◊"}
_HEADLINES = {
    "accept": "accepted",
    "reject": "rejected",
    "rest": "rests",
    "reprice": "repriced",
    "replace": "replaced",
    "fill": "trade",
    "cancel": "cancelled",
    "route": "routed",
    "auction_start": "auction starts",
    "auction_end": "auction ends",
    "open": "opens",
    "publish": "published",
}
# Across a column: where an order arrives, where decisions fall, and where the market that they leave begins.
_COLUMN, _ARRIVAL, _DECISION, _AFTER = 20, 5, 12, 16
_TOP, _MARGIN, _FOOT = 38, 24, 42
_RISE, _LEAST_GAP, _GAP_BY_MARK, _MOST_GAP = 190, 14, 24, 64
_LONGEST_ID = 10

_Stretch: TypeAlias = tuple[int, int, Prices]


class Drawing:
    """`used` gathers the signs that the key has to explain."""

    def __init__(self, columns: Sequence[tuple[int, Step]], markets: Sequence[Market]) -> None:
        self.used: set[str] = set()
        self._numbers = [number for number, _ in columns]
        self._steps = [step for _, step in columns]
        self._width = _COLUMN * len(columns)
        self._markets = [list(self._stretches(market)) for market in markets]
        marked = {
            p for step in self._steps for mark in step.marks if _is_drawn(mark) for p in (mark.price, mark.stands)
        }
        quoted = {price for market in self._markets for _, _, prices in market for price in prices}
        self._y = _rows([price for price in marked | quoted if price is not None], marked)
        self._bottom = max(self._y.values(), default=_TOP) + _MARGIN
        self.widest_price = max(map(format_price, self._y), key=len, default="")
        self._pointer = ""

    def point_out(self, column: int, decision: Decision | None) -> None:
        x, words = column * _COLUMN + _DECISION, "no decision"
        if decision:
            words = _HEADLINES.get(decision.type, decision.type) + " early" * bool(decision.early)
        anchor = "end" if x * 4 > self._width * 3 else "middle"
        self._pointer = (
            f'<line class="turn" x1="{self._at(x)}" x2="{self._at(x)}" y1="16" y2="{self._bottom}"/>'
            f'<text class="turn" x="{self._at(x)}" dx="{16 * (anchor == "end")}" y="11" text-anchor="{anchor}">'
            f"{escaped(words)}</text>"
        )

    def svg(self, label: str) -> str:
        height = self._bottom + _FOOT
        spans = list(self._auctions())
        lines = [
            _path("grid", "".join(f"M0 {y}H{self._width}" for y in self._y.values())),
            *(line for at, market in enumerate(self._markets) for line in self._market(at, market)),
            _path("auction", "".join(f"M{start} 19H{end}v15H{start}z" for start, end in spans)),
            _path("bounds", "".join(f"M{x} 34V{self._bottom}" for span in spans for x in span)),
            _path("axis", f"M0 {self._bottom}H{self._width}"),
            *self._orders(),
        ]
        words = [self._text((start + end) // 2, 30, "auction") for start, end in spans if end - start > 16]
        prices = "".join(f'<text x="-7" y="{y + 4}">{format_price(price)}</text>' for price, y in self._y.items())
        return (
            f'<svg role="img" aria-label="{label}" width="100%" height="{height}">'
            f'<svg viewBox="0 0 {self._width} {height}" preserveAspectRatio="none">{"".join(lines)}</svg>'
            f'{self._pointer}<g class="prices">{prices}</g><g class="ends">{"".join(self._ends())}</g>'
            f"{''.join([*words, *self._axis(), *self._signs()])}</svg>"
        )

    def _at(self, x: int) -> str:
        return f"{100 * x / self._width:.1f}%"

    def _text(self, x: int, y: int, text: str, style: str = "") -> str:
        styled = f' class="{style}"' if style else ""
        return f'<text{styled} x="{self._at(x)}" y="{y}">{text}</text>'

    def _stretches(self, market: Market) -> Iterator[_Stretch]:
        """Where steps were cut, nothing is drawn."""
        for at, step in enumerate(self._steps):
            x = at * _COLUMN
            if step.left_out:
                yield x, x + 2, Prices()
            yield x + 2 * bool(step.left_out), x + _AFTER, step.met.get(market, Prices())
            yield x + _AFTER, x + _COLUMN, step.left.get(market, Prices())

    def _market(self, number: int, stretches: list[_Stretch]) -> Iterator[str]:
        joined = []
        for prices, group in groupby(stretches, lambda stretch: stretch[2]):
            run = list(group)
            joined.append((run[0][0], run[-1][1], prices))
        if not number:
            areas = [(x, end, p.bid, p.offer) for x, end, p in joined if p.bid is not None and p.offer is not None]
            band = "".join(f"M{x} {self._y[b]}H{end}V{self._y[o]}H{x}z" for x, end, b, o in areas if b < o)
            yield _path("band", band)
        yield _path(f"m{number}", self._stairs(joined, 0) + self._stairs(joined, 1))
        if midpoints := self._stairs(joined, 2):
            self.used.add("midpoint")
            yield _path("mid", midpoints)

    def _stairs(self, stretches: list[_Stretch], side: int) -> str:
        path, drawing = "", False
        for start, end, prices in stretches:
            if (price := prices[side]) is not None:
                path += f"V{self._y[price]}H{end}" if drawing else f"M{start} {self._y[price]}H{end}"
            drawing = price is not None
        return path

    def _ends(self) -> Iterator[str]:
        """Names the first market's lines where they reach the right edge."""
        bid, offer, _ = self._markets[0][-1][2] if self._markets else Prices()
        for words, price in (("both", bid),) if bid == offer else (("bid", bid), ("offer", offer)):
            if price is not None:
                yield f'<text x="100%" dx="5" y="{self._y[price] + 4}">{words}</text>'

    def _auctions(self) -> Iterator[tuple[int, int]]:
        start = None
        for at, step in enumerate(self._steps):
            x = at * _COLUMN
            if step.was_in_auction != (start is not None):
                # It began or ended among steps that are not shown.
                if start is not None:
                    yield start, x
                start = x if start is None else None
            for decision in step.announcements:
                if decision.type == "auction_start":
                    start = x + _DECISION
                elif decision.type == "auction_end" and start is not None:
                    yield start, x + _DECISION
                    start = None
        if start is not None:
            yield start, self._width

    def _orders(self) -> Iterator[str]:
        paths: dict[str, list[str]] = defaultdict(list)
        lines: dict[str, tuple[str, str]] = {}

        def finish(order: str, ending: str) -> None:
            side, path = lines.pop(order)
            paths[side].append(path + ending)

        for at, step in enumerate(self._steps):
            x = at * _COLUMN
            for order in list(lines) if step.left_out else ():
                finish(order, f"H{x}")
            for mark in step.marks:
                if mark.kind in ("arrives", "stays") and mark.stands is not None:
                    start = x + (_ARRIVAL if mark.kind == "arrives" else 2)
                    lines[mark.order] = mark.side + " own" * mark.own, f"M{start} {self._y[mark.stands]}"
                elif mark.kind == "leaves" and not mark.order:
                    paths[mark.side].append(f"M{x + _ARRIVAL} {self._y[mark.price]}H{x + _DECISION}")
                elif mark.order in lines and mark.kind != "arrives":
                    # A replacement's own sign takes over.
                    reach = x + (_ARRIVAL if mark.kind == "moves" and mark.stands is None else _DECISION)
                    move = f"H{reach}" + (f"V{self._y[mark.price]}" if _is_drawn(mark) else "")
                    if mark.stands is None:
                        finish(mark.order, move)
                    else:
                        side, path = lines[mark.order]
                        lines[mark.order] = side, f"{path}{move}V{self._y[mark.stands]}"
        for order in list(lines):
            finish(order, f"H{self._width}")
        return (_path(side, "".join(parts)) for side, parts in paths.items())

    def _signs(self) -> Iterator[str]:
        for at, step in enumerate(self._steps):
            x = at * _COLUMN
            alike: dict[tuple[str, Price], list[Mark]] = defaultdict(list)
            for mark in step.marks:
                if mark.kind not in ("moves", "stays"):
                    alike[mark.side if mark.kind == "arrives" else mark.kind, mark.price].append(mark)
            for (kind, price), marks in alike.items():
                self.used.add(kind)
                y = self._y[price]
                if kind in ("buy", "sell"):
                    id, qty = marks[0].order, marks[0].qty
                    name = id if len(id) <= _LONGEST_ID else "…" + id[1 - _LONGEST_ID :]
                    name += f" ({qty:,})" if len(name) + len(str(qty)) < 7 or len(self._steps) < 8 else ""
                    yield self._text(x + _ARRIVAL, y + 4, SIGNS[kind], f"sign {kind}")
                    clear = y + (18 if kind == "buy" else -10)
                    yield self._text(x + _ARRIVAL, clear, escaped(name), kind + " own" * marks[0].own)
                    continue
                # A fill and the cancel of the rest may fall at one price.
                beside = kind == "leaves" and ("trades", price) in alike
                yield self._text(x + _DECISION - 3 * beside, y + 5, SIGNS[kind], f"sign {kind}")
                if kind != "leaves":
                    yield f'<text class="size" x="{self._at(x + _DECISION)}" dx="8" y="{y - 4}">{_size(marks):,}</text>'

    def _axis(self) -> Iterator[str]:
        """A time is given where it changes, and in short where only its fraction does."""
        last, crowded = "", False
        for at, (number, step) in enumerate(zip(self._numbers, self._steps, strict=True)):
            x, moment = at * _COLUMN + _COLUMN // 2, format_instant(step.time)[:23]
            if step.left_out:
                yield self._text(at * _COLUMN + 1, self._bottom + 15, "…")
            yield self._text(x, self._bottom + 15, str(number), "step")
            shown = moment[19:] if moment[:19] == last[:19] else moment[11:].removesuffix(".000")
            if moment == last or isinstance(step.event, Day):
                crowded = False
                continue
            yield self._text(x, self._bottom + (40 if crowded else 28), shown)
            last, crowded = moment, not crowded and len(self._steps) > 4


def _is_drawn(mark: Mark) -> bool:
    """The rest only end a line."""
    return mark.kind != "stays" or mark.stands is not None


def _size(marks: list[Mark]) -> int:
    """Both parties to a trade have a mark, unless one is in another book."""
    sizes: Counter[str] = Counter()
    for mark in marks:
        sizes[mark.side] += mark.qty
    return max(sizes.values())


def _rows(prices: list[Price], marked: set[Price | None]) -> dict[Price, int]:
    """In proportion, except that close prices are parted enough to be read and a distant one is drawn in."""
    prices.sort(reverse=True)
    rows = dict.fromkeys(prices[:1], _TOP + _MARGIN)
    for higher, lower in pairwise(prices):
        least = _GAP_BY_MARK if higher in marked or lower in marked else _LEAST_GAP
        gap = _RISE * (higher - lower) // (prices[0] - prices[-1])
        rows[lower] = rows[higher] + min(max(gap, least), _MOST_GAP)
    return rows


def _path(style: str, path: str) -> str:
    return f'<path class="{style}" d="{path}"/>' if path else ""

"""The kinds of class that a busy stream can hold besides a plain Pillar one."""

from busy_streams import OTHER, PillarClass, dollars


class LegacyClass(PillarClass):
    settings = ()
    pauses = (0, 0, 5, 20, 50, 50, 100, 250)
    complex_flags = ([],) * 4 + (["coa"],) * 4 + (["aon"], ["aon"], ["coa", "aon"])
    fok_flags = ()

    def start_day(self, rng):
        self.add("class", symbol=self.root, platform="legacy", coa=rng.random() < 0.9)
        super().start_day(rng)

    def order(self, rng, side, cents, tif, flags, **terms):
        super().order(rng, side, cents, tif, flags, **terms)
        event = self.stream.events[-1]
        if "legs" in event and event["price"] and rng.random() < 0.15:
            event["price"] += rng.choice(["5", "25", "99"])


class StockLedClass(PillarClass):
    """Its series are opened and halted mostly by news of the stock."""

    settings = ()

    def start_day(self, rng):
        self.add("class", symbol=self.root, market_makers=rng.choice([0, 1, 1, 2]))
        self.news = []
        super().start_day(rng)

    def weights(self):
        return super().weights() | {self.change_state: 20 if self.shut or self.news else 4, self.wait: 2}

    def wait(self, rng):
        """Long enough for a Market Maker timer, or for the initial Auction Process period."""
        self.stream.ms += rng.choice([30_000, 30_000, 300_000])

    def change_state(self, rng):
        if rng.random() < 0.08:
            super().change_state(rng)
        elif self.news:
            type, fields = self.news.pop()
            self.add(type, symbol=self.root, **fields)
        else:
            trade = {"price": rng.choice(["52.00", "52.05", "52.10"] * 3 + ["52.11"]), "qty": 100}
            self.news = rng.sample(
                [("underlying_quote", {"bid": "52.00", "ask": "52.10"}), ("underlying_trade", trade)], 2
            )
            if not self.shut:
                self.news += [("underlying_resume", {}), ("underlying_halt", {})]
            self.shut = []


class CheckedClass(PillarClass):
    """On NYSE Arca, with a stock that keeps moving the bounds of the price checks across the orders."""

    venue = "arca-options"
    settings = (("call_arbitrage_threshold", ["0.00", "0.50"]), ("intrinsic_threshold", ["0%", "10%", "33%"]))

    def start_day(self, rng):
        exemption = rng.choice([None] * 16 + ["index", "otc", "nonstandard", "excluded"])
        terms = {name: name == exemption for name in ("index", "otc", "nonstandard", "excluded")}
        platform, mpv = rng.choice(["pillar"] * 9 + ["legacy"]), rng.choice(["penny"] * 3 + ["all_penny", "standard"])
        self.add("class", symbol=self.root, platform=platform, mpv=mpv, **terms)
        super().start_day(rng)

    def weights(self):
        rare = {self.complex_order: 1, self.response: 0, self.single_order: 40}
        return (
            super().weights()
            | rare
            | {self.stock_trade: 10, self.dear_bid: 4, self.change_state: 12 if self.shut else 5}
        )

    def stock_trade(self, rng):
        symbol = rng.choice(self.symbols)
        strike, value = int(symbol[-8:]) // 10, self.values[symbol]
        at_a_bound = rng.choice([strike + (-value if symbol[-9] == "P" else value)] * 3 + [value - 50, value])
        price = dollars(max(1, at_a_bound + rng.randint(-12, 12)))
        kind = {"primary": rng.random() < 0.9, "last_sale_eligible": rng.random() < 0.6}
        self.add("underlying_trade", symbol=self.root, price=price, qty=100, **kind)

    def dear_bid(self, rng):
        symbol, flags = rng.choice(self.symbols), rng.choice([[], [], ["open_outcry"], ["open_outcry", "ctb"]])
        self.order(rng, "buy", int(symbol[-8:]) // 10 + rng.choice([-10, 0, 10]), "day", flags, symbol=symbol)

    def change_state(self, rng):
        super().change_state(rng)
        event = self.stream.events[-1]
        if event["state"] == "open" and rng.random() < 0.7:
            event[rng.choice(["auction_price", "lower_collar"])] = rng.choice(["0.05", "1.00", "3.00"])


class PeggedStock(PillarClass):
    venue = "american-equities"
    settings = ()
    pauses = (0, 0, 1, 1, 2, 2, 5, 10)

    def __init__(self, stream, root, rng):
        super().__init__(stream, root, rng)
        self.values, self.symbols = {root: rng.choice([100, 250])}, [root]
        self.by_market = rng.random() < 0.5

    def start_day(self, rng):
        self.add("class", symbol=self.root, median_spread="0.10")
        super().start_day(rng)

    def weights(self):
        rare = {self.complex_order: 0, self.response: 0, self.cross: 0, self.quote: 2}
        return (
            super().weights()
            | rare
            | {self.peg: 20, self.taker: 10, self.crumble: 5, self.single_order: 25, self.away: 30}
        )

    def peg(self, rng):
        side = rng.choice(list(OTHER))
        cents = self.values[self.root] + rng.randint(-4, 10) * (1 if side == "buy" else -1)
        self.order(rng, side, cents, rng.choice(["day"] * 15 + ["ioc"]), ["discretionary_peg"], symbol=self.root)

    def crumble(self, rng):
        """Three markets make the quote. Then two of them leave one side, and an order comes for the midpoint."""
        value, (near, taker) = self.values[self.root], rng.choice([("bid", "sell"), ("ask", "buy")])
        quote = {"symbol": self.root, "bid": dollars(value - 1), "ask": dollars(value + 1)}
        for market in "NPQ":
            self.add("away", **quote, **({"market": market} if self.by_market else {"bid_count": 3, "ask_count": 3}))
        self.stream.ms += 1
        for market in "PQ":
            fewer = (
                {"market": market, near: None}
                if self.by_market
                else {"bid_count": 3, "ask_count": 3, f"{near}_count": 1}
            )
            self.add("away", **quote | fewer)
        self.stream.ms += rng.choice([0, 0, 9, 10])
        self.order(rng, taker, value, "ioc", [], symbol=self.root)

    def taker(self, rng):
        cents = self.values[self.root] + rng.randint(-2, 1)
        self.order(rng, rng.choice(list(OTHER)), cents, "ioc", [], symbol=self.root)

    def away(self, rng, symbol=None):
        super().away(rng, symbol)
        event = self.stream.events[-1]
        # The quote can crumble only while its prices stand still.
        if rng.random() < 0.5:
            event |= {"bid": dollars(self.values[self.root] - 3), "ask": dollars(self.values[self.root] + 2)}
        if self.by_market:
            event["market"] = rng.choice("NPQ")
        else:
            event |= {f"{side}_count": rng.choice([1, 1, 4, 9]) for side in ("bid", "ask") if event[side]}

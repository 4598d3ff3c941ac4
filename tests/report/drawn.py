"""Streams to picture, and a reader for what was drawn. The spread's legs start at 2.00 to 2.20 and 1.00 to 1.10."""

import json
import re
from xml.etree import ElementTree

LOW, HIGH = "XYZ260618C00050000", "XYZ260618C00055000"
SPREAD = [{"symbol": LOW, "side": "buy", "ratio": 1}, {"symbol": HIGH, "side": "sell", "ratio": 1}]
REVERSED = [{"symbol": LOW, "side": "sell", "ratio": 1}, {"symbol": HIGH, "side": "buy", "ratio": 1}]
HOSTILE = "\"'><script>alert(1)</script>&amp;"
OPEN = {"type": "state", "symbol": "XYZ", "state": "open"}


def quote(symbol, bid, ask):
    sides = {"bid": bid, "bid_qty": 20} | ({"ask": ask, "ask_qty": 20} if ask else {})
    return {"type": "quote", "id": f"q{symbol[-5:-3]}", "symbol": symbol, **sides}


def order(id, price, side="buy", qty=10, **more):
    traded = {} if "symbol" in more else {"legs": SPREAD}
    return {"type": "order", "id": id, "side": side, "qty": qty, "price": price, **traded, **more}


LEGS = [OPEN, quote(LOW, "2.00", "2.20"), quote(HIGH, "1.00", "1.10")]


def stream(*events, venue="american-options"):
    """One event a millisecond."""
    day = {"type": "day", "venue": venue, "date": "2026-03-02"}
    timed = ({"time": f"10:00:{n // 1000:02}.{n % 1000:03}", **event} for n, event in enumerate(events))
    return "".join(json.dumps(one) + "\n" for one in [day, *timed])


class Drawn:
    """The markup is also well-formed XML, so a tag that a user's text let in cannot go unseen."""

    def __init__(self, html):
        self.root = ElementTree.fromstring(re.search(r"<main>.*</main>|^<div.*", html, re.S)[0])
        self.rows = {int(text.get("y")) - 4: text.text for text in self.root.findall(".//g[@class='prices']/text")}

    def texts(self, path):
        return ["".join(element.itertext()) for element in self.root.findall(f".//{path}")]

    def lines(self, style):
        """For each unbroken line, the prices along which it runs."""
        found = []
        for path in self.root.findall(f".//path[@class='{style}']"):
            for line in path.get("d").split("M")[1:]:
                prices = [self.rows[int(y)] for y in re.findall(r"[ V](\d+)(?=H)", line)]
                found.append([price for at, price in enumerate(prices) if prices[at - 1 : at] != [price]])
        return found

    def signs(self, style):
        signs = self.root.findall(f".//text[@class='sign {style}']")
        return [self.rows[min(self.rows, key=lambda y: abs(y + 4 - int(sign.get("y"))))] for sign in signs]

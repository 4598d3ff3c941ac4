"""A drafting table: a few paragraphs, written to a rulebook on disk and run by the real engine."""

import datetime
import json
import re
from pathlib import Path
from textwrap import dedent, indent

import pytest

from ruletrace import clock
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine import events
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.language.source import Source
from ruletrace.price import parse_price
from ruletrace.review.mutation import mutants
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version
from ruletrace.streams.readers.inputs import read_events

DATE = datetime.date(2026, 3, 2)
OPEN = clock.instant(DATE, 10 * 3600 * clock.SECOND)
CALLS = ("XYZ260618C00050000", "XYZ260618C00055000")


def mutants_of(logic):
    return mutants.mutants_of(Source(logic, "rule.yaml", 1, 0))


class Draft:
    """In a text, a line such as `# 1A(b)` starts that paragraph. What comes before any such line is 1A(a)."""

    def __init__(self, root: Path, format: int = 1) -> None:
        self._root, self._format = root, format
        self._count = 0

    def edition(self, text):
        self._count += 1
        root = self._root / str(self._count)
        venue = root / "rules" / "venue"
        venue.mkdir(parents=True)
        (venue / "venue.yaml").write_text("format: 1\ntitle: A venue\n")
        pieces = ["1A(a)", *re.split(r"^# (\d\S*)\n", dedent(text).lstrip("\n"), flags=re.MULTILINE)]
        for cite, logic in zip(pieces[::2], pieces[1::2], strict=True):
            if logic.strip():
                folder = venue / cite.partition("(")[0]
                folder.mkdir(exist_ok=True)
                head = f"format: {self._format}\nclauses:\n  - cite: {cite}\n    summary: A paragraph.\n    logic: |\n"
                name = re.sub(r"\W", "", cite)
                (folder / f"{name}.yaml").write_text(head + indent(logic.rstrip() + "\n", " " * 6))
        return Edition(Version(load_rulebook(root)))

    def faults(self, text):
        with pytest.raises(RuletraceError) as caught:
            self.edition(text).program("venue")
        return caught.value.diagnostics

    def run(self, text, *happenings, observer=None):
        """The decisions on those events, or on one order to buy 10 at 2.00."""
        day = events.Day(time=clock.instant(DATE), venue="venue", date=DATE)
        stream, plain = [day, *(happenings or [self.order()])], self.edition(text)
        tuned = Edition(plain.version, tuned=True)
        # Every construct and every fault is thus tried on the tuned program too.
        try:
            decisions = list(Engine(plain, observer=observer).run(stream))
        except RuletraceError as error:
            with pytest.raises(RuletraceError) as caught:
                list(Engine(tuned).run(stream))
            assert caught.value.diagnostics[0].message[:30] == error.diagnostics[0].message[:30]
            raise
        assert list(Engine(tuned).run(stream)) == decisions
        return decisions

    def replay(self, text, *records, suffix=".jsonl", **options):
        """The decisions on events as a file has them. Each is at 10:00:00 unless it says otherwise."""
        edition, path = self.edition(text), self._root / f"events{suffix}"
        lines = (
            r if isinstance(r, str) else json.dumps(r if "date" in r else {"time": "10:00:00"} | r) for r in records
        )
        path.write_text("".join(f"{line}\n" for line in lines))
        day, *rest = read_events([path], "venue", DATE, glossary=edition.glossary, **options)
        return self.run(text, *([day] if day.date != DATE else []), *rest)

    def reasons(self, text, *happenings):
        return [decision.reason for decision in self.run(text, *happenings) if decision.reason is not None]

    def value(self, expression):
        """An expression about `order`, as a text shows it."""
        return self.reasons(f'on arrival of [order]\nlet it = {expression}\nthen alert on order because "{{it}}"')[0]

    @staticmethod
    def order(id="A", side="buy", qty=10, price="2.00", ms=0, **more):
        more = more if "legs" in more else {"symbol": CALLS[0], **more}
        time = OPEN + ms * clock.MILLISECOND
        return events.NewOrder(
            time=time, line=2, file="day", id=id, side=side, qty=qty, price=parse_price(price), **more
        )

    def spread(self, sides=("buy", "sell"), **more):
        return self.order(legs=tuple(events.LegTerms(*leg, 1) for leg in zip(CALLS, sides, strict=True)), **more)

    @staticmethod
    def tick(ms):
        return events.Clock(time=OPEN + ms * clock.MILLISECOND)

    @staticmethod
    def platform(name):
        return events.ClassTerms(time=OPEN, symbol="XYZ", fields={"platform": name})

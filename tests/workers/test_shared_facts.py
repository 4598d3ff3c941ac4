"""Declared words on workers: the same bytes, on one process where a clause reaches beyond its class."""

import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main

WORDS = """\
kind desk, named by order.desk
an order may have memo: text
a series may have lot: quantity = 1
event rumour has symbol: class, heat: number
event siren
decision notice has symbol: class, total: number
"""
COUNTING = """\
remember sizes of {kind}: list of quantity = [], {keeping}
on arrival of [single]
let it = {thing}
{test}then add single.qty * single.series.lot to it.sizes
     alert on single because "{{single.memo}} {{sum of it.sizes}}"
on event [rumour]
then write notice with symbol class and total rumour.heat
"""


def counting(kind, thing, keeping="for 3s"):
    return COUNTING.format(kind=kind, thing=thing, keeping=keeping, test="when it exists\n" * ("." in thing))


def stream():
    for date in ("2026-03-02", "2026-03-03"):
        yield {"type": "day", "venue": "venue", "date": date}
        for at, symbol in enumerate(["AAA", "BBB", "CCC", "DDD"] * 5):
            on = {"time": f"10:00:{at:02}", "symbol": symbol}
            yield on | {"type": "series", "lot": 1 + at % 3}
            yield on | {"type": "rumour", "heat": f"{at}.5"}
            yield {"time": on["time"], "type": "siren"}
            terms = {"side": "buy", "qty": 1 + at, "price": 1, "mpid": "F1", "desk": "D", "memo": "m"}
            yield on | {"type": "order", "id": f"{date}-{at}"} | terms


@pytest.mark.parametrize(
    ("logic", "reason"),
    [
        (counting("class", "class"), None),
        (counting("class", "class", "across days"), None),
        (counting("sender", "single.sender"), None),
        (counting("sender", "single.sender", "across days"), "shared by classes and kept across days"),
        (counting("venue", "venue"), "reaches beyond one class, to `venue`"),
        (counting("desk", "single.desk"), "reaches beyond one class, to `desk`"),
        ('on event [siren]\nthen publish "siren" for the class', "a `siren` event is about every class"),
        ('on event [rumour]\nthen for each class: publish "x" for the class', "reaches beyond one class, to `venue`"),
    ],
)
def test_workers_give_the_same_bytes(draft2, tmp_path, logic, reason):
    (events := tmp_path / "events.jsonl").write_text("".join(json.dumps(event) + "\n" for event in stream()))
    root = draft2.edition(WORDS + logic).version.rulebook.root
    for format in ("jsonl", "csv", "text") if "of class" in logic else ("jsonl",):
        words = ["run", str(events), "--rulebook", str(root), "--format", format]
        one, two = (CliRunner().invoke(main, words + more) for more in ([], ["--workers", "2"]))
        assert (one.exit_code, two.exit_code, two.stdout) == (0, 0, one.stdout) and one.stdout.count("\n") > 39
        assert reason in two.stderr if reason else "one process" not in two.stderr

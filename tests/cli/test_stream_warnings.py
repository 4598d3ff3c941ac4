"""What every command that replays events says of a stream that is probably not what was meant."""

import json

import pytest
from click.testing import CliRunner

import ruletrace
from ruletrace.cli.main import main

CALL = "XYZ260618C00050000"


def day(date="2026-03-02", venue="arca-options"):
    return {"type": "day", "venue": venue, "date": date}


def at_ten(type, **fields):
    return {"time": "10:00:00", "type": type, **fields}


def opens(symbol="XYZ"):
    return at_ten("state", symbol=symbol, state="open")


def order(id="A", symbol=CALL, **fields):
    return at_ten("order", id=id, symbol=symbol, side="buy", qty=1, price="1.00", **fields)


def stock(symbol):
    return at_ten("underlying_trade", symbol=symbol, price="50.00")


def spread(sold):
    legs = [{"symbol": CALL, "side": "buy", "ratio": 1}, {"symbol": sold, "side": "sell", "ratio": 1}]
    return at_ten("order", id="A", legs=legs, side="buy", qty=1, price="1.00")


OPTIONS = day(venue="american-options")
DOUBTFUL = {
    "never opened": ([day(), order(tif="ioc"), order("B")], "`XYZ`, which never opened on 2026-03-02", 2),
    "misspelt": ([day(), opens("XYX"), order()], "`XYX` opened and got no orders", 3),
    "opened on one day only": ([day(), opens(), order(), day("2026-03-03"), order("B")], "opened on 2026-03-03", 5),
    "before a filing": ([day("2022-11-15"), opens(), order(), day("2022-11-16")], "`--as-of 2022-11-15`", 1),
    "expired": ([day("2026-06-22"), opens(), order(), order("B")], f"`{CALL}`, which had expired", 3),
    "an expired leg": ([OPTIONS, opens(), spread("XYZ260220C00050000")], "`XYZ260220C00050000`, which had", 3),
    "late": ([day(), opens(), order(), at_ten("close"), order("B"), order("C")], "after the `close`", 5),
    "stock": ([day(), opens(), stock("XYZ.B"), stock("XYZ.B"), order()], "`XYZ.B` reached no class", 3),
    "another stock": (
        [day(), at_ten("class", symbol="XYZ", underlying="S"), opens(), stock("XYZ"), order()],
        "`XYZ` r",
        4,
    ),
    "weekend": ([day("2026-03-07"), opens(), order(), day("2026-03-08")], "2026-03-07 is a Saturday", 1),
}
SOUND = {
    "opened later": [day(), order(tif="ioc"), at_ten("clock"), opens()],
    "one series opened": [day(), opens(CALL), order()],
    "opened by its stock": [
        OPTIONS,
        order(),
        at_ten("quote", id="Q", symbol=CALL, bid="2.00", bid_qty=1, ask="2.10", ask_qty=1),
        at_ten("underlying_quote", symbol="XYZ", bid="49.99", ask="50.01"),
        stock("XYZ"),
    ],
    "the day of the filing": [day("2022-11-16"), opens(), order()],
    "the day of the expiry": [day("2026-06-18"), opens(), order()],
    "a named stock": [day(), at_ten("class", symbol="XYZ", underlying="XYZ.B"), opens(), stock("XYZ.B"), order()],
    "the day after a close": [day(), opens(), at_ten("close"), day("2026-03-03"), opens(), order()],
}
COMMANDS = {
    "run": "run {}",
    "workers": "run {} --workers 2 --format jsonl",
    "explain": "explain {} --order A",
    "audit": "audit {} --observed {}.observed",
    "diff": "diff rotational-quote --events {}",
}


@pytest.fixture
def written(tmp_path):
    def written(events):
        path = tmp_path / "day.jsonl"
        path.write_text("".join(json.dumps(event) + "\n" for event in events))
        (tmp_path / "day.jsonl.observed").write_text(json.dumps(at_ten("accept", order="A")))
        return path

    return written


def warnings_of(command, path):
    result = CliRunner().invoke(main, [word.format(path) for word in command.split()], catch_exceptions=False)
    assert result.exit_code < 2, result.stderr
    return result.stderr.split("warning: ")[1:]


@pytest.mark.parametrize(("events", "words", "line"), DOUBTFUL.values(), ids=DOUBTFUL)
def test_a_doubtful_stream_gets_one_warning(written, events, words, line):
    (warning,) = warnings_of("run {}", written(events))
    assert words in warning
    assert f"day.jsonl:{line}\n" in warning


@pytest.mark.parametrize("command", ["run", "explain"])
@pytest.mark.parametrize("events", SOUND.values(), ids=SOUND)
def test_a_sound_stream_gets_none(written, events, command):
    assert warnings_of(COMMANDS[command], written(events)) == []


@pytest.mark.parametrize("command", COMMANDS.values(), ids=COMMANDS)
def test_every_command_gives_them_all(written, command):
    events = [day("2022-11-13"), stock("ABC"), order(symbol="XYZ220617C00050000"), at_ten("close"), order("B")]
    found = "".join(warnings_of(command, written(events)))
    for words in ("--as-of", "is a Sunday", "had expired", "after the `close`", "never opened", "no class with orders"):
        assert found.count(words) == 1, words


@pytest.mark.parametrize("option", ["--as-of 2022-11-15", "--before any-size-trade"])
def test_choosing_the_rules_ends_the_warning_about_a_filing(written, option):
    assert warnings_of("run {} " + option, written([day("2022-11-15"), opens(), order()])) == []


def test_input_without_a_date_is_not_earlier_than_anything(written):
    assert warnings_of("run {} --venue arca-options", written([opens(), order()])) == []


def test_rules_that_need_no_opening_do_not_ask_for_one(written, tmp_path):
    CliRunner().invoke(main, ["init", str(tmp_path / "book")])
    assert warnings_of(f"run {{}} --rulebook {tmp_path}/book", written([day(venue="maple-exchange"), order()])) == []


def test_the_python_api_warns_too(written):
    with pytest.warns(UserWarning, match="never opened"):
        list(ruletrace.run(ruletrace.load_rulebook(), written([day(), order()])))

import pytest
from fix_writer import framed

from bundled_words import read_events
from ruletrace.diagnostic import RuletraceError


def order(number, separator):
    terms = [(11, f"A{number}"), (55, "XYZ"), (54, 1), (38, 10), (40, 2), (44, "1.00"), (60, "20260302-15:00:00")]
    return framed([(35, "D"), (49, "FIRM"), (56, "AMXO"), (34, number + 1), *terms], separator)


@pytest.mark.parametrize("separator", ["\x01", "|", "^A", ";"])
def test_a_log_with_no_line_ends_is_read_whole(tmp_path, separator):
    (tmp_path / "log").write_text("".join(order(number, separator) for number in range(2000)))
    _, *orders = read_events([tmp_path / "log"], venue="american-equities")
    assert [(event.id, event.line) for event in orders] == [(f"A{number}", 1) for number in range(2000)]


def test_one_endless_message_is_still_refused(tmp_path):
    (tmp_path / "log").write_text(order(0, "|") + "8=FIX.4.2|58=" + "x" * 200_000)
    with pytest.raises(RuletraceError, match="longer than 65,536"):
        list(read_events([tmp_path / "log"], venue="american-equities"))

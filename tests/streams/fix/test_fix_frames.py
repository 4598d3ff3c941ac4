"""A line that looks like one sound message is taken whole. That must never differ from searching it."""

from hypothesis import given
from hypothesis import strategies as st

from ruletrace.streams.fix.frames import _searched, frames

FIELDS = ["35=D", "11=A", "58=a=b", "58=8=FIX.4.2", "10=001", "58=caf\u00e9", "stray", "", "8=FIX.4.2", "9=5"]


@given(
    st.lists(st.sampled_from(FIELDS), min_size=1, max_size=5),
    st.sampled_from(["", "09:30:00 in ", "35=D|11=B| "]),
    st.sampled_from(["", " ok", "8=FIX.4.2\x0135=D"]),
    st.sampled_from([(0, 0), (0, 0), (1, 0), (0, 1)]),
)
def test_the_quick_way_finds_what_the_search_does(fields, before, after, errors):
    body = "".join(f"{field}\x01" for field in (*fields, "55=XYZ"))
    wire = f"8=FIX.4.2\x019={len(body.encode()) + errors[0]}\x01{body}"
    line = f"{before}{wire}10={(sum(wire.encode()) + errors[1]) % 256:03}\x01{after}"
    assert list(frames(line + "\n")) == list(_searched(line))

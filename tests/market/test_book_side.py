from dataclasses import dataclass

from hypothesis import given
from hypothesis import strategies as st

from ruletrace.market.book_side import BookSide


@dataclass(eq=False)
class Entry:
    working_price: int
    displayed: bool = True


def bids(*entries):
    side = BookSide(highest_first=True)
    for entry in entries:
        side.add(entry)
    return side


def test_an_empty_side_has_no_price():
    side = bids()
    assert (side.top, side.shown, side.at(None), side.at(5), side.reaches(-100)) == (None, None, [], [], False)


def test_a_hidden_entry_sets_the_top_but_is_not_shown():
    side = bids(Entry(5), Entry(7, displayed=False))
    assert (side.top, side.shown) == (7, 5)


def test_a_price_of_zero_is_a_price():
    side = bids(zero := Entry(0), Entry(-1))
    assert (side.top, side.shown, side.at(0)) == (0, 0, [zero])


def test_a_restored_entry_gets_its_place_back():
    side = bids(first := Entry(5), second := Entry(5, displayed=False))
    level = side.at(5)
    side.remove(first)
    assert side.shown is None
    side.add(first)
    side.arrange(level)
    assert (side.at(5), side.shown) == ([first, second], 5)


prices = st.integers(-3, 3)


@given(st.booleans(), st.lists(st.builds(Entry, prices, st.booleans()) | st.integers(0, 20), max_size=30), prices)
def test_it_agrees_with_a_sorted_list(highest_first, changes, limit):
    """A change is an entry to add, or the position of one to remove."""
    side, plain, sign = BookSide(highest_first), [], -1 if highest_first else 1
    for change in changes:
        if isinstance(change, Entry):
            side.add(change)
            plain = sorted([*plain, change], key=lambda entry: sign * entry.working_price)
        elif plain:
            side.remove(plain.pop(change % len(plain)))
        within = [entry for entry in plain if sign * entry.working_price <= sign * limit]
        assert list(side.entries()) == plain
        assert side.top == next((entry.working_price for entry in plain), None)
        assert side.shown == next((entry.working_price for entry in plain if entry.displayed), None)
        assert side.displayed_at_best() == [e for e in plain if e.displayed and e.working_price == side.shown]
        assert side.at(limit) == [entry for entry in plain if entry.working_price == limit]
        assert (list(side.entries_to(limit)), side.reaches(limit)) == (within, bool(within))

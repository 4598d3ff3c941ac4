from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.market.clearing import Clearing, clear

SIDES = st.lists(st.tuples(st.integers(-4, 4), st.integers(0, 5)), max_size=6)


def by_trying_every_price(bids, offers):
    buying = sorted((limit for limit, qty in bids for _ in range(qty)), reverse=True)
    selling = sorted(limit for limit, qty in offers for _ in range(qty))
    volumes = {
        price: min(sum(limit >= price for limit in buying), sum(limit <= price for limit in selling))
        for price in range(-5, 6)
    }
    most = max(volumes.values())
    if not most:
        return None
    prices = [price for price, volume in volumes.items() if volume == most]
    return most, min(prices), max(prices), max(buying[most:], default=None), min(selling[most:], default=None)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(SIDES, SIDES)
def test_agrees_with_trying_every_price(bids, offers):
    assert clear(bids, offers) == by_trying_every_price(bids, offers)


def test_nothing_trades_unless_the_sides_meet():
    assert clear([(99, 5)], [(100, 5)]) is None
    assert clear([(99, 5)], []) is None


def test_a_full_match_trades_anywhere_between_the_limits():
    assert clear([(115, 10)], [(100, 10)]) == Clearing(10, 100, 115, None, None)


def test_partly_filled_and_uncrossed_interest_both_count_as_unfilled():
    assert clear([(110, 8), (115, 5)], [(120, 1), (100, 10)]) == Clearing(10, 100, 110, 110, 120)


def test_a_fractional_price_stays_exact():
    third = Fraction(1, 3)
    assert clear([(third, 2)], [(third, 1)]) == Clearing(1, third, third, third, None)

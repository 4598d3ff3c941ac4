from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.market import leg_search, leg_sums
from ruletrace.market.leg_prices import LegRange, TooHard, leg_prices, nearest_net

repeatable = settings(derandomize=True, database=None, deadline=None, max_examples=150)


@st.composite
def small_legs(draw):
    count = draw(st.integers(1, 5))
    ratios = draw(st.sampled_from([(1,), (1, 2, 3), (2, 3, 4, 6), (1, 7, 33, 100), (1, 99_991, 100_003)]))
    legs = []
    for _ in range(count):
        weight = draw(st.sampled_from(ratios)) * draw(st.sampled_from([1, -1]))
        low = draw(st.integers(-5, 5))
        width = draw(st.integers(0, (20, 20, 8, 4, 2)[count - 1]))
        legs.append(LegRange(weight, low, low + width, draw(st.integers(-30, 50))))
    return tuple(legs)


def net_of(legs, prices):
    return sum(leg.weight * price for leg, price in zip(legs, prices, strict=True))


def distance(legs, prices):
    return sum((2 * price - leg.twice_aim) ** 2 for leg, price in zip(legs, prices, strict=True))


def best_by_net(legs):
    every = product(*(range(leg.low, leg.high + 1) for leg in legs))
    worst_first = sorted(every, key=lambda prices: (distance(legs, prices), prices), reverse=True)
    return {net_of(legs, prices): prices for prices in worst_first}


def wide(weights):
    return tuple(LegRange(weight, 1, 100_000, 90_000 + 1_111 * index) for index, weight in enumerate(weights))


@repeatable
@given(small_legs(), st.data())
def test_leg_prices_agree_with_brute_force(legs, data):
    best = best_by_net(legs)
    near = data.draw(st.sampled_from(sorted(best)))
    for net in range(near - 3, near + 4):
        assert leg_prices(legs, net) == best.get(net)


@repeatable
@given(small_legs(), st.data())
def test_nearest_net_agrees_with_brute_force(legs, data):
    nets = sorted(best_by_net(legs))
    target, low, high = (data.draw(st.integers(nets[0] - 3, nets[-1] + 3)) for _ in range(3))
    for first, last in (low, high), (high, low), (nets[0], nets[-1]):
        allowed = [net for net in nets if first <= net <= last]
        assert nearest_net(legs, target, first, last) == min(allowed, key=lambda net: abs(net - target), default=None)


def test_a_net_inside_the_derived_range_may_have_no_leg_prices():
    legs = (LegRange(2, 200, 220, 420), LegRange(-3, 100, 110, 210))
    assert leg_prices(legs, 139) is None
    assert leg_prices(legs, 140) == (220, 100)
    assert nearest_net(legs, 139, 70, 140) == 138
    assert nearest_net(legs, 139, 139, 150) == 140
    assert nearest_net(legs, 139, 139, 139) is None


def test_equally_near_prices_go_to_the_smaller_first_leg():
    assert leg_prices((LegRange(1, 200, 220, 420), LegRange(-1, 100, 110, 210)), 106) == (210, 104)
    assert leg_prices((LegRange(1, 200, 220, 420), LegRange(1, 100, 110, 210)), 316) == (210, 106)


def test_an_empty_range_has_no_solution():
    legs = (LegRange(1, 1, 100, 50), LegRange(1, 5, 4, 9))
    assert leg_prices(legs, 30) is None
    assert nearest_net(legs, 30, 0, 200) is None


def test_a_lopsided_ratio_moves_the_small_leg_far_from_its_aim():
    legs = (LegRange(1, 1, 10**9, 10_000), LegRange(-1000, 1, 10**9, 200))
    assert leg_prices(legs, 5_400 - 100_000) == (5_400, 100)
    assert leg_prices(legs, 5_600 - 100_000) == (4_600, 99)


@pytest.mark.parametrize(
    "weights",
    [
        (1, -1) * 6,
        (1, -2, 3) * 4,
        (33, -100) * 6,
        (1, -1000) * 6,
        (2, -4, 6, -8, 10, -12, 14, -16, 18, -20, 22, 3),
        (101, -211, 307, -401, 503, -601, 701, -809, 907, -997, 53, -13),
    ],
)
@pytest.mark.parametrize("away", [0, 499, -123_457])
def test_twelve_wide_legs_get_valid_prices(weights, away):
    legs = wide(weights)
    net = net_of(legs, [leg.twice_aim // 2 for leg in legs]) + away
    assert nearest_net(legs, net, net - 5, net + 5) == net
    prices = leg_prices(legs, net)
    assert net_of(legs, prices) == net
    assert all(leg.low <= price <= leg.high for leg, price in zip(legs, prices, strict=True))


def test_huge_unrelated_ratios_are_refused_rather_than_guessed():
    legs = wide([10**9 + 7 * index**3 for index in range(12)])
    with pytest.raises(TooHard):
        nearest_net(legs, 10**14 + 12_345, 0, 10**16)


def test_a_search_that_runs_out_of_work_still_reports_an_impossible_net(monkeypatch):
    monkeypatch.setattr(leg_search, "_MOST_WORK", 0)
    legs = (LegRange(3, 0, 50, 7), LegRange(5, 0, 50, 7), LegRange(7, 0, 50, 7))
    assert leg_prices.__wrapped__(legs, 4) is None
    with pytest.raises(TooHard):
        leg_prices.__wrapped__(legs, 100)


def test_listing_sums_agrees_with_the_bit_set(monkeypatch):
    legs = (LegRange(7, 0, 4, 0), LegRange(-11, 0, 3, 0), LegRange(30, 0, 5, 0))
    expected = [nearest_net(legs, target, -50, 200) for target in range(-50, 200)]
    monkeypatch.setattr(leg_sums, "_MOST_BITS", 0)
    assert [nearest_net.__wrapped__(legs, target, -50, 200) for target in range(-50, 200)] == expected

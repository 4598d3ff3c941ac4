from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ruletrace.market.claims import Claim, combined, in_turn, paired


def plain(claims):
    return [(claim.order, claim.qty) for claim in claims]


@pytest.mark.parametrize(
    ("qty", "shares"), [(-1, []), (0, []), (3, [("a", 3)]), (6, [("a", 4), ("b", 2)]), (20, [("a", 4), ("b", 5)])]
)
def test_each_claim_is_met_in_turn(qty, shares):
    assert plain(in_turn(qty, [Claim("a", 4), Claim("empty", 0, least=0), Claim("b", 5)])) == shares


@pytest.mark.parametrize(("qty", "shares"), [(4, [("small", 4)]), (5, [("large", 5)])])
def test_a_claim_is_passed_over_rather_than_given_less_than_its_least(qty, shares):
    assert plain(in_turn(qty, [Claim("large", 9, least=5), Claim("small", 4)])) == shares


def test_shares_combine_in_order_of_first_mention():
    assert plain(combined([Claim("b", 0), Claim("a", 2), Claim("c", 0), Claim("b", 1), Claim("a", 3)])) == [
        ("b", 1),
        ("a", 5),
    ]


def test_two_sides_pair_off_in_turn():
    pairs = paired([Claim("a", 5), Claim("b", 4)], [Claim("x", 2), Claim("empty", 0), Claim("y", 6)])
    assert list(pairs) == [("a", "x", 2), ("a", "y", 3), ("b", "y", 3)]


claims = st.lists(st.integers(0, 9), max_size=6).map(lambda sizes: [Claim(*each) for each in enumerate(sizes)])


@given(claims, claims)
def test_pairing_serves_each_side_in_turn_up_to_the_smaller_total(ones, others):
    pairs = list(paired(ones, others))
    total = min(sum(claim.qty for claim in side) for side in (ones, others))
    for position, side in enumerate((ones, others)):
        got = Counter()
        for pair in pairs:
            got[pair[position]] += pair[2]
        assert list(got.items()) == plain(in_turn(total, side))

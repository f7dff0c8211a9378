import pytest

from asalbp.domain.question import PREFERENCES
from asalbp.engines.encoding import Encoding
from tests.engines.preferences.checks import (
    check_both_ends,
    check_evening,
    check_gains,
    check_passes,
    check_solve,
    question_of,
)


@pytest.mark.parametrize("prefer", PREFERENCES)
def test_solve_proves_the_preference(prefer):
    for seed in range(200):
        check_solve(seed, prefer)


@pytest.mark.parametrize("prefer", PREFERENCES)
def test_a_pass_from_either_end_finds_the_least_cost_and_never_claims_more(prefer):
    for seed in range(1000, 1500):
        check_passes(seed, prefer)


@pytest.mark.parametrize("prefer", PREFERENCES)
def test_both_ends_agree_on_bigger_graphs(prefer):
    for seed in range(4000, 4060):
        check_both_ends(seed, prefer)


def test_every_gain_is_the_best_for_its_moves():
    for seed in range(2000, 2200):
        check_gains(seed)


def test_the_evening_keeps_the_optimum_and_builds_no_idle_copy():
    for seed in range(3000, 3200):
        check_evening(seed)


@pytest.mark.parametrize("seed", [1090, 1606, 1762])
def test_gains_where_only_an_empty_route_is_left(seed):
    assert not Encoding(question_of(seed, "fewest-moves")).nodes
    check_gains(seed)

import pytest

from asalbp.analysis.route_worth import RouteWorth
from asalbp.views.conclusions import (
    check_sentence,
    comparison_sentence,
    cost_of_insisting,
    next_step_sentence,
    worth_sentence,
)
from tests.made_up import fastest, fewest, no_line

STAIRCASE = [fastest(4, 120), fastest(5, 83), fastest(6, 80), fastest(6, 80, max_stations=7), fastest(8, 61, bound=60)]


@pytest.mark.parametrize(
    ("second", "sentence"),
    [
        (fastest(6, 80), "The same 6 stations can run at 80 instead of 81: 1.3% more output."),
        (fastest(5, 90), "5 stations instead of 6 can run at 90 instead of 81: 10.0% less output."),
        (fewest(7, 81), "The same cycle time of 81 takes 7 stations instead of 6."),
        (fastest(6, 81), "Both have 6 stations at 81: neither is ahead."),
        (fastest(1, 0), "1 station instead of 6 can run at 0 instead of 81."),
    ],
)
def test_comparison_sentence(second, sentence):
    assert comparison_sentence(fewest(6, 81), second) == sentence


@pytest.mark.parametrize(
    "pair",
    [
        (fewest(6, 81, bound=5), fastest(6, 80)),
        (fewest(6, 81), fastest(6, 80, bound=79)),
        (fewest(6, 81), fewest(7, 81, bound=6)),
        (fewest(6, 81, bound=5), fewest(6, 81, bound=5)),
    ],
)
def test_an_unproven_difference_is_never_a_fact(pair):
    for sentence in (comparison_sentence(*pair), worth_sentence(RouteWorth(*pair, {}))):
        assert sentence.startswith("The best lines found suggest that ")
        assert "not proven" in sentence


@pytest.mark.parametrize(
    ("joint", "lightest", "words"),
    [
        (fewest(4, 55), fewest(5, 55), "together saves 1 station: 4 instead of 5."),
        (fastest(4, 50), fastest(4, 55), "together allows 50 s instead of 55 s: 10.0% more output."),
        (fewest(4, 55), fewest(4, 55), "as good as any here: 4 stations either way."),
        (fewest(9, 30), no_line(30), "cannot meet this cycle time"),
        (fewest(9, 30), None, "not been worked out"),
    ],
)
def test_worth(joint, lightest, words):
    assert words in worth_sentence(RouteWorth(joint, lightest, {}), "s")


@pytest.mark.parametrize(
    ("forced", "joint", "cost"),
    [
        (fewest(4, 55), fewest(4, 55), "Nothing"),
        (fewest(5, 55), fewest(4, 55), "1 station more"),
        (fastest(4, 56), fastest(4, 54), "2 s more"),
        (fewest(6, 55, bound=5), fewest(4, 55), "1 to 2 stations more; not proven"),
        (fewest(5, 55), fewest(5, 55, bound=4), "0 to 1 station more; not proven"),
        (no_line(30), fewest(9, 30), "Cannot meet the cycle time"),
        (None, fewest(9, 30), "Not worked out"),
    ],
)
def test_cost_of_insisting(forced, joint, cost):
    assert cost_of_insisting(forced, joint, "s") == cost


@pytest.mark.parametrize(
    ("result", "sentence"),
    [
        (fewest(6, 81), "2 s more saves a station. The same 6 stations can run at 80 s."),
        (fewest(5, 83), "37 s more saves a station. 1 more station can bring it down to 80 s."),
        (fastest(6, 80), "3 s more saves a station. 2 more stations can bring it down to 61 s, perhaps less."),
        (fewest(8, 61, bound=7), "19 s more saves 2 stations; less may do."),
        (fewest(4, 130), "The same 4 stations can run at 120 s."),
    ],
)
def test_next_step(result, sentence):
    assert next_step_sentence(STAIRCASE, result, "s") == sentence


def test_next_step_without_a_unit():
    assert next_step_sentence(STAIRCASE, fewest(6, 81)).startswith("A cycle longer by 2 saves a station.")


def test_the_check_says_whether_the_two_agree():
    own = fewest(6, 81)
    assert check_sentence(own, fewest(6, 81)) == "MM and the search engine agree: 6 stations, proven best by both."
    assert check_sentence(own, fewest(7, 81)).startswith("The two disagree")
    assert check_sentence(own, fewest(7, 81, bound=6)) == (
        "No contradiction, but not both have a proof: "
        "MM has 7 stations (at least 6), and the search engine 6 stations, proven best."
    )

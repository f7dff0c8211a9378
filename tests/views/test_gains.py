from decimal import Decimal

from asalbp.solving.moves import Gain
from asalbp.views.gains import gain_chart, gain_text, next_gain_text
from tests.made_up import fastest, fewest

TODAY, BETTER, BEST = fastest(4, 70, bound=50), fastest(4, 60, bound=50), fastest(4, 52, bound=50)
GAINS = [
    Gain(0, TODAY, Decimal(70)),
    Gain(1, BETTER, Decimal(60)),
    Gain(2, BETTER, Decimal(55)),
    Gain(3, BEST, Decimal(50)),
]


def test_only_a_proven_point_is_called_the_best():
    assert [gain_text(gain, "s") for gain in GAINS[:3]] == [
        "No moves: 70 s, proven best",
        "At most 1 move: 60 s, proven best",
        "At most 2 moves: 60 s found; 55 s is not ruled out",
    ]


def test_more_moves_gain_nothing_only_if_that_is_proven():
    assert next_gain_text(GAINS, GAINS[1], "s") == "With 2 more moves, 52 s would do."
    assert next_gain_text(GAINS, GAINS[3], "s") == "No better line was found with more moves."
    proven = Gain(5, fewest(3, 60), 3)
    assert next_gain_text([proven], proven, "s") == "More moves gain nothing."


def test_the_chart_tells_proven_points_from_others_and_each_column_has_its_moves():
    columns, band, points, _ = gain_chart(GAINS, GAINS[1], TODAY, "s").data
    assert list(columns.customdata) == [0, 1, 2, 3]
    assert (list(band.x), list(band.base), list(band.y)) == ([2, 3], [55, 50], [5, 2])
    assert list(points.marker.symbol) == ["circle", "circle", "circle-open", "circle-open"]

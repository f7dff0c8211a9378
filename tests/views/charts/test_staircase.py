from decimal import Decimal

import pytest

from asalbp.domain.result import Result
from asalbp.files.samples import SAMPLES
from asalbp.views.charts.staircase import staircase_chart
from asalbp.views.palette import route_colours
from tests.lamp import AT_55
from tests.made_up import fastest, fewest

LAMP = SAMPLES[0].graph
STAIRCASE = [
    fastest(count, time, bound, work=200, routes={"Head": "Screwed"})
    for count, time, bound in [(1, 200, None), (2, 102, None), (3, 70, 67), (4, 50, None), (5, 42, None)]
]


def chart(span=(2, 5), **marks):
    figure = staircase_chart(AT_55, STAIRCASE, span, **marks)
    return figure.layout, {trace.name: trace for trace in figure.data}


def test_each_step_in_view_has_its_efficiency_and_routes():
    steps = chart()[1]["Steps"]
    assert (steps.x, steps.y, steps.customdata) == ((102, 70, 50, 42), (2, 3, 4, 5), (2, 3, 4, 5))
    assert "98.0" in steps.text[0]
    assert route_colours(LAMP)["Head", "Screwed"] in steps.text[0]
    assert "Head: Screwed" in steps.hovertext[0]
    assert "35.3 an hour" in steps.hovertext[0]


def test_the_columns_to_click_cover_each_step_to_the_next():
    layout, traces = chart()
    columns = traces["Columns"]
    ends = [start + width for start, width in zip(columns.base, columns.x, strict=True)]
    assert ends == pytest.approx([layout.xaxis.range[1], 102, 70, 50])


def test_an_unproven_step_has_a_band_from_its_bound():
    band = chart()[1]["Not proven"]
    assert (band.base, band.x, band.y) == ((67,), (3,), (3.5,))


def test_the_most_efficient_step_is_one_in_view():
    assert chart()[1]["Most efficient"].y == (4,)
    assert chart((2, 3))[1]["Most efficient"].y == (2,)


def test_the_current_line_is_marked_and_in_view():
    layout, traces = chart(current=fewest(2, 190))
    assert (traces["This line"].x, traces["This line"].y) == ((190,), (2,))
    assert layout.xaxis.range[1] > 190


@pytest.mark.parametrize(
    ("takt", "label", "lines"), [(60, "Takt 60 s", 1), (9, "← Takt 9 s", 0), (900, "Takt 900 s →", 0)]
)
def test_the_takt_is_marked_or_pointed_at(takt, label, lines):
    layout, _ = chart(takt=Decimal(takt))
    assert (layout.annotations[0].text, len(layout.shapes)) == (label, lines)


def test_steps_without_a_line_say_whether_one_may_exist():
    lineless = [
        Result.without_line(AT_55.with_stations(count), "search", reason) for count, reason in ((1, "no"), (2, ""))
    ]
    figure = staircase_chart(AT_55, [*lineless, *STAIRCASE[2:]])
    assert [(each.y, each.text) for each in figure.layout.annotations] == [
        (1, "No line exists with 1 station"),
        (2, "No line was found in time with 2 stations or fewer"),
    ]
    assert next(trace.y for trace in figure.data if trace.name == "Steps") == (3, 4, 5)

import html
from decimal import Decimal

import pytest

from asalbp import solve
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.views.charts.gantt import gantt
from asalbp.views.palette import COMMON_COLOUR, LIMIT_COLOUR, route_colours
from tests.lamp import AT_55, BONDED, LAMP, SCREWED


def traces(figure):
    return {trace.name: trace for trace in figure.data}


def one_task_a_station(count, name=""):
    graph = SGraph(tuple(Node(str(task), Decimal(5), name=name) for task in range(count)))
    return Question.ask(graph, 5), solve(graph, cycle_time=5, engine="rules")


def test_tasks_and_idle_time_fill_each_station_to_the_cycle_time():
    figure = gantt(AT_55, SCREWED)
    bars = sorted(bar for trace in figure.data[:-1] for bar in zip(trace.y, trace.base, trace.x, strict=True))
    assert [bar[1:] for bar in bars if bar[0] == 2] == [(0, 14), (14, 18), (32, 20), (52, 3)]
    assert sum(length for _, _, length in bars) == 4 * 55
    assert figure.layout.shapes[0].x0 == figure.layout.shapes[0].x1 == 55


def test_bars_are_coloured_by_route():
    bars = traces(gantt(AT_55, SCREWED))
    assert list(bars) == ["Common tasks", "Head: Screwed", "Idle", "Figures"]
    assert bars["Common tasks"].marker.color == COMMON_COLOUR
    assert bars["Head: Screwed"].marker.color == route_colours(LAMP)["Head", "Screwed"]
    assert (
        bars["Head: Screwed"].hovertext[0]
        == "<b>Task 6: Fit head bracket</b><br>Takes 20 s, from 32 to 52<br>Station 2<br>Head: Screwed"
    )


def test_upright_swaps_the_axes():
    rows, upright = gantt(AT_55, SCREWED), gantt(AT_55, SCREWED, upright=True)
    assert [(t.y, t.x, "v") for t in rows.data[:-1]] == [(t.x, t.y, t.orientation) for t in upright.data[:-1]]
    assert upright.layout.shapes[0].y0 == upright.layout.shapes[0].y1 == 55


def test_two_lines_can_share_a_scale():
    faster = solve(LAMP, cycle_time=30, engine="rules")
    first, second = (gantt(AT_55, line, same_scale_as=[BONDED, faster]).layout for line in (BONDED, faster))
    assert (first.xaxis.range, first.yaxis.range, first.height) == (
        second.xaxis.range,
        second.yaxis.range,
        second.height,
    )


def test_labels_follow_the_width_of_the_chart():
    labels = [traces(gantt(AT_55, SCREWED, width=width))["Head: Screwed"].text[0] for width in (1000, 170, 70)]
    assert labels == ["Fit head bracket", "&#35;6", ""]


def test_a_long_subassembly_leaves_room_for_its_route_in_the_legend():
    graph = SGraph([Node("1", 5, "Drive " * 20, "Belt")])
    entry = gantt(Question.ask(graph, 5), solve(graph, cycle_time=5, engine="rules")).data[0].name
    assert entry.endswith("…: Belt")
    assert len(entry) < 50


def test_the_cycle_time_label_stays_inside_the_chart():
    question, fast = one_task_a_station(1)
    lines = [fast, solve(question.graph, cycle_time=500, engine="rules")]
    anchors = [gantt(question, line, same_scale_as=lines).layout.annotations[0].xanchor for line in lines]
    assert anchors == ["left", "right"]


@pytest.mark.parametrize("stations", [2, 20, 60])
def test_every_station_has_a_numbered_row_high_enough_for_text(stations):
    layout = gantt(*one_task_a_station(stations)).layout
    assert layout.yaxis.ticktext == tuple(str(number + 1) for number in range(stations))
    assert 16 <= (layout.height - layout.margin.t - layout.margin.b) / stations <= 80


@pytest.mark.parametrize("name", ["<b>x</b>", "$x$", "%{y}", "#000001", "a &amp; b", "=1+1"])
def test_a_name_is_only_text(name):
    bars = gantt(*one_task_a_station(1, name)).data[0]
    assert html.unescape(bars.text[0]) == name
    assert not any(special in bars.text[0] for special in ("<", "$", "%", "#0"))
    assert bars.text[0] in bars.hovertext[0]


PLANT = Question.ask(
    SGraph(
        (
            Node("1", Decimal(0), model_times={"Basic": 12, "Top": 24}, max_copies=2, measures={"Shelf": 3}),
            Node("2", Decimal(0), model_times={"Basic": 0, "Top": 16}, allowed_stations=(3,), measures={"Shelf": 5}),
        ),
        unit="s",
    ),
    10,
    demand={"Basic": 3, "Top": 1},
    station_limits={"Shelf": 4},
)
PLANT_LINE = Result.of(PLANT, Line({}, (("1",), (), ("2",)), (2, 1, 1)), "hand")


def test_a_doubled_station_is_one_row_twice_as_thick_and_an_empty_one_says_so():
    figure = gantt(PLANT, PLANT_LINE)
    bars = traces(figure)
    assert (bars["Tasks"].x, bars["Tasks"].y) == ((7.5, 4), (1.5, 4))
    assert figure.layout.yaxis.ticktext == ("1<br>built twice", "2", "3")
    assert bars["Idle"].text == ("", "Empty station", "")


def test_each_station_has_its_load_and_its_limited_measures_with_what_is_over_in_red():
    figures = traces(gantt(PLANT, PLANT_LINE))["Figures"]
    assert figures.text == ("Load", "15 s ÷ 2", "0 s", "4 s", "Shelf ≤ 4", "3", "0", "5")
    assert [colour == LIMIT_COLOUR for colour in figures.textfont.color] == [False] * 7 + [True]


def test_each_product_model_has_a_mark_or_its_own_bars():
    marks = traces(gantt(PLANT, PLANT_LINE))
    assert (marks["Basic"].x, marks["Top"].x) == ((6, 0, 0), (12, 0, 16))
    alone = traces(gantt(PLANT, PLANT_LINE, model="Basic"))
    assert (alone["Tasks"].x, "Top" in alone) == ((6,), False)


def test_restricted_tasks_and_those_that_break_a_rule_are_marked():
    marks = traces(gantt(PLANT, PLANT_LINE))
    assert [round(y) for name in ("Restricted", "Breaks a rule") for y in marks[name].y] == [4, 4]


@pytest.mark.parametrize("stations", [30, 400])
def test_the_chart_keeps_to_its_height_and_gives_up_bars_that_could_not_be_seen(stations):
    figure = gantt(*one_task_a_station(stations), height=500)
    assert figure.layout.height == 500
    assert figure.data[0].type == ("bar" if stations == 30 else "scatter")

from asalbp.analysis.route_worth import RouteWorth
from asalbp.domain.question import Question
from asalbp.views.differences import figure_differences, forced_route_table, route_differences, task_differences
from tests import made_up
from tests.lamp import BONDED, LAMP, SCREWED

PAIR = made_up.scenario("bonded", LAMP, BONDED), made_up.scenario("screwed", LAMP, SCREWED)


def rows(table):
    return table.to_numpy().tolist()


def test_key_figures_with_their_differences():
    figures = {label: cells for label, *cells in rows(figure_differences(*PAIR, "s"))}
    assert figures["Stations"] == ["5", "4", "−1"]
    assert figures["Cycle time (s)"] == ["55", "55", "–"]
    assert figures["Line efficiency"] == ["71.3%", "90.9%", "+19.6 points"]
    assert figures["Output an hour"][0] == "65.5"


def test_output_is_left_out_without_a_unit():
    assert "Output an hour" not in list(figure_differences(*PAIR, "")["Figure"])


def test_routes_and_tasks():
    assert rows(route_differences(*PAIR)) == [["Head", "Bonded", "Screwed"]]
    assert rows(task_differences(*PAIR))[:2] == [
        ["5", "Bond head and hold", "Station 3", "Not performed"],
        ["8", "Thread cable", "Station 4", "Station 3"],
    ]


def test_each_route_forced():
    worth = RouteWorth(SCREWED, BONDED, {("Head", "Bonded"): BONDED})
    assert rows(forced_route_table(Question.ask(LAMP, 55), worth)) == [
        ["Head", "Bonded", "38 s, lightest", "5 stations, proven best", "1 station more"],
        ["Head", "Screwed", "42 s", "–", "Not worked out"],
    ]

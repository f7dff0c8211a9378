import io
import random

import pytest

import asalbp
from asalbp.paths import app_root
from tests.plant import plant_graph
from tests.plant_exhaustive import optimum, told
from tests.strategies import random_plant_question

LAMP = asalbp.read(app_root() / "sample_graphs" / "desk-lamp.csv")


def test_todays_line_is_judged_with_its_violations_as_data():
    result = asalbp.evaluate(plant_graph(), cycle_time=30, station_limits={"Space": 3})
    assert (result.status, result.engine, result.loads) == ("invalid", "today", (35, 5, 15, 45))
    found = {(each["kind"], each["station"]) for each in result.to_dict()["violations"]}
    assert found == {("cycle_time", 1), ("allowed_stations", 1), ("station_limit", 1)}
    assert any("which is a guess: Station 4 twice" in warning for warning in result.warnings)


def test_a_line_is_proven_only_if_it_meets_the_bound():
    graph, line = plant_graph(), [[1, 3], [2], [4], [5]]
    assert asalbp.evaluate(graph, line, cycle_time=60).status == "feasible"
    assert asalbp.evaluate(graph, [[1, 3], [2, 4, 5]], cycle_time=85).status == "optimal"
    result = asalbp.evaluate(graph, line, copies=[1, 1, 1, 2])
    assert (result.problem, result.stations, result.max_stations, result.cycle_time) == ("ASALBP-2", 5, 5, 25)


def test_a_result_its_json_and_its_lists_are_the_same_line():
    solved = asalbp.solve(LAMP, stations=3, engine="rules")
    for line in (solved, solved.to_dict(), solved.assignment):
        judged = asalbp.evaluate(LAMP, line, routes=None if line is not solved.assignment else solved.routes)
        assert (judged.line, judged.cycle_time, judged.violations) == (solved.line, solved.cycle_time, ())


def test_the_bound_of_a_given_line_is_true():
    judged = 0
    for seed in range(150):
        question = random_plant_question(random.Random(seed))
        asked = {name: getattr(question, name) or None for name in ("cycle_time", "stations", "demand")}
        asked |= {"station_limits": question.station_limits, "max_overload": question.max_overload}
        if (solved := asalbp.solve(question.graph, engine="rules", **asked)).has_line:
            result = asalbp.evaluate(question.graph, solved, **asked)
            assert result.lower_bound <= told(optimum(question)[0]) <= result.objective == solved.objective, seed
            judged += 1
    assert judged > 80


@pytest.mark.parametrize(
    ("line", "keywords", "message"),
    [
        (None, {}, "no task has a current_station"),
        ("1,2", {}, "must be a list of stations"),
        ({"routes": {}}, {}, "must be a list of stations"),
        ([["1"], "2"], {}, "station 2 must be a list of task ids"),
        ([["1"]], {}, "do not tell its route for Head"),
        ([["1"]], {"routes": {"Head": "Welded"}}, "Welded"),
        ({"assignment": [["1"]], "routes": ["Head"]}, {}, "a route's name for each subassembly"),
        ([["1"]], {"routes": {"Head": "Screwed"}, "copies": [1, 1]}, "a number for each of the line's 1 stations"),
        ([["1"]], {"routes": {"Head": "Screwed"}, "copies": [0]}, "the copies of station 1"),
    ],
)
def test_a_line_that_cannot_be_read_is_refused(line, keywords, message):
    with pytest.raises(asalbp.InputError, match=message):
        asalbp.evaluate(LAMP, line, **keywords)


def test_unknown_and_missing_tasks_are_violations():
    result = asalbp.evaluate(plant_graph(), [["1", "3"], ["2", "4", "9"]])
    assert {task for each in result.violations if each.kind == "tasks" for task in each.tasks} == {"5", "9"}


def test_a_full_line_whose_means_are_thirds_is_wholly_efficient():
    graph = asalbp.read(io.StringIO("task,time:Basic,time:Top,predecessors\n1,1,0,\n2,1,0,1\n"))
    assert asalbp.evaluate(graph, [[1], [2]], demand={"Basic": 1, "Top": 2}).efficiency == 1

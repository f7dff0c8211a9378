from dataclasses import replace
from decimal import Decimal

from hypothesis import given, settings

from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, SGraph
from asalbp.files.samples import SAMPLES
from asalbp.project import Project, Settings, questions
from tests.exhaustive import fewest_stations
from tests.strategies import sgraphs

LAMP = SAMPLES[0].graph


def lamp(**chosen):
    return Project(LAMP, settings=Settings(**chosen))


def test_the_first_question_is_the_shortest_cycle_time_that_works():
    assert questions.question(lamp()) == Question.ask(LAMP, 26)
    assert questions.question(lamp(fixed_routes={"Head": "Bonded"})) == Question.ask(
        LAMP, 38, routes={"Head": "Bonded"}
    )


def test_either_problem_can_be_asked():
    project = lamp(problem="ASALBP-2", stations=3, cycle_time=Decimal(50))
    assert questions.question(project) == Question.ask(LAMP, stations=3)
    assert questions.question(project, "ASALBP-1") == Question.ask(LAMP, 50)


def test_a_fixed_route_that_was_deleted_is_left_out():
    assert questions.fixed_routes(lamp(fixed_routes={"Head": "Welded", "Foot": "Cast"})) == {}


def test_the_step_is_the_last_place_of_the_times():
    assert [questions.time_step(sample.graph) for sample in SAMPLES[:2]] == [1, Decimal("0.01")]
    assert questions.time_step(SGraph((Node("1", Decimal(1000)),))) == 1


def test_the_slider_grows_to_hold_a_long_cycle_time():
    assert questions.cycle_time_range(lamp()) == (26, 78)
    assert questions.cycle_time_range(lamp(cycle_time=Decimal(79))) == (26, 200)
    assert questions.cycle_time_range(lamp(cycle_time=Decimal("500.5"))) == (26, 501)


def test_a_huge_cycle_time_over_tiny_tasks_still_has_a_range():
    project = Project(SGraph((Node("1", Decimal("0.000001")),)), settings=Settings(cycle_time=Decimal(10) ** 18))
    assert questions.cycle_time_range(project) == (Decimal("0.000001"), 10**18)


@settings(max_examples=60)
@given(sgraphs())
def test_the_sliders_have_room_and_reach_the_fastest_line(graph):
    project = replace(Project(), graph=graph)
    shortest, longest = questions.cycle_time_range(project)
    assert 0 < shortest < longest
    assert fewest_stations(graph, shortest) <= questions.most_useful_stations(project)


def test_the_mean_of_product_models_does_not_make_the_step_fine():
    project = Project(SGraph((Node("1", Decimal(0), model_times={"A": 10, "B": 10, "C": 11}),)))
    assert questions.time_step(project.graph) == 1
    assert questions.cycle_time_range(project)[0] == 11


def test_the_slider_reaches_below_a_task_whose_station_may_be_built_twice():
    graph = SGraph((Node("1", Decimal(80), max_copies=2), Node("2", Decimal(30))))
    assert questions.cycle_time_range(Project(graph))[0] == 40


def test_the_first_question_about_a_line_of_today_is_one_that_it_answers():
    project = Project(SAMPLES[4].graph)
    assert (questions.cycle_time(project), questions.stations(project)) == (66, 10)

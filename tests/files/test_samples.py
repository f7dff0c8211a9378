from decimal import Decimal

import pytest

import asalbp
from asalbp.analysis.takt import takt_of
from asalbp.analysis.today import today
from asalbp.files.samples import SAMPLES, TEMPLATE_CSV
from asalbp.paths import app_root
from asalbp.project import questions
from asalbp.solving.solve import solve_question
from tests.exhaustive import fewest_stations

LAMP, GEARBOX, BIKE, WASHER, PUMP, CHAIR = SAMPLES


def test_every_file_is_offered():
    assert {path.name for path in (app_root() / "sample_graphs").iterdir()} == {sample.file_name for sample in SAMPLES}
    assert [len(sample.graph.tasks) for sample in SAMPLES] == [11, 25, 50, 120, 24, 18]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_a_sample_has_names_a_unit_and_a_cycle_time_that_works(sample):
    assert all(node.name for node in sample.graph.nodes)
    assert sample.graph.unit in ("s", "min")
    assert sample.project.settings.cycle_time >= questions.shortest_cycle_time(sample.project)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_a_sample_opens_where_the_two_problems_differ(sample):
    question = questions.question(sample.project)
    fewest = solve_question(question)
    assert fewest.status == "optimal"
    assert solve_question(question.with_stations(fewest.stations)).cycle_time < question.cycle_time


def test_the_pumps_line_of_today_keeps_its_restrictions_with_a_station_to_spare():
    question = questions.question(PUMP.project)
    now = today(question)
    assert (now.result.violations, now.notes) == ((), ())
    assert (now.result.stations, solve_question(question).stations) == (10, 9)


def test_the_chair_opens_at_its_takt_time_with_one_station_built_twice():
    assert takt_of(CHAIR.project) == CHAIR.cycle_time
    line = solve_question(questions.question(CHAIR.project)).line
    assert [tasks for tasks, copies in zip(line.stations, line.copies, strict=True) if copies > 1] == [
        line.stations[line.station_of["4"] - 1]
    ]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_every_task_leads_to_the_last(sample):
    assert [key for key, successors in sample.graph.digraph.out_degree if not successors] == [sample.graph.order[-1]]


def test_the_lamps_lighter_route_costs_a_station():
    graph = LAMP.graph
    assert graph.route_work("Head", "Screwed") - graph.route_work("Head", "Bonded") == 4
    assert LAMP.cycle_time == 55
    assert fewest_stations(graph, 55, {"Head": "Bonded"}) == 5
    assert fewest_stations(graph, 55, {"Head": "Screwed"}) == 4


def test_only_the_gearboxs_longer_order_fits_nine_stations():
    graph = GEARBOX.graph
    assert graph.route_work("Shafts", "Wheel first") > graph.route_work("Shafts", "Worm first")
    assert GEARBOX.cycle_time == Decimal("1.32")
    assert fewest_stations(graph, "1.32", {"Shafts": "Wheel first"}) == 9
    assert fewest_stations(graph, "1.32", {"Shafts": "Worm first"}) > 9


def test_the_bike_has_the_shape_of_the_papers_figure():
    tasks = {
        name: [{int(node.task) for node in nodes} for nodes in routes.values()]
        for name, routes in BIKE.graph.routes.items()
    }
    assert tasks == {
        "Steering": [{1, 3, 5, 9}] * 2,
        "Drive": [{20, 21, 22}, {46, 47, 48}, {49, 50}],
        "Packing": [{42, 44, 45}] * 2,
    }


def test_the_washing_machine_has_the_alternatives_that_it_names():
    routes = WASHER.graph.routes
    assert len(routes) == 5
    assert (list(routes["Tub"]), list(routes["Motor"])) == (["Welded", "Screwed"], ["Belt drive", "Direct drive"])


def test_the_template_can_be_uploaded_as_it_is(tmp_path):
    (tmp_path / "template.csv").write_text(TEMPLATE_CSV, encoding="utf-8")
    assert fewest_stations(asalbp.read(tmp_path / "template.csv"), 10) == 2

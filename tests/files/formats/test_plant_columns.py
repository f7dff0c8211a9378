from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings

from asalbp.files.formats.instance_csv import to_csv
from tests.files.formats.test_instance_csv import AWKWARD, assert_round_trip, renamed
from tests.files.reading import load, said
from tests.strategies import random_sgraph, seeded_randoms

EXAMPLE = """\
task,time:Basic,time:Top,predecessors,subassembly,route,name,allowed_stations,same_station_as,apart_from,station_type,\
max_copies,current_station,current_station_name,measure:Space,unit
1,6,7,,,,Mount frame,1;5..7,,,overhead,,1,OP10,1.5,s
2,6,0,1,Drive,Belt,Fit motor,,1,,,2,2,OP20,,s
2,5,5,1,Drive,Direct,Fit motor,3,,,,,2,OP20,2,s
3,4,4,2,,,Close cover,,,1;2@Belt,,,,,,s
"""


def with_plant_fields(graph, rng, words):
    models, measures = (rng.sample(words, rng.choice([0, 1, 3])) for _ in range(2))
    today = {task: rng.choice([None, 1, 2, 9]) for task in graph.tasks}
    nodes = [
        replace(
            node,
            allowed_stations=rng.sample(range(1, 7), rng.choice([0, 0, 1, 4])),
            station_type=rng.choice(["", rng.choice(words)]),
            measures={name: Decimal(rng.choice(["0", "1.234", "7"])) for name in measures},
            model_times={name: Decimal(rng.choice(["0", "1.234", "7"])) for name in models},
            max_copies=rng.choice([1, 1, 3]),
            current_station=today[node.task],
        )
        for node in graph.nodes
    ]
    pairs = [(a.key, b.key) for a in nodes for b in nodes if a.task != b.task and not a.excludes(b)]
    together, apart = (rng.sample(pairs, min(len(pairs), rng.randint(0, 4))) for _ in range(2))
    names = {station: rng.choice(words) for station in rng.sample([1, 2, 9], rng.randint(0, 3))}
    return replace(graph, nodes=nodes, together=together, apart=apart, measures=measures, station_names=names)


def test_every_column_is_read_in_silence_and_written_again():
    reading = load(EXAMPLE)
    graph = reading.project.graph
    first, belt, direct, last = graph.nodes
    assert not reading.findings.items
    assert (first.allowed_stations, first.station_type, first.measures) == ((1, 5, 6, 7), "overhead", {"Space": 1.5})
    assert (belt.model_times, belt.max_copies, direct.allowed_stations) == ({"Basic": 6, "Top": 0}, 2, (3,))
    assert (graph.together, graph.apart) == (((first.key, belt.key),), ((first.key, last.key), (belt.key, last.key)))
    assert (graph.current_stations, graph.station_names) == ({"1": 1, "2": 2}, {1: "OP10", 2: "OP20"})
    assert to_csv(graph) == EXAMPLE


@settings(max_examples=150)
@given(seeded_randoms())
def test_any_plant_comes_back(rng):
    assert_round_trip(with_plant_fields(renamed(random_sgraph(rng), rng, AWKWARD), rng, AWKWARD))


@pytest.mark.parametrize("cell", ["2-4", "2..4", "2 – 4", "2 to 4", "2;3..4", "4, 2, 3", "2 3 4", "Station 2-4"])
def test_ways_to_write_stations(cell):
    graph = load([["Task", "Time", "allowed_stations"], ["a", 5, cell], ["b", 5, "any"]]).project.graph
    assert [node.allowed_stations for node in graph.nodes] == [(2, 3, 4), ()]


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("allowed_stations", "0", "an allowed station must lie between 1 and 1,000, not 0"),
        ("allowed_stations", "-1", "an allowed station must lie between 1 and 1,000, not -1"),
        ("allowed_stations", "1..999999999", "must lie between 1 and 1,000, not 999999999"),
        ("allowed_stations", "4..2", "runs backwards"),
        ("allowed_stations", "first", "'first' is neither a station nor a range"),
        ("same_station_as", "z", "task 'z' is not a task of the table"),
        ("same_station_as", "b", "task b cannot be kept together with itself"),
        ("apart_from", "b", "task b cannot be kept apart from itself"),
        ("apart_from", "a@Belt", "task a is not in route Belt"),
        ("station_type", "#REF!", "spreadsheet error"),
        ("measure:Space", "-2", "task b: the measure Space -2 is negative"),
        ("measure:Space", "2 m", "the measure Space of task b, '2 m', is not a number"),
        ("max_copies", "0", "the number of copies must lie between 1 and 8, not 0"),
        ("max_copies", "1.5", "'1.5' is not a whole number"),
        ("current_station", "0", "the current station must lie between 1 and 10,000, not 0"),
        ("current_station", "2.5", "'2.5' is not a whole number"),
    ],
)
def test_a_bad_cell_gets_its_row_and_cause(heading, cell, cause):
    (fault,) = said(load([["task", "time", "predecessors", heading], ["a", 5], ["b", 6, "a", cell]]), "fault")
    assert fault.startswith("row 3, cell D3")
    assert cause in fault


def test_a_task_is_at_one_station_today_whatever_its_route():
    (fault,) = said(load(EXAMPLE.replace("3,,,,,2,OP20", "3,,,,,3,OP30")), "fault")
    assert fault == "row 4, cell M4: task 2: it is at station OP20 today in another of its routes"


def test_a_time_beside_the_times_of_models_is_a_fault_with_two_ways_out():
    content = "task,time,time:Top,predecessors\na,4,5,\nb,6,,a\n"
    (fault,) = load(content).findings.obstacles
    assert (fault.kind, "'time' (B) stands beside 'time:Top' (C)" in fault.message) == ("fault", True)
    graphs = [load(content, **{choice.option: choice.value}).project.graph for choice in fault.choices]
    assert [(graph.models, graph.nodes[1].time) for graph in graphs] == [((), 6), (("Top",), 0)]


def test_headings_that_cannot_be_meant():
    assert "have one heading" in said(load("task,time,measure:A,measure:A\na,1,2,3\n"), "fault")[0]
    assert "needs the measure's name" in said(load("task,time,measure:\na,1,2\n"), "fault")[0]
    assert load("Task,Time:sec\na,1\n").project.graph.models == ()
    assert load("task,time:Std,time:HR\na,1,2\n").project.graph.models == ("Std", "HR")


@pytest.mark.parametrize(("prefix", "what"), [("time", "product models"), ("measure", "measures")])
def test_too_many_columns(prefix, what):
    header = ["task", *["time"] * (prefix != "time"), *(f"{prefix}:N{k}" for k in range(21))]
    assert said(load([header, ["a", *[1] * (len(header) - 1)]]), "fault") == [
        f"the graph has 21 {what}; the limit is 20"
    ]


def test_too_many_pairs():
    rows = [[task, 1, ";".join(map(str, range(1, task)))] for task in range(1, 150)]
    (fault,) = said(load([["task", "time", "apart_from"], *rows]), "fault")
    assert "pairs of tasks kept together or apart; the limit is 10,000" in fault

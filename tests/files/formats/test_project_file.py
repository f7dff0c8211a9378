import json
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings

import asalbp
from asalbp.domain.sgraph import NodeKey
from asalbp.errors import InputError
from asalbp.files.formats.project_file import dumps, loads
from asalbp.project import Project, RouteKey, Settings, Takt
from tests import made_up
from tests.strategies import seeded_randoms, sgraphs

# Never change this file: it stands for the files that users have saved.
FORMAT_1 = Path(__file__).parents[2] / "data" / "format-1.json"


def changed(path, value):
    data = inner = json.loads(FORMAT_1.read_bytes())
    for step in path[:-1]:
        inner = inner[step]
    inner[path[-1]] = value
    return json.dumps(data)


def test_a_saved_file_of_format_1_opens():
    project = loads(FORMAT_1.read_bytes())
    assert (project.title, project.graph.unit) == ("Förderband", "s")
    assert project.graph.subassemblies == (("Drive", ("Belt", "Direct", "None")),)
    assert project.graph.node[NodeKey("2", "Belt")].time == Decimal("7.5")
    assert [f"{before}>{after}" for before, after in project.graph.arcs] == [
        "1>2@Belt",
        "1>2@Direct",
        "2@Belt>3",
        "2@Direct>3",
    ]
    assert (project.positions[NodeKey("3")], project.positions[RouteKey("Drive", "None")]) == ((400.5, 60), (200, 228))
    assert project.settings == Settings(
        "ASALBP-2", 10, 2, "mm", 5, {"Drive": "Direct"}, Takt(2400, 480, 30, Decimal("92.5"))
    )
    assert [(each.result.status, each.result.loads, each.graph == project.graph) for each in project.scenarios] == [
        ("optimal", (10, 6), True),
        ("feasible", (6, 5), False),
        ("infeasible", (), True),
    ]
    assert json.loads(dumps(project)) == json.loads(FORMAT_1.read_bytes())


def test_read_takes_a_project_file():
    assert asalbp.read(FORMAT_1) == loads(FORMAT_1.read_bytes()).graph


@settings(max_examples=30)
@given(sgraphs())
def test_solved_scenarios_survive_saving(graph):
    questions = [{"stations": 2}, {"cycle_time": 3}, {"cycle_time": 100}]
    results = [asalbp.solve(graph, engine="rules", **question) for question in questions]
    project = Project(scenarios=tuple(made_up.scenario("=1+1", graph, result) for result in results))
    assert loads(dumps(project)) == project


RESULT = ("scenarios", 0, "result")


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (("version",), 3, "format version 3, and this asalbp reads up to version 2"),
        (("format",), "other", "not a project file"),
        (("graph", "nodes", 1, "time"), "NaN", "task 2: the time 'NaN' is not a finite number"),
        (("graph", "nodes", 1, "task"), 2, r"\$.graph.nodes\[1\].task"),
        (("graph", "arcs", 0), [0, 9], "names a node that does not exist"),
        (("graph", "arcs", 0), [3, 0], "form a cycle"),
        (("settings", "cycle_time"), "NaN", "the cycle time is NaN"),
        ((*RESULT, "assignment"), [["1", "2", "3"]], "Direct drive does not hold a valid line: station 1 holds 16"),
        ((*RESULT, "assignment"), [["3", "2"], ["1"]], "comes before its predecessor"),
        ((*RESULT, "assignment"), [["1", "2"]], "does not hold the tasks"),
        ((*RESULT, "lower_bound"), "3", "better than its own lower bound"),
        (("scenarios", 0, "fixed_routes"), {"Drive": "Belt"}, "does not use its fixed routes"),
        (("scenarios", 1, "result", "cycle_time"), "7", "not its largest load"),
        (("scenarios", 2, "result", "cycle_time"), "6", "says that no line exists"),
    ],
)
def test_a_faulty_file_is_refused_with_the_cause(path, value, message):
    with pytest.raises(InputError, match=message):
        loads(changed(path, value))


@pytest.mark.parametrize("content", [b"", b"\xff\xfe", b"[]", b'{"x":' + b"[" * 100_000], ids=len)
def test_other_content_is_not_a_project_file(content):
    with pytest.raises(InputError, match="not a project file"):
        loads(content)


@settings(max_examples=200)
@given(seeded_randoms())
def test_a_damaged_file_opens_whole_or_is_refused(rng):
    content = bytearray(FORMAT_1.read_bytes())
    content[rng.randrange(len(content))] = rng.choice(b'0129e-."x{[\xff')
    try:
        project = loads(bytes(content))
    except InputError as error:
        assert error.faults
    else:
        assert loads(dumps(project)) == project

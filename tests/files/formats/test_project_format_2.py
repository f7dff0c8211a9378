import json
import random
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import msgspec
import pytest

from asalbp.domain.line import Line
from asalbp.domain.node import Node, NodeKey
from asalbp.domain.question import Question
from asalbp.domain.restrictions import Restriction
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.files.formats.project_file import dumps, loads
from asalbp.files.formats.project_records import Writer, record_type, saved_fields
from asalbp.project import FaultyRow, HandLine, Project, Scenario, Settings
from asalbp.solving.solve import solve_question
from tests.strategies import random_plant_question

# Never change this file: it stands for the files that users have saved.
FORMAT_2 = Path(__file__).parents[2] / "data" / "format-2.json"
FORMAT_1 = FORMAT_2.with_name("format-1.json")

FRAME, BELT, DIRECT, COVER = NodeKey("1"), NodeKey("2", "Belt"), NodeKey("2", "Direct"), NodeKey("3")
GRAPH = SGraph(
    (
        Node("1", 0, name="Frame", allowed_stations=(1, 2, 4), model_times={"Basic": 6, "Top": 8}, current_station=1),
        Node("2", 12, "Drive", "Belt", station_type="overhead", max_copies=2, current_station=2),
        Node("2", 4, "Drive", "Direct", measures={"Space": Decimal("1.5")}),
        Node("3", 6, measures={"Space": 3}, current_station=2),
    ),
    ((FRAME, BELT), (FRAME, DIRECT), (BELT, COVER), (DIRECT, COVER)),
    unit="s",
    together=((BELT, COVER),),
    apart=((FRAME, COVER),),
    station_names={1: "OP10", 2: "OP20"},
    omissions=("the column Zone was not read",),
)
ASKED = {"station_limits": {"Space": Decimal(4)}, "demand": {"Basic": 3, "Top": 1}, "max_overload": Decimal("0.2")}


def whole_project():
    question = Question.ask(GRAPH, 10, prefer="even-loads", pins={"1": 1}, **ASKED)
    best = Result.of(question, Line({"Drive": "Belt"}, (("1",), ("2", "3")), (1, 2)), "search", 0.25)
    best = replace(best, lower_bound=3, preference=best.preference._replace(lower_bound=Decimal("200.5")))
    by_hand = Line({"Drive": "Direct"}, (("1", "3"), ("2",)))
    one_station = question.with_stations(1)
    conflict = (Restriction("apart_from", ("1", "3")),)
    return Project(
        GRAPH,
        "Conveyor",
        {key: (200.0 * place, 60.0) for place, key in enumerate(GRAPH.node)},
        Settings(cycle_time=Decimal(10), prefer="fewest-moves", **ASKED | {"demand": {"Top": Decimal(2)}}),
        (
            Scenario("Best", question, best),
            Scenario("By hand", question, replace(Result.of(question, by_hand, "hand"), lower_bound=3)),
            Scenario("None", one_station, Result.without_line(one_station, "mm", "a conflict", conflict=conflict)),
            Scenario("Out of time", question, Result.without_line(question, "rules", lower_bound=2)),
        ),
        faulty_rows=(
            FaultyRow({"predecessors": "22"}, "there is no task 22", COVER),
            FaultyRow({"task": "4", "time": "soon"}, "the time 'soon' is not a number", place=2),
        ),
        dismissed_doubts=frozenset({"one", "another"}),
        collapsed=frozenset({"Drive"}),
        hand_line=HandLine(by_hand, frozenset({"1", "3"})),
        current_routes={"Drive": "Belt"},
    )


def changed(path, value):
    data = inner = json.loads(FORMAT_2.read_bytes())
    for step in path[:-1]:
        inner = inner[step]
    inner[path[-1]] = value
    return json.dumps(data)


def test_a_saved_file_of_format_2_opens_whole():
    project = loads(FORMAT_2.read_bytes())
    assert project == whole_project()
    assert [each.result.status for each in project.scenarios] == ["optimal", "invalid", "infeasible", "unknown"]
    assert json.loads(dumps(project)) == json.loads(FORMAT_2.read_bytes())


@pytest.mark.parametrize("part", ["graph", "settings", "scenarios", "faulty_rows", "collapsed", "hand_line"])
def test_only_what_is_new_makes_a_file_format_2(part):
    old = loads(FORMAT_1.read_bytes())
    assert json.loads(dumps(old))["version"] == 1
    new = replace(old, **{part: getattr(whole_project(), part)}, positions={})
    assert (json.loads(dumps(new))["version"], loads(dumps(new))) == (2, new)


def test_any_line_for_any_question_survives_saving():
    for seed in range(150):
        rng = random.Random(seed)
        question = random_plant_question(rng, prefer=rng.choice([None, "even-loads", "fewest-moves"]))
        routes = {name: rng.choice(routes) for name, routes in question.graph.subassemblies}
        tasks = list(question.graph.performed(routes))
        line = Line(routes, tuple(filter(None, (tuple(tasks[:2]), tuple(tasks[2:])))))
        scenario = Scenario("=1+1", question, Result.of(question, line, "hand"))
        project = Project(rng.choice([question.graph, SGraph()]), scenarios=(scenario,), hand_line=HandLine(line))
        assert loads(dumps(project)) == project, seed


def test_whatever_the_solver_answers_survives_saving():
    statuses = set()
    for seed in range(60):
        rng = random.Random(seed)
        question = random_plant_question(rng, prefer=rng.choice([None, "even-loads", "fewest-moves"]))
        if question.graph.nodes:
            result = solve_question(question, engine=rng.choice(["auto", "rules"]))
            project = Project(question.graph, scenarios=(Scenario("Solved", question, result),))
            assert loads(dumps(project)) == project, seed
            statuses.add(result.status)
    assert {"optimal", "infeasible"} <= statuses


class Tool(NamedTuple):
    name: str
    torque: Decimal | None = None


@dataclass(frozen=True)
class Bench:
    tools: tuple[Tool, ...] = ()
    by_station: dict[int, frozenset[str]] = field(default_factory=dict)
    operator: str | None = "anyone"


def test_a_field_that_the_format_has_never_heard_of_is_saved_and_raises_the_version():
    bench, writer = Bench((Tool("driver", Decimal("2.5")), Tool("brush")), {3: frozenset("ab")}, None), Writer({})
    record = msgspec.json.decode(msgspec.json.encode(writer.record(bench)), type=record_type(Bench, {}, strict=True))
    assert (Bench(**saved_fields(record)), writer.version) == (bench, 2)
    assert record.__struct_fields__ == tuple(each.name for each in fields(Bench))


NODE, BEST = ("graph", "nodes", 0), ("scenarios", 0, "result")


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ((*NODE, "allowed_stations"), [[0, 2]], r">= 1 - at `\$.graph.nodes\[0\].allowed_stations"),
        ((*NODE, "allowed_stations"), [[1, 10**9]], "<= 1000"),
        ((*NODE, "allowed_stations"), [[4, 2]], "allowed stations of task 1 are not in rising order"),
        ((*NODE, "max_copies"), 0, "task 1: the number of copies"),
        ((*NODE, "measures"), {"Space": "-1"}, "task 1: the measure Space: -1 is negative"),
        ((*NODE, "model_times"), {str(name): "1" for name in range(30)}, "32 product models; the limit is 20"),
        ((*NODE, "colour"), "red", r"unknown field `colour` - at `\$.graph.nodes\[0\]"),
        (("graph", "apart"), [[0, 0]], "task 1 cannot be kept apart from itself"),
        (("graph", "apart"), [[0, 7]], r"\[0, 7\] in apart names a node that does not exist"),
        (("graph", "apart"), [[0, 3]] * 10_000, "the limit is 10,000"),
        (("settings", "demand"), {"Top": "NaN"}, "in its settings, the demand for Top"),
        (("settings", "max_overload"), "-1", "the most overload -1 is negative"),
        (("scenarios", 0, "station_limits"), {"Weight": "1"}, "Best .* there is no measure 'Weight'"),
        (("scenarios", 0, "pins"), {"1": 2}, "Frame is pinned to station 2"),
        ((*BEST, "copies"), [1, 1], "station 2 holds 18 s"),
        ((*BEST, "copies"), [1, 10**9], "<= 8"),
        ((*BEST, "preference", "lower_bound"), "9999", "9999 is no lower bound"),
        (("scenarios", 1, "result", "invalid"), False, "scenario By hand does not hold a valid line"),
        (("scenarios", 1, "result", "routes"), {}, "does not choose one route"),
        (("scenarios", 1, "result", "assignment"), [["9"], ["2"]], "there is no task 9"),
        (("scenarios", 2, "result", "conflict", 0, "tasks"), ["1", "2"], "a restriction that it does not have"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_faulty_file_is_refused_with_the_place_and_the_cause(path, value, message):
    with pytest.raises(InputError, match=message):
        loads(changed(path, value))


def test_a_damaged_file_opens_whole_or_is_refused():
    whole = json.dumps(json.loads(FORMAT_2.read_bytes())).encode()
    opened = 0
    for seed in range(600):
        rng, content = random.Random(seed), bytearray(whole)
        content[rng.randrange(len(content))] = rng.choice(b'0129e-."x{[\xff')
        try:
            project = loads(bytes(content))
        except InputError as error:
            assert error.faults
        else:
            opened += 1
            assert loads(dumps(project)) == project
    assert opened

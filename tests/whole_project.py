"""Random projects that use every field. test_no_field_is_lost fails on a field that is left at its default here."""

from dataclasses import replace
from decimal import Decimal

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.project import FaultyRow, HandLine, Project, Scenario, Settings, Takt
from asalbp.project.layout.tidy import laid_out
from tests.strategies import PLANT_KINDS, random_plant_graph


def random_whole_project(rng):
    """Its last task, "last", is common and comes after no other. Subassembly Z has the routes Left and Right."""
    graph = random_whole_graph(rng)
    routes = {name: rng.choice(names) for name, names in graph.subassemblies}
    performed = graph.performed(routes)
    tasks = [key.task for key in graph.order if key.task in performed and performed[key.task].key == key]
    line = Line(routes, (tuple(tasks[:2]), tuple(tasks[2:])))
    asked = {
        "fixed_routes": {"Z": routes["Z"]},
        "station_limits": {"Space": Decimal(9)},
        "demand": {"Basic": Decimal(2), "Top": Decimal(1)},
        "max_overload": Decimal("0.25"),
        "prefer": "fewest-moves",
    }
    questions = [
        Question(graph, "ASALBP-1", cycle_time=Decimal(55), pins={"last": 2}, **asked),
        Question(graph, "ASALBP-2", stations=3, **asked | {"prefer": "even-loads"}),
    ]
    takt = Takt(400, Decimal(480), Decimal(30), Decimal(90))
    project = Project(
        graph,
        title="Conveyor",
        settings=Settings("ASALBP-2", Decimal(55), 3, "search", 5.0, takt=takt, **asked),
        scenarios=tuple(Scenario(each.problem, each, Result.of(each, line, "hand")) for each in questions),
        faulty_rows=(
            FaultyRow({"task": "draft", "name": "No time yet"}, "the task has no time", place=0),
            FaultyRow({"predecessors": "missing"}, "there is no task missing", graph.nodes[-1].key),
        ),
        dismissed_doubts=frozenset({"meant"}),
        collapsed=frozenset({"W"}),
        hand_line=HandLine(line, frozenset({"last"})),
        current_routes={"Z": "Left"},
    )
    return laid_out(project)


def random_whole_graph(rng):
    graph = random_plant_graph(rng, PLANT_KINDS)
    whole = Node(
        "z",
        0,
        "Z",
        "Left",
        name="Fit cover",
        allowed_stations=(1, 2, 4),
        station_type="overhead",
        measures={"Space": Decimal("1.5")},
        model_times={"Basic": rng.randint(1, 80), "Top": Decimal("7.3")},
        max_copies=2,
        current_station=1,
    )
    left, right = whole, replace(whole, route="Right", name="Fit lid")
    first, last = (replace(whole, task=task, subassembly="", route="") for task in ("first", "last"))
    return SGraph(
        (*graph.nodes, Node("w", 1, "W", "Only"), first, left, right, last),
        (*graph.arcs, (first.key, left.key), (first.key, right.key)),
        graph.subassemblies,
        unit="s",
        together=(*graph.together, (left.key, last.key)),
        apart=(*graph.apart, (first.key, last.key)),
        station_names={1: "OP10"},
        omissions=("the section <setup times> was not read",),
    )

"""The project file: JSON with the graph, its positions, the settings and the scenarios. See docs/drawing.md."""

import codecs
from dataclasses import asdict, replace
from decimal import Decimal
from typing import TypeVar

import msgspec

from asalbp.domain.bottleneck import least_cycle_time, overlong_node
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph, Subassembly, check_size
from asalbp.domain.times import format_time
from asalbp.errors import InputError
from asalbp.files.formats import project_schema as schema
from asalbp.project import Point, Positions, Project, RouteKey, Scenario, Settings, Spot, Takt

FORMAT = "asalbp-project"
VERSION = 1
LARGEST_NUMBER = Decimal(10) ** 18

Shape = TypeVar("Shape")


def dumps(project: Project) -> str:
    record = schema.ProjectRecord(
        FORMAT,
        VERSION,
        project.title,
        _graph_record(project.graph, project.positions),
        _settings_record(project.settings),
        [_scenario_record(scenario, project.graph) for scenario in project.scenarios],
    )
    return msgspec.json.encode(record).decode() + "\n"


def loads(content: bytes | str) -> Project:
    """The project in a file. Nothing in it is taken on trust: each scenario's line passes the checker again."""
    data = content.encode(errors="replace") if isinstance(content, str) else content
    data = data.removeprefix(codecs.BOM_UTF8)
    header = _decode(data, schema.Header, "this is not a project file")
    if header.format != FORMAT or header.version < 1:
        raise InputError(f"this is not a project file: its format is '{header.format}', version {header.version}")
    if header.version > VERSION:
        raise InputError(
            f"this project file has format version {header.version}, and this asalbp reads up to version {VERSION}: "
            "update asalbp to open it"
        )
    record = _decode(data, schema.ProjectRecord, "the project file is damaged")
    graph = _graph(record.graph)
    settings = _settings(record.settings) if record.settings else Settings()
    scenarios = tuple(_scenario(scenario, graph) for scenario in record.scenarios)
    return Project(graph, record.title, _positions(record.graph, graph), settings, scenarios)


def _decode(data: bytes, shape: type[Shape], complaint: str) -> Shape:
    try:
        return msgspec.json.decode(data, type=shape)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise InputError(f"{complaint}: {error}") from None


def _graph_record(graph: SGraph, positions: Positions) -> schema.GraphRecord:
    def position(spot: Spot) -> Point | None:
        # Always floats, so that a project that is opened and saved again gives the same text.
        return (float(positions[spot][0]), float(positions[spot][1])) if spot in positions else None

    index = {key: place for place, key in enumerate(graph.node)}
    nodes = [
        schema.NodeRecord(node.task, node.time, node.name, node.subassembly, node.route, position(key))
        for key, node in graph.node.items()
    ]
    subassemblies = [
        schema.SubassemblyRecord(name, [schema.RouteRecord(r, position(RouteKey(name, r))) for r in routes])
        for name, routes in graph.subassemblies
    ]
    arcs = [(index[before], index[after]) for before, after in graph.arcs]
    return schema.GraphRecord(nodes, arcs, subassemblies, graph.unit)


def _graph(record: schema.GraphRecord) -> SGraph:
    check_size(nodes=len(record.nodes), arcs=len(record.arcs))
    nodes = tuple(Node(node.task, node.time, node.subassembly, node.route, node.name) for node in record.nodes)
    if stray := next((arc for arc in record.arcs if max(arc) >= len(nodes)), None):
        raise InputError(f"the project file is damaged: the arc {list(stray)} names a node that does not exist")
    arcs = tuple((nodes[before].key, nodes[after].key) for before, after in record.arcs)
    boxes = tuple(Subassembly(box.name, tuple(route.name for route in box.routes)) for box in record.subassemblies)
    return SGraph(nodes, arcs, boxes, record.unit)


def _positions(record: schema.GraphRecord, graph: SGraph) -> dict[Spot, Point]:
    positions: dict[Spot, Point] = {
        key: node.position for key, node in zip(graph.node, record.nodes, strict=True) if node.position
    }
    for box in record.subassemblies:
        for route in box.routes:
            if route.position and not graph.routes[box.name][route.name]:
                positions[RouteKey(box.name, route.name)] = route.position
    return positions


def _settings_record(settings: Settings) -> schema.SettingsRecord:
    takt = schema.TaktRecord(**asdict(settings.takt)) if settings.takt else None
    problem, engine, seconds = settings.problem, settings.engine, float(settings.time_limit)
    fixed = dict(settings.fixed_routes)
    return schema.SettingsRecord(problem, engine, seconds, settings.cycle_time, settings.stations, fixed, takt)


def _settings(saved: schema.SettingsRecord) -> Settings:
    takt = None
    if saved.takt:
        demand, *figures = msgspec.structs.astuple(saved.takt)
        takt = Takt(demand, *(_amount(figure, "a figure of the takt") for figure in figures))
    cycle_time = None if saved.cycle_time is None else _amount(saved.cycle_time, "the cycle time")
    return Settings(saved.problem, cycle_time, saved.stations, saved.engine, saved.time_limit, saved.fixed_routes, takt)


def _amount(number: Decimal, what: str) -> Decimal:
    if not number.is_finite() or not 0 <= number <= LARGEST_NUMBER:
        raise InputError(f"the project file is damaged: {what} is {number}")
    return number


def _scenario_record(scenario: Scenario, graph: SGraph) -> schema.ScenarioRecord:
    record = msgspec.convert(scenario.result, schema.ResultRecord, from_attributes=True)
    own_graph = None if scenario.graph == graph else _graph_record(scenario.graph, {})
    return schema.ScenarioRecord(scenario.name, record, dict(scenario.question.fixed_routes), own_graph)


def _scenario(record: schema.ScenarioRecord, project_graph: SGraph) -> Scenario:
    graph = _graph(record.graph) if record.graph else project_graph
    saved = record.result
    _amount(saved.cycle_time, f"the cycle time of scenario {record.name}")
    bound = _amount(saved.lower_bound, f"the bound of scenario {record.name}")
    try:
        question = _scenario_question(record, graph)
        result = _scenario_result(saved, question, int(bound) if saved.problem == "ASALBP-1" else bound)
    except InputError as error:
        raise InputError(f"scenario {record.name} does not hold a valid line: {error.faults[0]}") from None
    return Scenario(record.name, question, result)


def _scenario_question(record: schema.ScenarioRecord, graph: SGraph) -> Question:
    saved = record.result
    cycle_time = saved.cycle_time if saved.problem == "ASALBP-1" else None
    return Question(graph, saved.problem, cycle_time, saved.max_stations, record.fixed_routes)


def _scenario_result(saved: schema.ResultRecord, question: Question, bound: int | Decimal) -> Result:
    if saved.reason:
        if saved.assignment or not overlong_node(question, least_cycle_time(question)):
            raise InputError("it says that no line exists, but one does")
        return Result.without_line(question, saved.engine, saved.reason, seconds=saved.seconds)
    result = Result.of(question, Line(saved.routes, saved.assignment), saved.engine, saved.seconds)
    if result.violations:
        raise InputError(result.violations[0].message)
    if result.cycle_time != saved.cycle_time:
        raise InputError(f"its cycle time {format_time(saved.cycle_time)} is not its largest load")
    if bound > result.objective:
        raise InputError("it is better than its own lower bound")
    return replace(result, lower_bound=bound)

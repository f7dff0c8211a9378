"""A project as plain data to draw from. The canvas, the pyvis picture and the SVG all show this one scene."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal

from msgspec import Struct

from asalbp.domain.node import Node, station_runs
from asalbp.domain.restrictions import stations_text
from asalbp.domain.result import Result
from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.domain.times import format_time
from asalbp.project import Point, Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import ARROW_LENGTH, Rect
from asalbp.project.layout.lanes import MOST_ARROWS, bends
from asalbp.project.layout.links import End, Link, links
from asalbp.project.layout.tidy import laid_out
from asalbp.views.palette import ACCENT_COLOUR, ink_on, page_colour, route_colours

FROM_BOX, TO_BOX = 1, 2
MOST_PARTNERS_NAMED = 6
SIZES = {
    "taskWidth": geometry.TASK_WIDTH,
    "taskHeight": geometry.TASK_HEIGHT,
    "columnGap": geometry.COLUMN_GAP,
    "padding": geometry.PADDING,
    "labelHeight": geometry.LABEL_HEIGHT,
}


PairKind = Literal["together", "apart"]
PAIR_KINDS: dict[PairKind, str] = {"together": "Same station as", "apart": "Apart from"}


class SceneTask(Struct, frozen=True, omit_defaults=True):
    """`station` is 0 where no line is shown, or where the line does not perform this node.

    `badge` is its restrictions in a word or two, and `notes` are the lines that its tooltip adds.
    """

    task: str
    route: str
    subassembly: str
    time: str
    name: str
    position: Point
    station: int
    badge: str = ""
    notes: tuple[str, ...] = ()


class SceneRoute(Struct, frozen=True):
    """Only an empty route has a `position`. `chosen` is None where no line is shown."""

    name: str
    colour: str
    work: str
    position: Point | None
    chosen: bool | None


class SceneBox(Struct, frozen=True):
    name: str
    routes: list[SceneRoute]
    collapsed: bool


class Scene(Struct, frozen=True):
    """An arc is the indices of its two tasks, its bends, and FROM_BOX and TO_BOX as bits.

    Arcs that are drawn between the same two things make one arrow, with the bends of the first.
    """

    tasks: list[SceneTask]
    arcs: list[tuple[int, int, list[Point], int]]
    subassemblies: list[SceneBox]
    pairs: list[tuple[PairKind, str, str, str, str]]  # the task and the route of each node
    unit: str
    sizes: dict[str, int]


def drawing_theme(dark: bool) -> dict[str, str]:
    """The colours and font of a picture that stands outside the app's own styles."""
    page = page_colour(dark)
    return {
        "page": page,
        "text": ink_on(page),
        "accent": ACCENT_COLOUR,
        "font": "Source Sans, Segoe UI, Arial, sans-serif",
    }


def scene_of(project: Project, result: Result | None = None) -> Scene:
    project = laid_out(project)
    graph = project.graph
    pairs = [(kind, a[0], a[1], b[0], b[1]) for kind in PAIR_KINDS for a, b in getattr(graph, kind)]
    return Scene(_tasks(project, result), _arcs(project), _boxes(project, result), pairs, graph.unit, SIZES)


def _tasks(project: Project, result: Result | None) -> list[SceneTask]:
    chosen = result.routes if result else {}
    stations = {task: number for number, tasks in enumerate(result.assignment if result else (), 1) for task in tasks}
    pair_notes = _pair_notes(project.graph)
    return [
        SceneTask(
            node.task,
            node.route,
            node.subassembly,
            format_time(node.time),
            node.name,
            project.positions[key],
            stations.get(node.task, 0) if chosen.get(node.subassembly, "") == node.route else 0,
            _badge(node),
            (*_notes(node), *pair_notes.get(key, ())),
        )
        for key, node in project.graph.node.items()
    ]


def _boxes(project: Project, result: Result | None) -> list[SceneBox]:
    graph, chosen = project.graph, result.routes if result else {}
    colours = route_colours(graph)

    def route(name: str, route: str) -> SceneRoute:
        work, position = format_time(graph.route_work(name, route)), project.positions.get(RouteKey(name, route))
        is_chosen = chosen[name] == route if name in chosen else None
        return SceneRoute(route, colours[name, route], work, position, is_chosen)

    return [
        SceneBox(name, [route(name, each) for each in routes], name in project.collapsed)
        for name, routes in graph.subassemblies
    ]


def _arcs(project: Project) -> list[tuple[int, int, list[Point], int]]:
    graph = project.graph
    index, drawn = {key: place for place, key in enumerate(graph.node)}, links(graph, project.collapsed)
    bent = _bends(project, drawn)
    return [
        (
            index[before],
            index[after],
            bent.get(link, []),
            FROM_BOX * isinstance(link[0], str) + TO_BOX * isinstance(link[1], str),
        )
        for (before, after), link in zip(graph.arcs, drawn, strict=True)
    ]


def _bends(project: Project, drawn: list[Link]) -> dict[Link, list[Point]]:
    arrows = [link for link in dict.fromkeys(drawn) if link[0] != link[1]]
    if len(arrows) > MOST_ARROWS:
        return {}
    boxes = geometry.boxes(project.graph, project.positions, project.collapsed)
    shown = (key for key, node in project.graph.node.items() if node.subassembly not in project.collapsed)
    rects: dict[End, Rect] = {key: geometry.task_rect(project.positions[key]) for key in shown}
    cards = (*rects.values(), *(rect for name, rect in boxes.subassemblies.items() if name in project.collapsed))
    rects.update(boxes.subassemblies.items())
    ends = ((rects[start], rects[end]) for start, end in arrows)
    spans = tuple(((start.right, start.centre[1]), (end.left - ARROW_LENGTH, end.centre[1])) for start, end in ends)
    labels = [label for box in boxes.routes.values() for label in geometry.route_labels(box)]
    # Where a box's own arrow ends, no other may pass: it would seem to carry on.
    ports = [
        Rect(x + ARROW_LENGTH, y, x + ARROW_LENGTH, y) if side else Rect(x, y, x, y)
        for arrow, span in zip(arrows, spans, strict=True)
        for side, (x, y) in enumerate(span)
        if isinstance(arrow[side], str)
    ]
    frames = (*boxes.subassemblies.values(), *boxes.routes.values(), *labels, *ports)
    return dict(zip(arrows, bends(spans, cards, frames), strict=True))


def _badge(node: Node) -> str:
    if not node.allowed_stations and not node.station_type and node.max_copies == 1:
        return ""
    runs = [str(first) if first == last else f"{first}–{last}" for first, last in station_runs(node.allowed_stations)]
    parts = [
        f"at {', '.join(runs)}" if runs else "",
        node.station_type,
        f"≤ ×{node.max_copies}" * (node.max_copies > 1),
    ]
    return " · ".join(filter(None, parts))


def _notes(node: Node) -> Iterator[str]:
    if node.model_times:
        yield "By model: " + ", ".join(f"{name} {format_time(time)}" for name, time in node.model_times.items())
    if node.allowed_stations:
        yield f"Must be at {stations_text(node.allowed_stations)}"
    if node.station_type:
        yield f"Station type: {node.station_type}"
    if node.max_copies > 1:
        yield f"Its station may be built up to {node.max_copies} times"
    if node.measures:
        yield from (f"{name}: {format_time(amount)}" for name, amount in node.measures.items())


def _pair_notes(graph: SGraph) -> dict[NodeKey, list[str]]:
    notes: dict[NodeKey, list[str]] = defaultdict(list)
    for kind, words in PAIR_KINDS.items():
        partners: dict[NodeKey, dict[str, None]] = defaultdict(dict)
        for first, second in getattr(graph, kind):
            partners[first][second.task] = partners[second][first.task] = None
        for key, tasks in partners.items():
            named = ", ".join(graph.task_names[task] for task in list(tasks)[:MOST_PARTNERS_NAMED])
            more = len(tasks) - MOST_PARTNERS_NAMED
            notes[key].append(f"{words} {named}" + f" and {more:,} more" * (more > 0))
    return notes

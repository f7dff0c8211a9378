"""A project as plain data to draw from. The canvas, the pyvis picture and the SVG all show this one scene."""

from dataclasses import dataclass

from asalbp.domain.result import Result
from asalbp.domain.times import format_time
from asalbp.project import Point, Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.lanes import bends
from asalbp.project.layout.tidy import laid_out
from asalbp.views.palette import ACCENT_COLOUR, ink_on, page_colour, route_colours

SIZES = {
    "taskWidth": geometry.TASK_WIDTH,
    "taskHeight": geometry.TASK_HEIGHT,
    "columnGap": geometry.COLUMN_GAP,
    "padding": geometry.PADDING,
    "labelHeight": geometry.LABEL_HEIGHT,
}


@dataclass(frozen=True)
class SceneTask:
    """`station` is 0 where no line is shown, or where the line does not perform this node."""

    task: str
    route: str
    subassembly: str
    time: str
    name: str
    position: Point
    station: int


@dataclass(frozen=True)
class SceneRoute:
    """Only an empty route has a `position`. `chosen` is None where no line is shown."""

    name: str
    colour: str
    work: str
    position: Point | None
    chosen: bool | None


@dataclass(frozen=True)
class SceneBox:
    name: str
    routes: list[SceneRoute]


@dataclass(frozen=True)
class Scene:
    """An arc is the indices of its two tasks and its bends."""

    tasks: list[SceneTask]
    arcs: list[tuple[int, int, list[Point]]]
    subassemblies: list[SceneBox]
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
    graph, positions = project.graph, laid_out(project).positions
    chosen = result.routes if result else {}
    stations = {task: number for number, tasks in enumerate(result.assignment if result else (), 1) for task in tasks}
    colours = route_colours(graph)
    tasks = [
        SceneTask(
            node.task,
            node.route,
            node.subassembly,
            format_time(node.time),
            node.name,
            positions[key],
            stations.get(node.task, 0) if chosen.get(node.subassembly, "") == node.route else 0,
        )
        for key, node in graph.node.items()
    ]

    def route(name: str, route: str) -> SceneRoute:
        work = format_time(graph.route_work(name, route))
        position = positions.get(RouteKey(name, route))
        return SceneRoute(
            route, colours[name, route], work, position, chosen[name] == route if name in chosen else None
        )

    boxes = [SceneBox(name, [route(name, each) for each in routes]) for name, routes in graph.subassemblies]
    index, bent = {key: place for place, key in enumerate(graph.node)}, bends(graph, positions)
    arcs = [(index[before], index[after], bent.get((before, after), [])) for before, after in graph.arcs]
    return Scene(tasks, arcs, boxes, graph.unit, SIZES)

"""The S-graph as a self-contained pyvis page, with the layout and the look of the canvas."""

import json
import re
from functools import cache
from importlib.resources import files
from pathlib import Path

import jinja2
import msgspec
from pyvis.network import Network

from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.layout import geometry
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.scene import drawing_theme, scene_of
from asalbp.views.javascript import bundle

DRAWING = Path(__file__).with_name("drawing")
USUAL_FRAME_WIDTH, LOWEST_FRAME, HIGHEST_FRAME = 1200, 260, 640
SMALLEST_OPENING_ZOOM, READABLE_ZOOM = 0.3, 0.42  # as in drawing/shapes.js
OPTIONS = {
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectable": False, "tooltipDelay": 150},
}


def network_html(project: Project, result: Result | None = None, dark: bool = False) -> str:
    """With a result, the chosen routes stand out, the others fade, and each task shows its station.

    In a frame of the app the page follows the app's theme; `dark` is for when it stands alone.
    """
    scene = scene_of(project, result)
    network = Network(directed=True)
    shown = (task for task in scene.tasks if task.subassembly not in project.collapsed)
    # Not through add_node, which searches all the nodes so far for each new one.
    network.nodes = [
        {"id": index, "label": task.task, "shape": "custom", "x": task.position[0], "y": task.position[1]}
        for index, task in enumerate(shown)
    ]
    network.set_options(json.dumps(OPTIONS))
    # pyvis's own template links to another host, even when it is told to inline.
    network.templateEnv = jinja2.Environment(loader=jinja2.FileSystemLoader(DRAWING))
    network.templateEnv.globals.update(
        scene=msgspec.to_builtins(scene),
        themes={"light": drawing_theme(False), "dark": drawing_theme(True)},
        dark=dark,
        library=_vis_network(),
        script=bundle(DRAWING / "picture.js"),
    )
    network.path = "picture.html"
    return network.generate_html()


def frame_height(project: Project) -> int:
    """The height of a frame that holds the whole graph at the zoom at which it opens."""
    project = laid_out(project)
    rects = geometry.outer_rects(project.graph, project.positions, project.collapsed)
    if not rects:
        return LOWEST_FRAME
    whole = geometry.enclosing(rects.values()).grown(36)
    fitting = min(1, USUAL_FRAME_WIDTH / whole.width)
    zoom = fitting if fitting >= SMALLEST_OPENING_ZOOM else READABLE_ZOOM
    return round(min(max(whole.height * zoom + 40, LOWEST_FRAME), HIGHEST_FRAME))


@cache
def _vis_network() -> str:
    source = files("pyvis").joinpath("templates/lib/vis-9.1.2/vis-network.min.js").read_text(encoding="utf-8")
    return re.sub(r"//# sourceMappingURL=.*", "", source)

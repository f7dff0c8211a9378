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
from asalbp.views.graph.scene import drawing_theme, scene_of
from asalbp.views.javascript import bundle

DRAWING = Path(__file__).with_name("drawing")
OPTIONS = {
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectable": False, "tooltipDelay": 150},
}


def network_html(project: Project, result: Result | None = None, dark: bool = False) -> str:
    """With a result, the chosen routes stand out, the others fade, and each task shows its station."""
    scene = scene_of(project, result)
    network = Network(directed=True)
    for index, task in enumerate(task for task in scene.tasks if task.subassembly not in project.collapsed):
        network.add_node(index, label=task.task, shape="custom", x=task.position[0], y=task.position[1])
    network.set_options(json.dumps(OPTIONS))
    # pyvis's own template links to another host, even when it is told to inline.
    network.templateEnv = jinja2.Environment(loader=jinja2.FileSystemLoader(DRAWING))
    network.templateEnv.globals.update(
        scene=msgspec.to_builtins(scene),
        theme=drawing_theme(dark),
        library=_vis_network(),
        script=bundle(DRAWING / "picture.js"),
    )
    network.path = "picture.html"
    return network.generate_html()


@cache
def _vis_network() -> str:
    source = files("pyvis").joinpath("templates/lib/vis-9.1.2/vis-network.min.js").read_text(encoding="utf-8")
    return re.sub(r"//# sourceMappingURL=.*", "", source)

"""How readable the tidy picture is beside Graphviz's dot with clusters, and how long it takes.

python -m benchmarks.picture [GRAPH.csv ...]    The samples come first. It needs `dot` on the PATH.
"""

import argparse
import json
import subprocess
import time
from itertools import combinations
from pathlib import Path

import numpy as np

import asalbp
from asalbp.domain.sgraph import SGraph
from asalbp.files.samples import SAMPLES
from asalbp.project import Project
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import Curve
from asalbp.project.layout.links import links
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.shapes import Drawing, drawing_of
from benchmarks.cases import print_heading, print_row

TOUCHING = 0.5


def outline(curve: Curve) -> np.ndarray:
    return np.array(geometry.points_along(curve, 40))


def crossings(curves: list[Curve]) -> int:
    """How often one curve changes from above another to below it. Two that share a trunk count where they part."""
    outlines = [points[np.argsort(points[:, 0], kind="stable")].T for points in map(outline, curves)]
    count = 0
    for one, other in combinations(outlines, 2):
        left, right = max(one[0, 0], other[0, 0]), min(one[0, -1], other[0, -1])
        if left < right:
            x = np.append(np.arange(left, right, 2), right)
            apart = np.interp(x, *one) - np.interp(x, *other)
            count += int(np.count_nonzero(np.diff(np.sign(apart[abs(apart) > TOUCHING]))))
    return count


def arrows_over_tasks(drawing: Drawing) -> int:
    """How many arrows meet a task's card anywhere between their ends."""
    lefts, tops, rights, bottoms = np.array([card.rect.grown(-0.5) for card in drawing.cards]).reshape(-1, 4).T
    outlines = (outline(arrow.curve).T[:, :, None] for arrow in drawing.arrows)
    return sum(bool(((lefts < x) & (x < rights) & (tops < y) & (y < bottoms)).any()) for x, y in outlines)


def dot_curves(graph: SGraph, bundled: bool) -> list[Curve]:
    """Dot's arcs, with a cluster for each subassembly and route. If `bundled`, it is given our arrows to boxes."""
    number = {key: place for place, key in enumerate(graph.node)}
    cluster = {name: f"cluster{place}" for place, name in enumerate(graph.routes)}
    size = f"width={geometry.TASK_WIDTH / 72}, height={geometry.TASK_HEIGHT / 72}"
    lines = [f"rankdir=LR; compound=true; node [shape=box, fixedsize=true, {size}];", *map(str, number.values())]
    for name, routes in graph.routes.items():
        members = (" ".join(str(number[node.key]) for node in nodes) for nodes in routes.values())
        inner = " ".join(f"subgraph {cluster[name]}_{place} {{{keys}}}" for place, keys in enumerate(members))
        lines.append(f"subgraph {cluster[name]} {{{inner}}}")
    for link, arc in dict(zip(links(graph) if bundled else graph.arcs, graph.arcs, strict=True)).items():
        ends = [f"{side}={cluster[end]}" for side, end in zip(("ltail", "lhead"), link, strict=True) if end in cluster]
        lines.append(f"{number[arc[0]]} -> {number[arc[1]]} [{', '.join(ends)}]")
    source = "digraph {\n" + "\n".join(lines) + "\n}"
    drawn = json.loads(
        subprocess.run(["dot", "-Tjson"], input=source, capture_output=True, text=True, check=True).stdout
    )
    splines = (step["points"] for edge in drawn["edges"] for step in edge["_draw_"] if step["op"] == "b")
    return [[tuple(points[start : start + 4]) for start in range(0, len(points) - 1, 3)] for points in splines]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=Path, nargs="*")
    graphs = {sample.title: sample.graph for sample in SAMPLES}
    graphs |= {path.name: asalbp.read(path) for path in parser.parse_args().graphs}
    ours = ["Graph", "Arcs", "Arrows", "Over a task", "Crossings"]
    print_heading([*ours, "dot, every arc", "dot, our arrows", "Layout (s)", "Arrows' bends (s)"])
    for title, graph in graphs.items():
        started = time.process_time()
        project = laid_out(Project(graph))
        placed = time.process_time()
        drawing = drawing_of(project)
        seconds = [f"{placed - started:.2f}", f"{time.process_time() - placed:.2f}"]
        curves = [[arrow.curve for arrow in drawing.arrows], dot_curves(graph, False), dot_curves(graph, True)]
        sizes = [len(graph.arcs), len(drawing.arrows), arrows_over_tasks(drawing)]
        print_row([title, *sizes, *map(crossings, curves), *seconds])


if __name__ == "__main__":
    main()

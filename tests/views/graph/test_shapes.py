"""The SVG's shapes and the browser's are the same."""

import random
from dataclasses import replace
from pathlib import Path

import pytest

from asalbp import Result
from asalbp.project import Project
from asalbp.project.layout import geometry
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph import network
from asalbp.views.graph.scene import scene_of
from asalbp.views.graph.shapes import drawing_of
from tests.node import answer_of_node
from tests.strategies import random_plant_graph


def random_picture(seed):
    """Half are tidy, and the others strewn about, with arrows that run back and boxes that overlap."""
    rng = random.Random(seed)
    graph = random_plant_graph(rng, most_common=6, most_subassemblies=3, most_route_tasks=3)
    project = laid_out(Project(graph, collapsed=frozenset(name for name in graph.routes if rng.random() < 0.3)))
    if seed % 2:
        project = replace(
            project, positions={spot: (rng.randint(0, 900), rng.randint(0, 600)) for spot in project.positions}
        )
    routes = {name: rng.choice(options) for name, options in graph.subassemblies}
    return project, Result(problem="ASALBP-1", engine="", cycle_time=1, routes=routes)


def test_both_draw_the_same_shapes():
    pictures = [random_picture(seed) for seed in range(80)]
    answer = answer_of_node(Path(__file__).with_name("answer_shapes.js"), [scene_of(*picture) for picture in pictures])
    assert answer["zooms"] == [network.SMALLEST_OPENING_ZOOM, network.READABLE_ZOOM]
    for picture, theirs in zip(pictures, answer["drawings"], strict=True):
        drawing = drawing_of(*picture)
        ours = {
            "cards": [(card.rect, card.faded) for card in drawing.cards],
            "routes": [route.rect for route in drawing.routes],
            "boxes": [box.rect for box in drawing.boxes],
            "arrows": [(arrow.curve, arrow.faded) for arrow in drawing.arrows],
            "pairs": [(pair.curve, geometry.pair_signs(pair.curve), pair.faded) for pair in drawing.pairs],
        }
        for kind, shapes in ours.items():
            assert numbers(theirs[kind]) == pytest.approx(numbers(shapes)), kind
    assert all(any(drawing[kind] for drawing in answer["drawings"]) for kind in ours)


def numbers(nested):
    return (
        [number for part in nested for number in numbers(part)] if isinstance(nested, list | tuple) else [float(nested)]
    )

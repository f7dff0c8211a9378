"""A project's picture as shapes with places, for the SVG. drawing/shapes.js makes the same from the scene."""

from typing import NamedTuple

from asalbp.domain.result import Result
from asalbp.project import Point, Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import ARROW_LENGTH, Curve, Rect
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.scene import FROM_BOX, TO_BOX, PairKind, SceneBox, SceneRoute, SceneTask, scene_of

PAIR_INSETS = {"together": 8, "apart": 18}


class Card(NamedTuple):
    rect: Rect
    task: SceneTask
    colour: str  # that of its route, or ""
    faded: bool


class RouteBox(NamedTuple):
    rect: Rect
    route: SceneRoute


class Box(NamedTuple):
    rect: Rect
    box: SceneBox


class Arrow(NamedTuple):
    """`start` and `end` are the id of a task, or the name of a box."""

    rect: Rect
    curve: Curve
    start: str
    end: str
    faded: bool


class PairLine(NamedTuple):
    rect: Rect
    curve: Curve
    start: str
    end: str
    faded: bool
    kind: PairKind


class Drawing(NamedTuple):
    """It leaves out what is inside a collapsed box."""

    boxes: list[Box]
    routes: list[RouteBox]
    cards: list[Card]
    arrows: list[Arrow]
    pairs: list[PairLine]
    unit: str

    @property
    def bounds(self) -> Rect:
        shapes: list[Box | Card | Arrow | PairLine] = [*self.boxes, *self.cards, *self.arrows, *self.pairs]
        return geometry.enclosing([shape.rect for shape in shapes] or [Rect(0, 0, 0, 0)])


def drawing_of(project: Project, result: Result | None = None) -> Drawing:
    project = laid_out(project)
    scene, rects = scene_of(project, result), geometry.boxes(project.graph, project.positions, project.collapsed)
    routes = {RouteKey(box.name, route.name): route for box in scene.subassemblies for route in box.routes}
    cards = [_card(task, routes.get(RouteKey(task.subassembly, task.route))) for task in scene.tasks]

    def end_at(card: Card, is_at_box: bool = False) -> tuple[str, Rect]:
        name = card.task.subassembly
        return (
            (name, rects.subassemblies[name]) if is_at_box or name in project.collapsed else (card.task.task, card.rect)
        )

    arrows: dict[object, Arrow] = {}
    for first, second, bends, box_ends in scene.arcs:
        start, end = end_at(cards[first], bool(box_ends & FROM_BOX)), end_at(cards[second], bool(box_ends & TO_BOX))
        if start != end:
            arrow = arrows.get((start, end)) or _arrow(start, bends, end)
            arrows[start, end] = arrow._replace(faded=arrow.faded and (cards[first].faded or cards[second].faded))
    named = {(card.task.task, card.task.route): card for card in cards}
    pairs = []
    for kind, task, route, other_task, other_route in scene.pairs:
        one, other = named[task, route], named[other_task, other_route]
        start, end = sorted((end_at(one), end_at(other)), key=lambda at: at[1].top)
        if start != end:
            curve = geometry.pair_curve(start[1], end[1], PAIR_INSETS[kind])
            pairs.append(PairLine(geometry.spanning(curve[0]), curve, start[0], end[0], one.faded or other.faded, kind))
    return Drawing(
        [Box(rects.subassemblies[box.name], box) for box in scene.subassemblies],
        [RouteBox(rect, routes[key]) for key, rect in rects.routes.items()],
        [card for card in cards if card.task.subassembly not in project.collapsed],
        list(arrows.values()),
        pairs,
        scene.unit,
    )


def _card(task: SceneTask, home: SceneRoute | None) -> Card:
    return Card(
        geometry.task_rect(task.position), task, home.colour if home else "", bool(home and home.chosen is False)
    )


def _arrow(start: tuple[str, Rect], bends: list[Point], end: tuple[str, Rect]) -> Arrow:
    """Faded, until one of its arcs is found to hold."""
    first, last = (start[1].right, start[1].centre[1]), (end[1].left - ARROW_LENGTH, end[1].centre[1])
    curve = geometry.curve_through([first, *bends, last])
    return Arrow(geometry.spanning(point for piece in curve for point in piece), curve, start[0], end[0], True)

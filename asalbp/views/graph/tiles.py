"""The S-graph for print: wrapped like text into strips, each of which fits a portrait page of A4 or Letter."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from asalbp.domain.result import Result
from asalbp.project import Point, Project
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import Rect
from asalbp.project.layout.sweeps import packed
from asalbp.views.graph.markup import clipped, document, group, text
from asalbp.views.graph.shapes import Arrow, Drawing, PairLine, drawing_of
from asalbp.views.graph.svg import MUTED, PAIR_SIGNS, painted, stroke

MOST_DRAWN_NODES = 500  # Nobody would follow a larger graph from page to page.
PAGE_WIDTH, PAGE_HEIGHT = 688, 860  # CSS pixels, with room for a heading
# Names print at 6.5 points in strips. A graph that then needs no cut may be a little smaller.
STRIP_SCALE, SMALLEST_SCALE, LARGEST_SCALE = 0.62, 0.55, 0.9
BORDER, THIN_BAND = 16, 8
STUB_LENGTH, LABEL_WIDTH, LABEL_SPACING = 20, 66, 14
MARGIN = STUB_LENGTH + LABEL_WIDTH


class _Stub(NamedTuple):
    """Where a line leaves a strip, and what is at its other end."""

    point: Point
    label: str
    line: Arrow | PairLine


def graph_tiles(project: Project, result: Result | None = None) -> list[str]:
    """SVGs to be stacked. A line that is cut is labelled with its other end. An empty or huge graph has none."""
    if not 0 < len(project.graph.nodes) <= MOST_DRAWN_NODES:
        return []
    drawing = drawing_of(project, result)
    whole = drawing.bounds.grown(BORDER)
    scale = min(PAGE_WIDTH / whole.width, PAGE_HEIGHT / whole.height, LARGEST_SCALE)
    if scale >= SMALLEST_SCALE:
        return [document(painted(drawing), whole, project.title, scale)]
    across = [(rect.left - 9, rect.right + 2) for rect in _solids(drawing)]
    boxes = [(box.rect.left - 9, box.rect.right + 2) for box in drawing.boxes]
    tiles = []
    for left, right in pairwise(_cuts(whole.left, whole.right, PAGE_WIDTH / STRIP_SCALE - 2 * MARGIN, across, boxes)):
        part = _between(drawing, left, right)
        if not part.cards and not part.boxes:
            continue
        part = _squeezed(part, left, right)
        content, view = _strip(part, left, right)
        inside = _solids(part)
        down = [(rect.top - 10, rect.bottom + 14) for rect in inside]
        for top, bottom in pairwise(_cuts(view.top, view.bottom, PAGE_HEIGHT / STRIP_SCALE, down, [])):
            if any(rect.bottom > top and rect.top < bottom for rect in inside):
                tiles.append(document(content, view._replace(top=top, bottom=bottom), project.title, STRIP_SCALE))
    return tiles


def _solids(drawing: Drawing) -> list[Rect]:
    """What no cut should go through."""
    empty = (shape.rect for shape in drawing.routes if shape.route.position)
    return [*(card.rect for card in drawing.cards), *(box.rect for box in drawing.boxes if box.box.collapsed), *empty]


def _cuts(
    start: float, end: float, most: float, cards: Sequence[tuple[float, float]], boxes: Sequence[tuple[float, float]]
) -> list[float]:
    """Where to cut a length into parts of at most `most`: through the fewest cards, then boxes, and then late."""
    cuts = [start]
    while end - cuts[-1] > most:
        last = cuts[-1] + most
        choices = [last, *(edge for edge, _ in (*cards, *boxes) if last - most / 2 <= edge <= last)]
        cuts.append(min(choices, key=lambda cut: (_through(cut, cards), _through(cut, boxes), -cut)))
    return [*cuts, end]


def _through(cut: float, spans: Sequence[tuple[float, float]]) -> int:
    return sum(first < cut < last for first, last in spans)


def _between(drawing: Drawing, left: float, right: float) -> Drawing:
    """The part between two cuts, without the lines that only pass through it."""
    band = Rect(left, -math.inf, right, math.inf)

    def has_end_inside(line: Arrow | PairLine) -> bool:
        return left <= line.curve[0][0][0] < right or left <= line.curve[-1][3][0] < right

    return Drawing(
        [box for box in drawing.boxes if box.rect.overlaps(band)],
        [route for route in drawing.routes if route.rect.overlaps(band)],
        [card for card in drawing.cards if card.rect.overlaps(band)],
        list(filter(has_end_inside, drawing.arrows)),
        list(filter(has_end_inside, drawing.pairs)),
        drawing.unit,
    )


def _squeezed(part: Drawing, left: float, right: float) -> Drawing:
    """The part with its empty bands made thin. They hold the tasks of other strips."""
    lines: list[Arrow | PairLine] = [*part.arrows, *part.pairs]
    kept = [(rect.top - 12, rect.bottom + 16) for rect in (*(box.rect for box in part.boxes), *_solids(part))]
    pieces = (piece for line in lines for piece in line.curve if piece[3][0] >= left and piece[0][0] <= right)
    kept += [(y - 4, y + 4) for piece in pieces for _, y in piece]
    old = [min(kept)[0]]
    new = old.copy()
    for top, bottom in sorted(kept):
        for level, most in ((top, THIN_BAND), (bottom, math.inf)):
            if level > old[-1]:
                new.append(new[-1] + min(level - old[-1], most))
                old.append(level)

    def moved(y: float) -> float:
        return float(np.interp(y, old, new))

    def shape(placed: Any) -> Any:
        changes = {"rect": placed.rect._replace(top=moved(placed.rect.top), bottom=moved(placed.rect.bottom))}
        if isinstance(placed, Arrow | PairLine):
            changes["curve"] = [tuple((x, moved(y)) for x, y in piece) for piece in placed.curve]
        return placed._replace(**changes)

    boxes, routes, cards, arrows, pairs = (list(map(shape, shapes)) for shapes in part[:5])
    return Drawing(boxes, routes, cards, arrows, pairs, part.unit)


def _strip(part: Drawing, left: float, right: float) -> tuple[str, Rect]:
    """The part's elements, with a label for each line that is cut, and the rect that shows them."""
    lines: list[Arrow | PairLine] = [*part.arrows, *part.pairs]
    stubs = [stub for line in lines for stub in _stubs(line, left, right)]
    levels = [y for line in lines for x, y in geometry.points_along(line.curve) if left <= x <= right]
    levels += [
        y for rect in (*(box.rect for box in part.boxes), *(card.rect for card in part.cards)) for y in rect[1::2]
    ]
    labels = []
    for edge, outwards in ((left, -1), (right, 1)):
        for y, stub in _spread([stub for stub in stubs if stub.point[0] == edge]):
            tip = edge + outwards * STUB_LENGTH
            label = text(
                stub.label, tip + outwards * 3, y, 12, LABEL_WIDTH - 3, 600, MUTED, "start" if outwards > 0 else "end"
            )
            labels += [
                stroke(stub.line, geometry.curve_through(sorted([stub.point, (tip, y)]))),
                group(label, stub.line.faded),
            ]
            levels += [y, stub.point[1]]
    band = Rect(left, min(levels) - BORDER, right, max(levels) + BORDER)
    view = band._replace(left=left - MARGIN, right=left - MARGIN + PAGE_WIDTH / STRIP_SCALE)
    return clipped(painted(part, left), band) + "".join(labels), view


def _stubs(line: Arrow | PairLine, left: float, right: float) -> Iterator[_Stub]:
    points = geometry.points_along(line.curve, 32)
    is_leaving = left <= points[0][0] < right
    if is_leaving and left <= points[-1][0] < right:
        return
    word = PAIR_SIGNS[line.kind] if isinstance(line, PairLine) else "to" if is_leaving else "from"
    label = f"{word} {line.end if is_leaving else line.start}"
    for (x1, y1), (x2, y2) in pairwise(points if is_leaving else points[::-1]):
        if not left <= x2 < right:
            edge = left if x2 < left else right
            yield _Stub((edge, y1 + (y2 - y1) * (edge - x1) / (x2 - x1)), label, line)
            return


def _spread(stubs: list[_Stub]) -> list[tuple[float, _Stub]]:
    """A level for each label, as near to its line as leaves room for the others. A trunk has each label once."""
    by_place = {
        (round(stub.point[1]), stub.label): stub for stub in sorted(stubs, key=lambda stub: not stub.line.faded)
    }
    ordered = [by_place[place] for place in sorted(by_place)]
    levels = packed([(stub.point[1], LABEL_SPACING) for stub in ordered])
    return list(zip(levels, ordered, strict=True))

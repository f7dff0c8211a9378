"""The S-graph as SVG, for downloads and reports. It has the look of drawing/paint.js, on white."""

import math

from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import ARROW_LENGTH, Curve, Rect
from asalbp.views.graph.markup import FADED, PAGE, TEXT, document, group, mix, path, rect, text, text_width, xml
from asalbp.views.graph.shapes import Arrow, Box, Card, Drawing, PairLine, RouteBox, drawing_of

ARC, OUTLINE, MUTED, CARD = (mix(PAGE, TEXT, share) for share in (0.52, 0.42, 0.66, 0.03))
PAIR_COLOURS = {"together": "#7b52c9", "apart": "#d6453d"}
PAIR_SIGNS = {"together": "=", "apart": "≠"}


def graph_svg(project: Project, result: Result | None = None) -> str:
    """With a result, the chosen routes stand out, the others fade, and each task shows its station."""
    drawing = drawing_of(project, result)
    return document(painted(drawing), drawing.bounds.grown(20), project.title)


def painted(drawing: Drawing, left: float = -math.inf) -> str:
    """The drawing's elements. The names of boxes start no further left than `left`, where the picture is cut."""
    parts = [_collapsed(box) if box.box.collapsed else _subassembly(box, left) for box in drawing.boxes]
    parts += [_route(route, drawing.unit, left) for route in drawing.routes]
    parts += [_card(card, drawing.unit) for card in drawing.cards]
    parts += map(_arrow, sorted(drawing.arrows, key=lambda arrow: not arrow.faded))  # Trunks are shared.
    parts += map(_pair, drawing.pairs)
    parts += [group(tags, card.faded) for card in drawing.cards if (tags := _badge(card) + _station(card))]
    return "\n".join(parts)


def stroke(line: Arrow | PairLine, curve: Curve) -> str:
    """A curve in the style of this arrow or pair."""
    colour = PAIR_COLOURS[line.kind] if isinstance(line, PairLine) else ARC
    colour = mix(PAGE, colour, FADED) if line.faded else colour
    return path(curve, colour, 2.2, "0.1 5") if isinstance(line, PairLine) else path(curve, colour)


def _subassembly(shape: Box, left: float) -> str:
    area, x = shape.rect, max(shape.rect.left, left) + 14
    name = text(shape.box.name, x, area.top + 17, 14.5, area.right - x - 14, weight=700)
    return rect(area, 16, mix(PAGE, TEXT, 0.025), ARC, dash="8 5") + name


def _collapsed(shape: Box) -> str:
    (area, box), (x, y), room = shape, shape.rect.centre, shape.rect.width - 24
    parts = [rect(area, 16, CARD, ARC, dash="8 5")]
    for place, route in enumerate(box.routes):
        left, right = (area.left + 12 + room * edge / len(box.routes) for edge in (place, place + 1))
        colour = mix(PAGE, route.colour, FADED) if route.chosen is False else route.colour
        parts.append(rect(Rect(left, area.bottom - 14, max(right - 2, left + 1), area.bottom - 9), 2, colour))
    count = f"{len(box.routes)} route{'s' * (len(box.routes) != 1)}"
    detail = next((f"✓ {route.name}" for route in box.routes if route.chosen), count)
    parts.append(text(box.name, x, y - 16, 14.5, room, 700, anchor="middle", lines=2))
    return "".join(parts) + text(detail, x, y + 16, 12.5, room, colour=MUTED, anchor="middle")


def _route(shape: RouteBox, unit: str, left: float) -> str:
    (area, route), x = shape, max(shape.rect.left, left) + 12
    colour, work = mix(route.colour, TEXT, 0.45), f"{route.work} {unit}".strip()
    name, room = ("✓ " if route.chosen else "") + route.name, area.right - x - 12
    return group(
        rect(area, 11, mix(PAGE, route.colour, 0.08), route.colour, 2.25 if route.chosen else 1.25, "5 4")
        + text(work, area.right - 12, area.top + 13, 13, room / 2, 600, colour, "end")
        + text(name, x, area.top + 13, 13, room - min(text_width(work, 13), room / 2) - 8, 600, colour),
        route.chosen is False,
    )


def _card(card: Card, unit: str) -> str:
    area, task, colour, faded = card
    time, room, left = f"{task.time} {unit}".strip(), area.width - 16, area.left + 8
    name, ink = (task.name, TEXT) if task.name else (f"Task {task.task}", MUTED)
    tooltip = "\n".join([f"{task.task} {task.name}".strip(), *task.notes])
    content = (
        f"<title>{xml(tooltip)}</title>"
        + rect(area, 9, mix(PAGE, colour, 0.16) if colour else CARD, colour or OUTLINE)
        + text(time, area.right - 8, area.top + 15, 13, room * 0.72, 700, anchor="end")
        + text(task.task, left, area.top + 15, 13, max(room - text_width(time, 13) - 6, 26), 600, MUTED)
        + text(name, left, area.centre[1] + 10, 14, room + 5, colour=ink, lines=2)
    )
    return (rect(area, 9, PAGE) if faded else "") + group(content, faded)


def _badge(card: Card) -> str:
    if not card.task.badge:
        return ""
    colour, x, top, room = PAIR_COLOURS["together"], card.rect.centre[0], card.rect.top, card.rect.width + 14
    half = min(text_width(card.task.badge, 12), room) / 2 + 6
    tag = rect(Rect(x - half, top - 10, x + half, top + 5), 7, mix(PAGE, colour, 0.18))
    return tag + text(card.task.badge, x, top - 2.5, 12, room, 600, mix(colour, TEXT, 0.5), "middle")


def _station(card: Card) -> str:
    if not card.task.station:
        return ""
    x, bottom = card.rect.centre[0], card.rect.bottom
    tag = rect(Rect(x - 38, bottom - 3, x + 38, bottom + 14), 8.5, mix(PAGE, TEXT, 0.85))
    return tag + text(f"Station {card.task.station}", x, bottom + 5.5, 12, 84, 600, PAGE, "middle")


def _arrow(arrow: Arrow) -> str:
    (x, y), colour = arrow.curve[-1][3], mix(PAGE, ARC, FADED) if arrow.faded else ARC
    return stroke(arrow, arrow.curve) + f'<path d="M{x + ARROW_LENGTH:.1f} {y:.1f}l-9 -4.5v9z" fill="{colour}"/>'


def _pair(pair: PairLine) -> str:
    """A dotted line with = or ≠ on it."""
    colour, (start, *_, end) = PAIR_COLOURS[pair.kind], pair.curve[0]
    marks = "".join(rect(geometry.spanning([point]).grown(3.5), 3.5, colour) for point in (start, end))
    for x, y in geometry.pair_signs(pair.curve):
        marks += rect(Rect(x, y, x, y).grown(8), 8, PAGE, colour)
        marks += text(PAIR_SIGNS[pair.kind], x, y, 14, 99, 700, colour, "middle")
    return stroke(pair, pair.curve) + group(marks, pair.faded)

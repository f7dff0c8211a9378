"""The S-graph as SVG, for downloads and reports. It has the look of drawing/paint.js, on white."""

import re
import unicodedata
from collections.abc import Iterator
from html import escape
from itertools import pairwise

from asalbp.domain.result import Result
from asalbp.project import Point, Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import Rect
from asalbp.project.layout.tidy import laid_out
from asalbp.views.graph.scene import SceneRoute, SceneTask, drawing_theme, scene_of

THEME = drawing_theme(dark=False)
PAGE, TEXT = THEME["page"], THEME["text"]
FADED = 0.3
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def graph_svg(project: Project, result: Result | None = None) -> str:
    """With a result, the chosen routes stand out, the others fade, and each task shows its station."""
    project = laid_out(project)
    scene, boxes = scene_of(project, result), geometry.boxes(project.graph, project.positions)
    routes = {RouteKey(box.name, route.name): route for box in scene.subassemblies for route in box.routes}
    homes = [routes.get(RouteKey(task.subassembly, task.route)) for task in scene.tasks]
    cards = [geometry.task_rect(task.position) for task in scene.tasks]
    parts = [_subassembly(name, rect) for name, rect in boxes.subassemblies.items()]
    parts += [_route(routes[key], rect, scene.unit) for key, rect in boxes.routes.items()]
    for first, second, bends, _ in scene.arcs:
        start = (cards[first].right, scene.tasks[first].position[1])
        end = (cards[second].left - 7, scene.tasks[second].position[1])
        parts.append(_group(_arc([start, *bends, end]), _is_faded(homes[first]) or _is_faded(homes[second])))
    parts += [_task(task, home, scene.unit) for task, home in zip(scene.tasks, homes, strict=True)]
    corners = [Rect(x, y, x, y) for arc in scene.arcs for x, y in arc[2]]
    view = geometry.enclosing([*cards, *boxes.subassemblies.values(), *corners] or [Rect(0, 0, 0, 0)]).grown(20)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{view.width:.0f}" height="{view.height:.0f}" '
        f'viewBox="{view.left:.0f} {view.top:.0f} {view.width:.0f} {view.height:.0f}" font-family="{THEME["font"]}">'
        f"<title>{_xml(project.title)}</title>{_rect(view, 0, PAGE)}\n" + "\n".join(parts) + "</svg>"
    )


def _is_faded(route: SceneRoute | None) -> bool:
    return route is not None and route.chosen is False


def _subassembly(name: str, rect: Rect) -> str:
    box = _rect(rect, 16, _mix(PAGE, TEXT, 0.025), _mix(PAGE, TEXT, 0.48), dash="8 5")
    return box + _text(name, rect.left + 14, rect.top + 17, 14.5, rect.width - 28, weight=700)


def _route(route: SceneRoute, rect: Rect, unit: str) -> str:
    colour, work = _mix(route.colour, TEXT, 0.45), f"{route.work} {unit}".strip()
    name, room = ("✓ " if route.chosen else "") + route.name, rect.width - 24
    return _group(
        _rect(rect, 11, _mix(PAGE, route.colour, 0.08), route.colour, 2.25 if route.chosen else 1.25, "5 4")
        + _text(work, rect.right - 12, rect.top + 16, 13, room / 2, 600, colour, "end")
        + _text(name, rect.left + 12, rect.top + 16, 13, room - min(_width(work, 13), room / 2) - 8, 600, colour),
        _is_faded(route),
    )


def _task(task: SceneTask, home: SceneRoute | None, unit: str) -> str:
    rect, (x, y) = geometry.task_rect(task.position), task.position
    time, room, muted = f"{task.time} {unit}".strip(), rect.width - 18, _mix(PAGE, TEXT, 0.66)
    fill = _mix(PAGE, home.colour, 0.16) if home else _mix(PAGE, TEXT, 0.025)
    card = f"<title>{_xml(f'{task.task} {task.name}'.strip())}</title>"
    card += _rect(rect, 9, fill, home.colour if home else _mix(PAGE, TEXT, 0.36))
    card += _text(time, rect.right - 9, rect.top + 14, 12, room * 0.7, 700, anchor="end")
    card += _text(task.task, rect.left + 9, rect.top + 14, 12, max(room - _width(time, 12) - 6, 26), 600, muted)
    name, colour = (task.name, TEXT) if task.name else (f"Task {task.task}", muted)
    card += _text(name, rect.left + 9, y + 9, 12, room, colour=colour, lines=2)
    if task.station:
        card += _rect(Rect(x - 36, rect.bottom - 5.5, x + 36, rect.bottom + 11), 8.5, _mix(PAGE, TEXT, 0.85))
        card += _text(f"Station {task.station}", x, rect.bottom + 2.7, 11, 80, 600, PAGE, "middle")
    return (_rect(rect, 9, PAGE) if _is_faded(home) else "") + _group(card, _is_faded(home))


def _arc(points: list[Point]) -> str:
    path = "M{:.1f} {:.1f}".format(*points[0])
    for (x1, y1), (x2, y2) in pairwise(points):
        reach = max((x2 - x1) / 2, min(abs(y2 - y1) / 2, 22)) if x2 >= x1 else min(40 + (x1 - x2) / 4, 160)
        sag = 0 if x2 >= x1 else max(0, 110 - abs(y2 - y1))
        path += f"C{x1 + reach:.1f} {y1 + sag:.1f} {x2 - reach:.1f} {y2 + sag:.1f} {x2:.1f} {y2:.1f}"
    colour, (x, y) = _mix(PAGE, TEXT, 0.48), points[-1]
    return (
        f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.4"/>'
        f'<path d="M{x + 7:.1f} {y:.1f}l-9 -4.5v9z" fill="{colour}"/>'
    )


def _group(content: str, faded: bool) -> str:
    return f'<g opacity="{FADED}">{content}</g>' if faded else f"<g>{content}</g>"


def _rect(rect: Rect, radius: float, fill: str, stroke: str = "none", width: float = 1.25, dash: str = "none") -> str:
    return (
        f'<rect x="{rect.left:.1f}" y="{rect.top:.1f}" width="{rect.width:.1f}" height="{rect.height:.1f}" '
        f'rx="{radius}" fill="{fill}" stroke="{stroke}" stroke-width="{width}" stroke-dasharray="{dash}"/>'
    )


def _text(
    text: str,
    x: float,
    y: float,
    size: float,
    room: float,
    weight: int = 400,
    colour: str = TEXT,
    anchor: str = "start",
    lines: int = 1,
) -> str:
    rows = list(_wrap(" ".join(text.split()), size, room, lines))
    top = y + size * (0.35 - 0.58 * (len(rows) - 1))
    return "".join(
        f'<text x="{x:.1f}" y="{top + place * size * 1.16:.1f}" font-size="{size}" font-weight="{weight}" '
        f'fill="{colour}" text-anchor="{anchor}">{_xml(row)}</text>'
        for place, row in enumerate(rows)
    )


def _wrap(text: str, size: float, room: float, lines: int) -> Iterator[str]:
    for line in range(1, lines + 1):
        if _width(text[:400], size) <= room:
            yield text
            return
        count = next(count for count in range(1, len(text) + 1) if _width(text[:count], size) > room) - 1
        if line == lines:
            yield text[: max(count - 1, 1)].rstrip() + "…"
        else:
            cut = text.rfind(" ", 0, count + 1)
            cut = cut if cut > 0 else count
            yield text[:cut]
            text = text[cut:].lstrip()


def _width(text: str, size: float) -> float:
    """An estimate: the reader's font is not known here."""
    return size * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.29 if letter in " .,:;'!|()-fijlrtI" else 0.75 if letter.isupper() or letter in "mw" else 0.56


def _mix(base: str, added: str, share: float) -> str:
    pairs = zip(bytes.fromhex(base[1:]), bytes.fromhex(added[1:]), strict=True)
    return "#" + bytes(round(first + (second - first) * share) for first, second in pairs).hex()


def _xml(text: str) -> str:
    return escape(NOT_XML.sub("\ufffd", text))

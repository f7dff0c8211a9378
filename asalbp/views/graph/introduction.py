"""The small picture that says what an S-graph is and what comes out. It takes its ink from the page's text."""

from functools import cache

from asalbp.project.layout.geometry import Rect, curve_through
from asalbp.views.graph.markup import path, rect, text
from asalbp.views.palette import LIMIT_COLOUR, MUTED_COLOUR, ROUTE_COLOURS

INK = "currentColor"
CYCLE_TIME = 10
TIMES = {"Frame": 6, "Motor": 4, "Belt": 5, "Hub": 8, "Cover": 5}
ROUTES = {"Belt drive": ("Motor", "Belt"), "Direct drive": ("Hub",)}
STATIONS = (("Frame", "Motor"), ("Belt", "Cover"))
DESCRIPTION = (
    "A frame, then either a belt drive or a direct drive, then a cover. "
    "The best line takes the belt drive and has two stations."
)

_COLOURS = {task: colour for tasks, colour in zip(ROUTES.values(), ROUTE_COLOURS, strict=False) for task in tasks}
_CENTRES = {"Frame": (26, 112), "Motor": (110, 83), "Belt": (178, 83), "Hub": (144, 154), "Cover": (262, 112)}


@cache
def introduction_svg() -> str:
    """To be put inline in a page. It is 520 by 190, and shrinks with its container."""
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 520 190" style="width: 100%; max-width: 520px" '
        f'role="img" aria-label="{DESCRIPTION}">{_graph()}{_arrow(306, 112, 330, 2.5)}{_line()}</svg>'
    )


def _graph() -> str:
    parts = [text("You give tasks, their order and alternatives", 1, 10, 13, 320, 600, INK)]
    parts.append(rect(Rect(70, 34, 218, 189), 10, "none", MUTED_COLOUR, dash="6 4"))
    for (name, tasks), top in zip(ROUTES.items(), (42, 113), strict=True):
        colour = _COLOURS[tasks[0]]
        parts.append(rect(Rect(77, top, 211, top + 67), 7, f"{colour}14", colour, dash="4 3"))
        parts.append(text(name if top < 100 else f"or {name.lower()}", 85, top + 12, 11.5, 120, 600, INK))
    for task, (x, y) in _CENTRES.items():
        parts.append(_task(task, Rect(x - 25, y - 18, x + 25, y + 18), 6))
    return "".join(parts) + _arrow(51, 112, 70) + _arrow(135, 83, 153) + _arrow(218, 112, 237)


def _line() -> str:
    parts = [text("You get the best line", 348, 10, 13, 172, 600, INK)]
    for number, tasks in enumerate(STATIONS):
        left, top = 348.0, 65 + 71 * number
        parts.append(text(f"Station {number + 1}", left, top - 11, 11.5, 120, 600, INK))
        for task in tasks:
            parts.append(_task(task, Rect(left, top, left + 16.8 * TIMES[task] - 2, top + 36), 3))
            left += 16.8 * TIMES[task]
    parts.append(rect(Rect(516, 42, 518, 180), 1, LIMIT_COLOUR))
    return "".join(parts) + text(f"Cycle time {CYCLE_TIME} s", 519, 33, 11.5, 120, 400, LIMIT_COLOUR, "end")


def _task(task: str, area: Rect, radius: float) -> str:
    colour, (x, y) = _COLOURS.get(task, MUTED_COLOUR), area.centre
    name = text(task, x, y - 7, 12, 60, 400, INK, "middle")
    return (
        rect(area, radius, f"{colour}30", colour)
        + name
        + text(f"{TIMES[task]} s", x, y + 8, 12, 60, 700, INK, "middle")
    )


def _arrow(start: float, y: float, end: float, width: float = 1.4) -> str:
    head = f'<path d="M{end} {y}l{-4 - 2 * width} {-2 - width}v{4 + 2 * width}z" fill="{MUTED_COLOUR}"/>'
    return path(curve_through([(start, y), (end - 5, y)]), MUTED_COLOUR, width) + head

"""The project's own two lines: today's, and the one arranged by hand."""

from dataclasses import replace

from asalbp.domain.line import Line
from asalbp.domain.moves import matched_stations, with_current_stations
from asalbp.project import HandLine, Project

BY_HAND = "hand"  # the `engine` of a result made by hand


def with_today(project: Project, line: Line) -> Project:
    """The line becomes today's. A station that it continues keeps its name."""
    old = project.graph
    same = matched_stations(old, line).items()
    names = {position: old.station_names[number] for position, number in same if number in old.station_names}
    graph = replace(with_current_stations(old, line.station_of), station_names=names)
    return replace(project, graph=graph, current_routes=dict(line.routes))


def with_hand_line(project: Project, line: Line) -> Project:
    """The line becomes the one by hand. A pin stays only if its task does."""
    before = project.hand_line or HandLine(line)
    old, new = before.line.station_of, line.station_of
    pinned = frozenset(task for task in before.pinned if task in new and old.get(task) == new[task])
    return replace(project, hand_line=HandLine(line, pinned))

"""What a project's settings ask of its graph, and the range of what they could ask."""

from collections.abc import Mapping
from decimal import ROUND_CEILING, Decimal
from typing import Any

from asalbp.domain.result import ProblemName
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import trimmed
from asalbp.project import Project

_DEFAULT_STATIONS = 2
_LEAST_REACH, _MOST_REACH = 3, 10  # of the slider, in shortest cycle times


def fixed_routes(project: Project) -> dict[str, str]:
    """The fixed routes that the graph still has. The settings keep the others, for an undo to bring back."""
    routes = project.graph.routes
    return {name: route for name, route in project.settings.fixed_routes.items() if route in routes.get(name, ())}


def cycle_time(project: Project) -> Decimal:
    """The one chosen, or else the shortest that works."""
    return project.settings.cycle_time or shortest_cycle_time(project.graph, fixed_routes(project))


def stations(project: Project) -> int:
    return project.settings.stations or _DEFAULT_STATIONS


def question(project: Project, problem: ProblemName | None = None) -> dict[str, Any]:
    """The arguments of `solve` that say what is asked: cycle time or stations, and the fixed routes."""
    if (problem or project.settings.problem) == "ASALBP-1":
        return {"cycle_time": cycle_time(project), "routes": fixed_routes(project)}
    return {"stations": stations(project), "routes": fixed_routes(project)}


def time_step(graph: SGraph) -> Decimal:
    """The last decimal place that any task time uses: no smaller change of cycle time can matter."""
    return Decimal(1).scaleb(min([0, *(int(node.time.as_tuple().exponent) for node in graph.nodes)]))


def shortest_cycle_time(graph: SGraph, routes: Mapping[str, str]) -> Decimal:
    """The shortest that works and can be asked for, which zero cannot."""
    return graph.shortest_cycle_time(routes) or time_step(graph)


def cycle_time_range(project: Project) -> tuple[Decimal, Decimal]:
    """The ends of the slider.

    Most of the way up to the total work gives only a few stations, so the slider leaves that out until the
    cycle time is there.
    """
    graph, step = project.graph, time_step(project.graph)
    shortest = shortest_cycle_time(graph, fixed_routes(project))
    work = graph.work_range()[1]
    usual = min(work, shortest * _MOST_REACH, max(shortest * _LEAST_REACH, work / 3))
    longest = usual if cycle_time(project) <= usual else max(work, cycle_time(project))
    return shortest, trimmed(max(longest, shortest + step).quantize(step, ROUND_CEILING))


def most_useful_stations(project: Project) -> int:
    """The end of the other slider. At the shortest cycle time, any two neighbours together hold more than a cycle."""
    graph = project.graph
    enough = 2 * graph.work_range()[1] / shortest_cycle_time(graph, fixed_routes(project))
    return max(2, min(len(graph.tasks), int(enough) + 1))

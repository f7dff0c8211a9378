"""What a project's settings ask of its graph, and the range of what they could ask."""

from collections import defaultdict
from decimal import ROUND_CEILING, Decimal
from fractions import Fraction

from asalbp.domain.bottleneck import bottleneck_time, own_cycle_time
from asalbp.domain.question import ProblemName, Question
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import rounded_up, trimmed
from asalbp.project import Project

_DEFAULT_STATIONS = 2
_LEAST_REACH, _MOST_REACH = 3, 10  # of the slider, in shortest cycle times


def fixed_routes(project: Project) -> dict[str, str]:
    """The fixed routes that the graph still has. The settings keep the others, for an undo to bring back."""
    routes = project.graph.routes
    return {name: route for name, route in project.settings.fixed_routes.items() if route in routes.get(name, ())}


def cycle_time(project: Project) -> Decimal:
    """The one chosen, or else the shortest at which each task, and each of today's stations, has room."""
    return project.settings.cycle_time or max(shortest_cycle_time(project), _current_cycle_time(project))


def stations(project: Project) -> int:
    return project.settings.stations or len(set(project.graph.current_stations.values())) or _DEFAULT_STATIONS


def demand(project: Project) -> dict[str, Decimal]:
    """The units of the product models that the graph still has; empty for an equal mix."""
    units = {model: count for model, count in project.settings.demand.items() if model in project.graph.models}
    return units if any(units.values()) else {}


def question(project: Project, problem: ProblemName | None = None) -> Question:
    """All that the settings ask. What they say of a part that the graph has lost is left out."""
    graph, settings = project.graph, project.settings
    asked = Question(
        graph,
        "ASALBP-2",
        stations=stations(project),
        fixed_routes=fixed_routes(project),
        station_limits={name: limit for name, limit in settings.station_limits.items() if name in graph.measures},
        demand=demand(project),
        max_overload=settings.max_overload if graph.models else None,
        prefer=settings.prefer if graph.current_stations or settings.prefer != "fewest-moves" else None,
    )
    return asked if (problem or settings.problem) == "ASALBP-2" else asked.at_cycle_time(cycle_time(project))


def time_step(graph: SGraph) -> Decimal:
    """The last decimal place that any task time uses. Only means and copies make a smaller change matter."""
    times = {time for node in graph.nodes for time in node.model_times.values() or (node.time,)}
    return Decimal(1).scaleb(min([0, *(int(time.as_tuple().exponent) for time in times)]))


def shortest_cycle_time(project: Project) -> Decimal:
    """The shortest at which each task fits a station of its own. Never zero, which cannot be asked for."""
    asked = question(project, "ASALBP-2")
    return _in_steps(project.graph, bottleneck_time(asked, own_cycle_time(asked))) or time_step(project.graph)


def cycle_time_range(project: Project) -> tuple[Decimal, Decimal]:
    """The ends of the slider.

    Most of the way up to the total work gives only a few stations, so the slider leaves that out until the
    cycle time is there.
    """
    graph, step = project.graph, time_step(project.graph)
    shortest = shortest_cycle_time(project)
    work = graph.work_range()[1]
    usual = min(work, shortest * _MOST_REACH, max(shortest * _LEAST_REACH, work / 3))
    longest = usual if cycle_time(project) <= usual else max(work, cycle_time(project))
    return shortest, _in_steps(graph, max(longest, shortest + step))


def most_useful_stations(project: Project) -> int:
    """The end of the other slider. At the shortest cycle time, any two neighbours together hold more than a cycle."""
    graph = project.graph
    enough = 2 * graph.work_range()[1] / shortest_cycle_time(project)
    return max(2, min(len(graph.tasks), int(enough) + 1))


def _current_cycle_time(project: Project) -> Decimal:
    """That of today's slowest station, or 0. Where today's route is not known, a task takes its longest time."""
    graph = project.graph
    if not graph.current_stations:
        return Decimal(0)
    asked, times = question(project, "ASALBP-2"), defaultdict[str, Fraction](Fraction)
    loads, copies = defaultdict[int, Fraction](Fraction), defaultdict[int, int](int)
    for node in graph.nodes:
        if node.current_station and project.current_routes.get(node.subassembly, node.route) == node.route:
            times[node.task] = max(times[node.task], asked.mean_time(node))
            copies[node.current_station] = max(copies[node.current_station], node.max_copies)
    for task, time in times.items():
        loads[graph.current_stations[task]] += time
    slowest = rounded_up(max((load / copies[station] for station, load in loads.items()), default=Fraction()))
    return _in_steps(graph, slowest)


def _in_steps(graph: SGraph, time: Decimal) -> Decimal:
    return trimmed(time.quantize(time_step(graph), ROUND_CEILING))

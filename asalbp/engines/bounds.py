"""Quick lower bounds. Each sums a weight over the nodes, taking each subassembly's lightest route for that weight."""

from collections.abc import Callable, Sequence

from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.progress import NO_LINE


def lower_bound(problem: Problem) -> int:
    """No line has a lower objective."""
    if problem.cycle_time is not None:
        return max(station_bound(problem, problem.cycle_time), restriction_bound(problem))
    assert problem.stations is not None
    return NO_LINE if restriction_bound(problem) > problem.stations else cycle_time_bound(problem, problem.stations)


def restriction_bound(problem: Problem) -> int:
    """Stations needed whatever the cycle time: for the measures, the types and the allowed stations."""
    if problem.is_plain:
        return 0
    common = problem.members[COMMON]
    bounds = [len({problem.station_type[node] for node in common if node in problem.station_type})]
    for amounts, limit in problem.measures:
        if any(amounts[node] > limit for node in common):
            return NO_LINE
        bounds.append(ceil_div(least_total(problem, times=amounts), max(1, limit)))
    bounds += [min(problem.allowed[node], default=NO_LINE - 1) + 1 for node in common if node in problem.allowed]
    return max(bounds)


def station_bound(problem: Problem, cycle_time: int) -> int:
    """Stations needed by the work, by the tasks over half the cycle time, and by those over a third."""

    def halves(time: int) -> int:
        return (2 * time > cycle_time) + (2 * time >= cycle_time)

    def sixths(time: int) -> int:
        thrice = 3 * time
        return (
            2 * (thrice >= cycle_time)
            + (thrice > cycle_time)
            + (thrice >= 2 * cycle_time)
            + 2 * (thrice > 2 * cycle_time)
        )

    # A station with copies holds more long tasks than as many single stations do.
    weights: list[tuple[Callable[[int], int], int]] = [
        (int, cycle_time),
        *([] if problem.max_copies else [(halves, 2), (sixths, 6)]),
    ]
    return max(
        ceil_div(least_total(problem, weight, times), capacity)
        for times in (problem.times, *problem.model_times)
        for weight, capacity in weights
    )


def cycle_time_bound(problem: Problem, stations: int) -> int:
    """The shortest cycle time that `station_bound` does not rule out."""
    low = max(longest_unavoidable_time(problem), ceil_div(least_total(problem), stations))
    if not low or station_bound(problem, low) <= stations:
        return low
    high = max(least_total(problem, times=times) for times in (problem.times, *problem.model_times))
    while low < high:
        middle = (low + high) // 2
        if station_bound(problem, middle) > stations:
            low = middle + 1
        else:
            high = middle
    return low


def longest_unavoidable_time(problem: Problem) -> int:
    """No line has a shorter cycle time, however many stations it has."""
    times = tuple(map(max, problem.times, *problem.model_times)) if problem.model_times else problem.times
    longest = {route: max((times[node] for node in nodes), default=0) for route, nodes in problem.members.items()}
    time = max([longest[COMMON], *(min(longest[route] for route in routes) for routes in problem.alternatives)])
    return time // problem.most_copies


def least_total(problem: Problem, weight: Callable[[int], int] = int, times: Sequence[int] = ()) -> int:
    """The least that the weights of a line's task times can add up to; by default, its work."""
    times = times or problem.times
    total = {route: sum(weight(times[node]) for node in nodes) for route, nodes in problem.members.items()}
    return total[COMMON] + sum(min(total[route] for route in routes) for routes in problem.alternatives)


def ceil_div(amount: int, size: int) -> int:
    return -(-amount // size)

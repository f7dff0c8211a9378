"""Quick lower bounds. Each sums a weight over the nodes, taking each subassembly's lightest route for that weight."""

from collections.abc import Callable

from asalbp.engines.problem import COMMON, Problem


def lower_bound(problem: Problem) -> int:
    """No line has a lower objective."""
    if problem.cycle_time is not None:
        return station_bound(problem, problem.cycle_time)
    assert problem.stations is not None
    return cycle_time_bound(problem, problem.stations)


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

    return max(
        ceil_div(least_total(problem), cycle_time),
        ceil_div(least_total(problem, halves), 2),
        ceil_div(least_total(problem, sixths), 6),
    )


def cycle_time_bound(problem: Problem, stations: int) -> int:
    """The shortest cycle time that `station_bound` does not rule out."""
    low = max(longest_unavoidable_time(problem), ceil_div(least_total(problem), stations))
    if station_bound(problem, low) <= stations:
        return low
    high = least_total(problem)
    while low < high:
        middle = (low + high) // 2
        if station_bound(problem, middle) > stations:
            low = middle + 1
        else:
            high = middle
    return low


def longest_unavoidable_time(problem: Problem) -> int:
    longest = {
        route: max((problem.times[node] for node in nodes), default=0) for route, nodes in problem.members.items()
    }
    return max([longest[COMMON], *(min(longest[route] for route in routes) for routes in problem.alternatives)])


def least_total(problem: Problem, weight: Callable[[int], int] = int) -> int:
    """The least that the weights of a line's task times can add up to; by default, its work."""
    total = {route: sum(weight(problem.times[node]) for node in nodes) for route, nodes in problem.members.items()}
    return total[COMMON] + sum(min(total[route] for route in routes) for routes in problem.alternatives)


def ceil_div(amount: int, size: int) -> int:
    return -(-amount // size)

"""The stations E to L that each node can be at. An empty window rules the node's route out."""

from collections.abc import Callable, Sequence

from asalbp.engines.milp.order import Ancestry, nodes_in, reversed_problem, split_by_certainty
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Problem

Heads = Callable[[Problem, int], list[int]]

# Trying each route of every subassembly before a node would take cubic time; those numbered last matter most.
RECENT_SUBASSEMBLIES = 4


def station_windows(problem: Problem, scope: Scope, heads: Heads) -> list[range]:
    """`heads` gives the least time from the start of the line to the end of each node."""
    room = scope.ct_max * problem.most_copies
    cycle_time = max(room, 1)

    def stations_for(time: int) -> int:
        return max(1, -(-time // cycle_time))

    def fits(node: int) -> bool:
        return problem.time_needed([node]) <= room and all(each[node] <= limit for each, limit in problem.measures)

    before, after = heads(problem, cycle_time), heads(reversed_problem(problem), cycle_time)[::-1]
    return [
        range(stations_for(head), scope.m_max + 2 - stations_for(tail)) if fits(node) else range(0)
        for node, (head, tail) in enumerate(zip(before, after, strict=True))
    ]


def heads_by_work(problem: Problem, cycle_time: int) -> list[int]:
    """The classic rule: a node's time and that of its ancestors, taking each open subassembly's lightest route."""
    heads = []
    for node, ancestors in enumerate(Ancestry(problem).ancestors):
        certain, subassemblies = split_by_certainty(problem, node, nodes_in(ancestors))
        open_work = sum(min(map(problem.work, by_route)) for by_route in subassemblies)
        heads.append(problem.times[node] + problem.work(certain) + open_work)
    return heads


def heads_with_idle_time(problem: Problem, cycle_time: int) -> list[int]:
    """Tighter: lay the stations end to end in time, and let no task straddle two of them."""
    times = problem.times
    starts: list[int] = []

    def end_of(nodes: Sequence[int]) -> int:
        # One worker does them all; earliest start first is the quickest order.
        end = 0
        for node in sorted(nodes, key=starts.__getitem__):
            end = max(end, starts[node]) + times[node]
        return end

    for node, ancestors in enumerate(Ancestry(problem).ancestors):
        certain, subassemblies = split_by_certainty(problem, node, nodes_in(ancestors))
        open_work = sum(min(map(problem.work, by_route)) for by_route in subassemblies)
        start = max(end_of(certain), problem.work(certain) + open_work)
        for by_route in subassemblies[-RECENT_SUBASSEMBLIES:]:
            start = max(start, min(end_of(certain + nodes) for nodes in by_route))
        if start % cycle_time + times[node] > cycle_time:
            start += -start % cycle_time
        starts.append(start)
    return [start + time for start, time in zip(starts, times, strict=True)]

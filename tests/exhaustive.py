"""The optimum by brute force, sharing nothing with the engines: every choice of routes, every working order."""

import itertools
from decimal import Decimal


def plain_graphs(graph, fixed_routes=None):
    """For each choice of routes, the times and each task's predecessors as a set of bits."""
    choices = [[fixed_routes[name]] if name in (fixed_routes or {}) else routes for name, routes in graph.subassemblies]
    for chosen in itertools.product(*choices):
        routes = dict(zip(graph.routes, chosen, strict=True))
        nodes = [node for node in graph.nodes if not node.route or routes[node.subassembly] == node.route]
        place = {node.key: place for place, node in enumerate(nodes)}
        needs = [0] * len(nodes)
        for before, after in graph.arcs:
            if before in place and after in place:
                needs[place[after]] |= 1 << place[before]
        yield [int(node.time * 10**6) for node in nodes], needs


def stations_needed(times, needs, cycle_time):
    """For each set of tasks done, keep the fewest stations and then the lightest last station."""
    if not times:
        return 0
    if max(times) > cycle_time:
        return None
    best = {0: (1, 0)}
    for _ in times:
        following = {}
        for done, (stations, load) in best.items():
            for task, time in enumerate(times):
                if not done >> task & 1 and not needs[task] & ~done:
                    reached = (stations, load + time) if load + time <= cycle_time else (stations + 1, time)
                    following[done | 1 << task] = min(reached, following.get(done | 1 << task, reached))
        best = following
    return best.popitem()[1][0]


def fewest_stations(graph, cycle_time, fixed_routes=None):
    """None if no line exists."""
    room = int(Decimal(str(cycle_time)) * 10**6)
    counts = [stations_needed(times, needs, room) for times, needs in plain_graphs(graph, fixed_routes)]
    return min((count for count in counts if count is not None), default=None)


def shortest_cycle_time(graph, stations, fixed_routes=None):
    best = None
    for times, needs in plain_graphs(graph, fixed_routes):
        sums = {0}
        for time in times:
            sums |= {total + time for total in sums}
        candidates = sorted(
            total for total in sums if total >= max(times, default=0) and (best is None or total < best)
        )
        while candidates:
            middle = len(candidates) // 2
            if stations_needed(times, needs, candidates[middle]) <= stations:
                best, candidates = candidates[middle], candidates[:middle]
            else:
                candidates = candidates[middle + 1 :]
    return Decimal(best) / 10**6

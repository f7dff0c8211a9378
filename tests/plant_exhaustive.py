"""The optimum of any question by listing every line. It shares nothing with the engines or with `evaluate`."""

import itertools
import math
from decimal import Decimal
from fractions import Fraction
from functools import cache


def optimum(question):
    """The least objective, and with it the least value of the preference (or 0); None if no line exists."""
    return min(every_value(question), default=None)


def every_value(question):
    """The objective and the value of the preference, of every line."""
    graph, fixed = question.graph, question.fixed_routes
    choices = [[fixed[name]] if name in fixed else routes for name, routes in graph.subassemblies]
    values = []
    for chosen in itertools.product(*choices):
        routes = dict(zip(graph.routes, chosen, strict=True))
        values += _values(question, [n for n in graph.nodes if not n.route or routes[n.subassembly] == n.route])
    return values


def told(value):
    """An exact figure as a result tells it."""
    return Decimal(math.ceil(value * 10**6)) / 10**6


def _values(question, nodes):
    graph = question.graph
    place = {node.key: place for place, node in enumerate(nodes)}
    arcs, together, apart = (
        [(place[a], place[b]) for a, b in pairs if a in place and b in place]
        for pairs in (graph.arcs, graph.together, graph.apart)
    )
    demand = {model: Fraction(question.demand.get(model, 0) if question.demand else 1) for model in graph.models}

    @cache
    def station(members):
        """Its mean load, the time that it needs, its positions and its choices of copies; None if it is no station."""
        held = [nodes[member] for member in members]
        if (
            any((a in members) != (b in members) for a, b in together)
            or any(a in members and b in members for a, b in apart)
            or len({node.station_type for node in held} - {""}) > 1
            or any(sum(n.measures.get(name, 0) for n in held) > most for name, most in question.station_limits.items())
        ):
            return None
        loads = {model: Fraction(sum(node.model_times[model] for node in held)) for model in demand if demand[model]}
        mean = Fraction(sum(node.time for node in held))
        if loads:
            mean = sum(demand[model] * load for model, load in loads.items()) / sum(demand.values())
        need = mean
        if question.max_overload is not None:
            need = max([mean, *(load / (1 + Fraction(question.max_overload)) for load in loads.values())])
        windows = [set(node.allowed_stations) for node in held if node.allowed_stations]
        windows += [{question.pins[node.task]} for node in held if node.task in question.pins]
        copies = range(1, max(node.max_copies for node in held) + 1)
        if question.cycle_time:
            copies = [k for k in copies if need <= k * Fraction(question.cycle_time)][:1]
        return (mean, need, set.intersection(*windows) if windows else None, copies) if copies else None

    @cache
    def first_stations(left):
        subsets = (frozenset(s) for size in range(len(left)) for s in itertools.combinations(left, size + 1))
        return [s for s in subsets if not any(b in s and a in left - s for a, b in arcs) and station(s)]

    def lines(left, position):
        """Each station takes the earliest position that it can: a later one never helps."""
        if not left:
            yield [], position
        elif position < (question.stations or math.inf):
            for members in first_stations(left):
                window = station(members)[2]
                here = position + 1 if window is None else min((p for p in window if p > position), default=None)
                if here:
                    yield from (([members, *rest], last) for rest, last in lines(left - members, here))

    for line, positions in lines(frozenset(range(len(nodes))), 0):
        stations = [station(members) for members in line]
        for copies in itertools.product(*(each[3] for each in stations)):
            count = positions - len(line) + sum(copies)
            if count <= (question.stations or math.inf):
                pairs = list(zip(stations, copies, strict=True))
                first = count if question.cycle_time else max((each[1] / k for each, k in pairs), default=0)
                second = 0
                if question.prefer == "even-loads":
                    second = sum(each[0] ** 2 / k for each, k in pairs)
                elif question.prefer:
                    second = fewest_moves(graph, [[nodes[member].task for member in members] for members in line])
                yield first, second


def fewest_moves(graph, stations):
    today = {node.task: node.current_station for node in graph.nodes if node.current_station}
    stay = [0] * (max(today.values(), default=0) + 1)
    for tasks in stations:
        before, here = stay[:], [today.get(task) for task in tasks]
        for old in range(1, len(stay)):
            stay[old] = max(stay[old - 1], before[old], before[old - 1] + here.count(old))
    return len(today) - stay[-1]

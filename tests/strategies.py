"""Small random S-graphs with every kind of arc, shared tasks, empty routes, zero times and decimals."""

import itertools
from dataclasses import replace
from decimal import Decimal

from hypothesis import strategies as st

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, SGraph, Subassembly


def random_sgraph(rng, most_common=5, most_subassemblies=3, most_route_tasks=3):
    unit = rng.choice([Decimal(1), Decimal(1), Decimal("0.1"), Decimal("0.25")])
    shortest, longest = rng.choice([(0, 4), (0, 9), (1, 9), (3, 7), (1, 30)])

    def time():
        return rng.randint(shortest, longest) * unit

    nodes = [Node(f"t{number}", time()) for number in range(rng.randint(0, most_common))]
    subassemblies = []
    for name in "ABCDEF"[: rng.randint(0 if nodes else 1, most_subassemblies)]:
        routes = tuple(f"R{number}" for number in range(rng.choice([1, 2, 2, 2, 3])))
        subassemblies.append(Subassembly(name, routes))
        tasks = [f"{name.lower()}{number}" for number in range(most_route_tasks + 1)]
        for route in routes:
            size = rng.randint(1, most_route_tasks) if rng.randint(0, 9) else 0
            nodes += [Node(task, time(), name, route) for task in rng.sample(tasks, size)]

    order = rng.sample(nodes, len(nodes))
    if rng.randint(0, 1):  # as drawn products are: each subassembly in one stretch of the order
        stretch = {}
        order.sort(key=lambda node: stretch.setdefault(node.subassembly or node.task, len(stretch)))
    density = rng.choice([0, 10, 20, 35, 60])
    arcs = [
        (before.key, after.key)
        for before, after in itertools.combinations(order, 2)
        if not before.excludes(after) and rng.randint(0, 99) < density
    ]
    return SGraph(tuple(nodes), tuple(arcs), tuple(subassemblies))


def random_cycle_time(rng, graph):
    """A cycle time that works, and is usually tight."""
    times = [node.time for node in graph.nodes] or [Decimal(1)]
    loaded = sum(rng.choice(times) for _ in range(rng.randint(1, 3)))
    return max(graph.shortest_cycle_time(), loaded) or Decimal(1)


PLANT_KINDS = ("allowed", "together", "apart", "types", "measures", "models", "copies", "today")


def random_plant_graph(rng, kinds=None, most_common=4, most_subassemblies=2, most_route_tasks=2):
    """With `kinds` of PLANT_KINDS, by default a random few, on common and route tasks alike."""
    graph = random_sgraph(rng, most_common, most_subassemblies, most_route_tasks)
    if kinds is None:
        kinds = rng.sample(PLANT_KINDS, rng.choice([1, 1, 2, 2, 3, 4, len(PLANT_KINDS)]))
    share = rng.choice([0.15, 0.3, 0.5])
    today = {task: rng.randint(1, 4) for task in graph.tasks if "today" in kinds and rng.random() < 0.85}

    def restricted(node):
        values = {
            "allowed": {"allowed_stations": rng.sample(range(1, 6), rng.randint(1, 3))},
            "types": {"station_type": rng.choice("xyz")},
            "copies": {"max_copies": rng.choice([2, 2, 3])},
        }
        changes = {}
        for kind in values:
            changes |= values[kind] if kind in kinds and rng.random() < share else {}
        if "measures" in kinds:
            changes["measures"] = {"Space": rng.randint(0, 3), "Strain": Decimal(rng.choice([0, 0, 5, 15])) / 10}
        if "models" in kinds:
            changes["model_times"] = {model: node.time * rng.choice([0, 1, 1, 2]) for model in ("Basic", "Top", "Eco")}
        return replace(node, current_station=today.get(node.task), **changes)

    pairs = [(a.key, b.key) for a, b in itertools.combinations(graph.nodes, 2) if not a.excludes(b)]

    def some_pairs(kind, most):
        return rng.sample(pairs, min(len(pairs), rng.randint(1, most))) if kind in kinds else ()

    nodes = tuple(map(restricted, graph.nodes))
    return replace(graph, nodes=nodes, together=some_pairs("together", 2), apart=some_pairs("apart", 4))


def random_plant_question(rng, graph=None, prefer=None):
    """Either problem. About a quarter of them have no line."""
    graph = graph or random_plant_graph(rng)
    asked = {"station_limits": {name: rng.choice([2, 3, 4, 5]) for name in graph.measures if rng.randint(0, 3)}}
    if graph.models:
        asked["demand"] = rng.choice([None, {"Basic": 1, "Top": 2}, {"Basic": 5, "Top": 3, "Eco": 1}, {"Top": 4}])
        asked["max_overload"] = rng.choice([None, 0, "0.2", "0.5"])
    if prefer != "fewest-moves" or graph.current_stations:
        asked["prefer"] = prefer
    if rng.randint(0, 1):
        return Question.ask(graph, stations=rng.randint(1, 6), **asked)
    shorter = graph.most_copies > 1 and rng.randint(0, 1)
    return Question.ask(graph, random_cycle_time(rng, graph) / (2 if shorter else 1), **asked)


def seeded_randoms():
    return st.randoms(use_true_random=True)


def sgraphs(**sizes):
    return seeded_randoms().map(lambda rng: random_sgraph(rng, **sizes))


def random_line(rng, graph):
    """Any routes, and their tasks in any order at any stations, with some stations built twice."""
    routes = {name: rng.choice(options) for name, options in graph.subassemblies}
    tasks, stations = list(graph.performed(routes)), [[] for _ in range(rng.randint(1, 4))]
    for task in rng.sample(tasks, len(tasks)):
        rng.choice(stations).append(task)
    return Line(routes, tuple(map(tuple, stations)), tuple(rng.choice([1, 1, 1, 2]) for _ in stations))

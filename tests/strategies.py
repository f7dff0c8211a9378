"""Small random S-graphs with every kind of arc, shared tasks, empty routes, zero times and decimals."""

import itertools
from decimal import Decimal

from hypothesis import strategies as st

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


def seeded_randoms():
    return st.randoms(use_true_random=True)


def sgraphs(**sizes):
    return seeded_randoms().map(lambda rng: random_sgraph(rng, **sizes))

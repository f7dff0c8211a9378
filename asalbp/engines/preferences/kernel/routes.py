"""What is left to do: a set with a bit for each node, and then one for each route that is still in question.

The last route left to a subassembly loses its bit, so states that differ only in past choices are the same.
"""

from typing import NamedTuple

from asalbp.engines.jit import Array, inlined
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.tables import Tables


class Routes(NamedTuple):
    members: Array  # [route]: a set of its nodes and its own bit
    amounts: Array  # [route, column]


@inlined
def is_certain(tables: Tables, left: Array, node: int) -> bool:
    """Whether a node that is left will be performed, whatever is chosen from here on."""
    return not bits.has(left, len(tables.nodes) + tables.nodes[node].route)


@inlined
def rule_out(tables: Tables, routes: Routes, left: Array, route: int) -> None:
    for word in range(len(left)):
        left[word] &= ~routes.members[route, word]
    options = last = 0
    for rival in range(tables.rivals[route, 0], tables.rivals[route, 1]):
        if bits.has(left, len(tables.nodes) + rival):
            options, last = options + 1, rival
    if options == 1:
        bits.flip(left, len(tables.nodes) + last)


@inlined
def count_left(tables: Tables, routes: Routes, left: Array, totals: Array) -> None:
    """The least that is left of each amount, each by the routes that have least of it."""
    for column in range(len(totals)):
        totals[column] = 0
        least = -1
        for route in range(len(tables.rivals)):
            if bits.has(left, len(tables.nodes) + route) and not 0 <= least <= routes.amounts[route, column]:
                least = routes.amounts[route, column]
            if route + 1 == tables.rivals[route, 1]:
                totals[column] += max(0, least)
                least = -1
    for node in range(len(tables.nodes)):
        if bits.has(left, node) and is_certain(tables, left, node):
            for column in range(len(totals)):
                totals[column] += tables.amounts[node, column]

"""The total of each weight over the nodes left, updated for one load."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.problem import COMMON
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.loads import Walk
from asalbp.engines.search.kernel.state import NEVER
from asalbp.engines.search.network import Network, members_of, rivals


class Totals(NamedTuple):
    of_node: Array  # [node, column]
    capacity: Array  # [column]
    after_load: Array  # [column]: the result
    route_sum: Array
    least_sum: Array
    touched: Array  # a set of subassemblies


def new_totals(network: Network, of_node: Array, capacity: Array) -> Totals:
    rows = [np.empty(len(capacity), np.int64) for _ in range(3)]
    touched = np.zeros(bits.words_for(len(network.route_start)), np.uint64)
    return Totals(np.ascontiguousarray(of_node), capacity, rows[0], rows[1], rows[2], touched)


@inlined
def weigh(network: Network, totals: Totals, walk: Walk, left_before: Array, before_load: Array) -> None:
    depth = walk.cursor[0].depth
    bits.copy(before_load, totals.after_load)
    for node in walk.load[:depth]:
        if network.route_of[node] == COMMON:
            _add(totals.after_load, totals.of_node[node], -1)
        else:
            bits.add(totals.touched, network.subassembly_of[network.route_of[node]])
    for route in walk.state.ruled_out[: walk.frames[depth].ruled_out]:
        bits.add(totals.touched, network.subassembly_of[route])
    for word in range(len(totals.touched)):
        while totals.touched[word]:
            subassembly = 64 * word + bits.lowest(totals.touched[word])
            bits.remove(totals.touched, subassembly)
            first, last = network.route_start[subassembly], network.route_start[subassembly + 1]
            walk.cursor[0].steps += 2 * np.int64(network.member_start[last] - network.member_start[first])
            _add_lightest_route(network, totals, subassembly, left_before, -1)
            _add_lightest_route(network, totals, subassembly, walk.state.left, 1)


@inlined
def _add_lightest_route(network: Network, totals: Totals, subassembly: int, left: Array, sign: int) -> None:
    for column in range(len(totals.after_load)):
        totals.least_sum[column] = NEVER
    for route in rivals(network, network.route_start[subassembly]):
        possible = False
        bits.clear(totals.route_sum)
        for node in members_of(network, route):
            if bits.has(left, node):
                possible = True
                _add(totals.route_sum, totals.of_node[node], 1)
        for column in range(len(totals.after_load) if possible else 0):
            totals.least_sum[column] = min(totals.least_sum[column], totals.route_sum[column])
    if totals.least_sum[0] != NEVER:
        _add(totals.after_load, totals.least_sum, sign)


@inlined
def _add(totals: Array, row: Array, sign: int) -> None:
    for column in range(len(totals)):
        totals[column] += sign * row[column]

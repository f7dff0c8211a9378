"""What the nodes left weigh after a load, from what they weighed before it."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.problem import COMMON
from asalbp.engines.search import bits
from asalbp.engines.search.loads import Walk, node_at
from asalbp.engines.search.network import Network, members_of, rivals
from asalbp.engines.search.state import NEVER


class Scales(NamedTuple):
    of_node: Array  # [node, column]
    capacity: Array  # [column]
    totals: Array  # the result
    route_sum: Array
    least_sum: Array
    touched: Array  # a set of subassemblies


def new_scales(network: Network, of_node: Array, capacity: Array) -> Scales:
    rows = [np.empty(len(capacity), np.int64) for _ in range(3)]
    touched = np.zeros(bits.words_for(len(network.route_start)), np.uint64)
    return Scales(np.ascontiguousarray(of_node), capacity, rows[0], rows[1], rows[2], touched)


@inlined
def weigh(network: Network, scales: Scales, walk: Walk, left_before: Array, totals_before: Array) -> None:
    depth = walk.cursor[0].depth
    bits.copy(totals_before, scales.totals)
    for place in range(depth):
        node = node_at(walk, place)
        if network.route_of[node] == COMMON:
            _add(scales.totals, scales.of_node[node], -1)
        else:
            bits.add(scales.touched, network.subassembly_of[network.route_of[node]])
    for route in walk.state.ruled_out[: walk.frames[depth].ruled_out]:
        bits.add(scales.touched, network.subassembly_of[route])
    for word in range(len(scales.touched)):
        while scales.touched[word]:
            subassembly = 64 * word + bits.lowest(scales.touched[word])
            bits.remove(scales.touched, subassembly)
            first, last = network.route_start[subassembly], network.route_start[subassembly + 1]
            walk.cursor[0].steps += 2 * np.int64(network.member_start[last] - network.member_start[first])
            _add_lightest_route(network, scales, subassembly, left_before, -1)
            _add_lightest_route(network, scales, subassembly, walk.state.left, 1)


@inlined
def _add_lightest_route(network: Network, scales: Scales, subassembly: int, left: Array, sign: int) -> None:
    for column in range(len(scales.totals)):
        scales.least_sum[column] = NEVER
    for route in rivals(network, network.route_start[subassembly]):
        possible = False
        bits.clear(scales.route_sum)
        for node in members_of(network, route):
            if bits.has(left, node):
                possible = True
                _add(scales.route_sum, scales.of_node[node], 1)
        for column in range(len(scales.totals) if possible else 0):
            scales.least_sum[column] = min(scales.least_sum[column], scales.route_sum[column])
    if scales.least_sum[0] != NEVER:
        _add(scales.totals, scales.least_sum, sign)


@inlined
def _add(totals: Array, row: Array, sign: int) -> None:
    for column in range(len(totals)):
        totals[column] += sign * row[column]

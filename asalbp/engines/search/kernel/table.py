"""The states of a pass: a hash table keyed by the nodes left, and a heap of the layer being built."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.network import Network

NO_SLOT = 0  # slot 0 is never used, so that fresh memory is an empty table
ROOT = 1
# The first columns of a state's totals; the packing weights follow, starting with the work.
VALUE_LEFT, NODES_LEFT, WORK_LEFT = 0, 1, 2
# What the stations up to a state have used of the line.
_USED = np.dtype(
    [
        ("stations", np.int32),  # with every copy
        ("from_front", np.int32),  # how many of them
        ("positions", np.int32),  # the same as stations, unless there are both copies and allowed stations
    ]
)
_MIX = np.uint64(0x9E3779B97F4A7C15)


class StateTable(NamedTuple):
    left: Array  # [slot]: a set of nodes
    totals: Array  # [slot]: what the nodes left weigh at least
    routes_used: Array  # [slot]: the routes with a node in the load that led here
    used: Array  # [slot]
    parent: Array
    same_bucket: Array  # [slot]: the next state in its bucket
    buckets: Array
    heap: Array  # the layer being built, the worst state on top
    heap_values: Array
    layer: Array  # the layer being expanded, the best state first


def bytes_per_state(network: Network, columns: int) -> int:
    words = bits.words_for(len(network.times)) + columns + bits.words_for(len(network.route_work))
    return 8 * words + _USED.itemsize + 32


def new_table(network: Network, columns: int, states: int, width: int) -> StateTable:
    return StateTable(
        left=np.empty((states, bits.words_for(len(network.times))), np.uint64),
        totals=np.empty((states, columns), np.int64),
        routes_used=np.empty((states, bits.words_for(len(network.route_work))), np.uint64),
        used=np.empty(states, _USED),
        parent=np.empty(states, np.uint32),
        same_bucket=np.empty(states, np.uint32),
        buckets=np.zeros(1 << states.bit_length(), np.uint32),
        heap=np.empty(width, np.uint32),
        heap_values=np.empty(width, np.int64),
        layer=np.empty(width, np.uint32),
    )


@inlined
def is_known(table: StateTable, left: Array, stations: int, positions: int, after_empty: bool) -> bool:
    """Whether a state with the same nodes left could reach this one by empty stations, and have used no more.

    The state after an empty station is how it would reach it, so that one gives way only at its own position.
    """
    slot = table.buckets[_bucket(table, left)]
    while slot != NO_SLOT:
        word = 0
        while word < len(left) and table.left[slot, word] == left[word]:
            word += 1
        if word == len(left):
            behind = positions - table.used[slot].positions
            if behind >= 0 and table.used[slot].stations + behind <= stations and not (behind and after_empty):
                return True
        slot = table.same_bucket[slot]
    return False


@inlined
def remember(table: StateTable, slot: int) -> None:
    bucket = _bucket(table, table.left[slot])
    table.same_bucket[slot] = table.buckets[bucket]
    table.buckets[bucket] = slot


@inlined
def forget(table: StateTable, slot: int) -> None:
    bucket = _bucket(table, table.left[slot])
    if table.buckets[bucket] == slot:
        table.buckets[bucket] = table.same_bucket[slot]
        return
    before = table.buckets[bucket]
    while table.same_bucket[before] != slot:
        before = table.same_bucket[before]
    table.same_bucket[before] = table.same_bucket[slot]


@inlined
def push(table: StateTable, size: int, slot: int, value: int) -> None:
    place = size
    while place and table.heap_values[(place - 1) >> 1] < value:
        above = (place - 1) >> 1
        table.heap[place], table.heap_values[place] = table.heap[above], table.heap_values[above]
        place = above
    table.heap[place], table.heap_values[place] = slot, value


@inlined
def replace_worst(table: StateTable, size: int, slot: int, value: int) -> None:
    place = 0
    while 2 * place + 1 < size:
        below = 2 * place + 1
        if below + 1 < size and table.heap_values[below + 1] > table.heap_values[below]:
            below += 1
        if table.heap_values[below] <= value:
            break
        table.heap[place], table.heap_values[place] = table.heap[below], table.heap_values[below]
        place = below
    table.heap[place], table.heap_values[place] = slot, value


@inlined
def move_worst_to_layer(table: StateTable, size: int) -> None:
    table.layer[size - 1] = table.heap[0]
    replace_worst(table, size - 1, table.heap[size - 1], table.heap_values[size - 1])


@inlined
def _bucket(table: StateTable, left: Array) -> int:
    mixed = np.uint64(0)
    for word in left:
        mixed = (mixed ^ word) * _MIX
        mixed ^= mixed >> np.uint64(32)
    return (mixed * _MIX >> np.uint64(32)) & np.uint64(len(table.buckets) - 1)  # type: ignore[return-value]

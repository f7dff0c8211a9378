"""Every state that a beam keeps, found again by its full set of nodes, and the best of the layer being built."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, inlined
from asalbp.engines.search import bits
from asalbp.engines.search.network import Network

NOBODY = 0  # slot 0 is never used, so that fresh memory is an empty table
ROOT = 1
# The first columns of a state's totals; the packing weights follow, starting with the work.
VALUE_LEFT, NODES_LEFT, WORK_LEFT = 0, 1, 2
_MIX = np.uint64(0x9E3779B97F4A7C15)


class Pool(NamedTuple):
    left: Array  # [slot]: a set of nodes
    totals: Array  # [slot]: what the nodes left weigh at least
    routes_used: Array  # [slot]: the routes with a node in the load that led here
    parent: Array
    same_bucket: Array  # [slot]: the next state in its bucket
    buckets: Array
    heap: Array  # the layer being built, the worst state on top
    heap_values: Array
    layer: Array  # the layer being expanded, the best state first


def bytes_per_state(network: Network, columns: int) -> int:
    words = bits.words_for(len(network.times)) + columns + bits.words_for(len(network.route_work))
    return 8 * words + 32


def new_pool(network: Network, columns: int, states: int, width: int) -> Pool:
    return Pool(
        left=np.empty((states, bits.words_for(len(network.times))), np.uint64),
        totals=np.empty((states, columns), np.int64),
        routes_used=np.empty((states, bits.words_for(len(network.route_work))), np.uint64),
        parent=np.empty(states, np.uint32),
        same_bucket=np.empty(states, np.uint32),
        buckets=np.zeros(1 << states.bit_length(), np.uint32),
        heap=np.empty(width, np.uint32),
        heap_values=np.empty(width, np.int64),
        layer=np.empty(width, np.uint32),
    )


@inlined
def is_known(pool: Pool, left: Array) -> bool:
    slot = pool.buckets[_bucket(pool, left)]
    while slot != NOBODY:
        word = 0
        while word < len(left) and pool.left[slot, word] == left[word]:
            word += 1
        if word == len(left):
            return True
        slot = pool.same_bucket[slot]
    return False


@inlined
def remember(pool: Pool, slot: int) -> None:
    bucket = _bucket(pool, pool.left[slot])
    pool.same_bucket[slot] = pool.buckets[bucket]
    pool.buckets[bucket] = slot


@inlined
def forget(pool: Pool, slot: int) -> None:
    bucket = _bucket(pool, pool.left[slot])
    if pool.buckets[bucket] == slot:
        pool.buckets[bucket] = pool.same_bucket[slot]
        return
    before = pool.buckets[bucket]
    while pool.same_bucket[before] != slot:
        before = pool.same_bucket[before]
    pool.same_bucket[before] = pool.same_bucket[slot]


@inlined
def push(pool: Pool, size: int, slot: int, value: int) -> None:
    place = size
    while place and pool.heap_values[(place - 1) >> 1] < value:
        above = (place - 1) >> 1
        pool.heap[place], pool.heap_values[place] = pool.heap[above], pool.heap_values[above]
        place = above
    pool.heap[place], pool.heap_values[place] = slot, value


@inlined
def replace_worst(pool: Pool, size: int, slot: int, value: int) -> None:
    place = 0
    while 2 * place + 1 < size:
        below = 2 * place + 1
        if below + 1 < size and pool.heap_values[below + 1] > pool.heap_values[below]:
            below += 1
        if pool.heap_values[below] <= value:
            break
        pool.heap[place], pool.heap_values[place] = pool.heap[below], pool.heap_values[below]
        place = below
    pool.heap[place], pool.heap_values[place] = slot, value


@inlined
def move_worst_to_layer(pool: Pool, size: int) -> None:
    pool.layer[size - 1] = pool.heap[0]
    replace_worst(pool, size - 1, pool.heap[size - 1], pool.heap_values[size - 1])


@inlined
def _bucket(pool: Pool, left: Array) -> int:
    mixed = np.uint64(0)
    for word in left:
        mixed = (mixed ^ word) * _MIX
        mixed ^= mixed >> np.uint64(32)
    return (mixed * _MIX >> np.uint64(32)) & np.uint64(len(pool.buckets) - 1)  # type: ignore[return-value]

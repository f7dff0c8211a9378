"""The nodes that could go into the next station, laid out as a forest.

Each comes after all its predecessors, and hangs under one that it needs. Leaving a node out of the station then
leaves out its whole subtree, which is one jump ahead in the list.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.search import bits
from asalbp.engines.search.guide import Guide
from asalbp.engines.search.jit import Array, inlined
from asalbp.engines.search.network import Network, in_order, predecessors, rivals, successors
from asalbp.engines.search.state import NEVER, State, is_certain, is_needed_by
from asalbp.engines.search.target import Target

NO_LOAD = -1
_NO_PARENT = -1


class Candidates(NamedTuple):
    node: Array  # [position]
    skip: Array  # [position]: the position after its subtree
    due: Array  # [position]: no later station will do
    parent: Array  # [position]
    finish: Array  # [node]: the least load of a station that holds it
    waiting: Array  # [node]: its predecessors that are candidates and not yet listed
    hangs_under: Array  # [node]
    roots: Array  # a set of ranks
    stack: Array


def new_candidates(network: Network) -> Candidates:
    size = len(network.times)
    return Candidates(
        node=np.empty(size, np.uint32),
        skip=np.empty(size, np.uint32),
        due=np.empty(size, np.bool_),
        parent=np.empty(size, np.int32),
        finish=np.empty(size, np.int64),
        waiting=np.empty(size, np.int32),
        hangs_under=np.empty(size, np.int32),
        roots=np.zeros(bits.words_for(size), np.uint64),
        stack=np.empty(size, np.uint32),
    )


@inlined
def list_candidates(
    network: Network, target: Target, guide: Guide, state: State, candidates: Candidates, side: int, station: int
) -> int:
    """How many there are; NO_LOAD if a node is due in this station and out of its reach."""
    bits.clear(candidates.roots)
    for place in range(network.real_nodes):
        node = in_order(network, side, place)
        if not bits.has(state.left, node):
            continue
        finish = _earliest_finish(network, state, candidates, side, node)
        if finish > target.cycle_time:
            finish = NEVER
            if target.latest[side, node] <= station and is_certain(network, state, node):
                return NO_LOAD
        elif not candidates.waiting[node]:
            bits.add(candidates.roots, guide.rank[side, node])
        candidates.finish[node] = finish

    count = word = 0
    while word < len(candidates.roots):
        if not candidates.roots[word]:
            word += 1
            continue
        rank = 64 * word + bits.lowest(candidates.roots[word])
        bits.remove(candidates.roots, rank)
        count, new_roots = _list_tree(network, guide, state, candidates, side, guide.by_rank[side, rank], count)
        if new_roots:
            word = 0

    for position in range(count - 1, -1, -1):
        node, parent = candidates.node[position], candidates.parent[position]
        candidates.due[position] = target.latest[side, node] <= station and is_certain(network, state, node)
        if parent != _NO_PARENT:
            candidates.skip[parent] = max(candidates.skip[parent], candidates.skip[position])
    return count


@inlined
def _earliest_finish(network: Network, state: State, candidates: Candidates, side: int, node: int) -> int:
    """By the longest chain of nodes left before it. Also counts the candidates among its predecessors."""
    start = waiting = 0
    for before in predecessors(network, side, node):
        if not bits.has(state.left, before):
            continue
        if is_needed_by(network, state, before, node):
            start = max(start, candidates.finish[before])
        else:
            start = max(start, _start_by_quickest_route(network, state, candidates, side, node, before))
        if start == NEVER:
            return NEVER
        waiting += candidates.finish[before] != NEVER
    candidates.waiting[node] = waiting
    return start + network.times[node]


@inlined
def _start_by_quickest_route(
    network: Network, state: State, candidates: Candidates, side: int, node: int, before: int
) -> int:
    quickest = NEVER
    for route in rivals(network, network.route_of[before]):
        if state.possible[route]:
            start = 0
            for other in predecessors(network, side, node):
                if network.route_of[other] == route:
                    start = max(start, candidates.finish[other])
            quickest = min(quickest, start)
    return quickest


@inlined
def _list_tree(
    network: Network, guide: Guide, state: State, candidates: Candidates, side: int, root: int, count: int
) -> tuple[int, bool]:
    """List a root and what it releases, depth first. A node released by one that it can do without is a new root."""
    new_roots = False
    candidates.stack[0], candidates.hangs_under[root], size = root, _NO_PARENT, 1
    while size:
        size -= 1
        node, first_child = candidates.stack[size], size
        candidates.node[count], candidates.parent[count] = node, candidates.hangs_under[node]
        candidates.skip[count] = count + 1
        for after in successors(network, side, node):
            if not bits.has(state.left, after) or candidates.finish[after] == NEVER:
                continue
            candidates.waiting[after] -= 1
            if candidates.waiting[after]:
                continue
            if is_needed_by(network, state, node, after):
                candidates.hangs_under[after] = count
                _push_by_rank(candidates.stack, first_child, size, after, guide.rank[side])
                size += 1
            else:
                bits.add(candidates.roots, guide.rank[side, after])
                new_roots = True
        count += 1
    return count, new_roots


@inlined
def _push_by_rank(stack: Array, bottom: int, top: int, node: int, rank: Array) -> None:
    while top > bottom and rank[stack[top - 1]] < rank[node]:
        stack[top] = stack[top - 1]
        top -= 1
    stack[top] = node

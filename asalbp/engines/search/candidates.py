"""The nodes that could go into the next station, laid out as a forest.

Each comes after all its predecessors, and hangs under one that it needs. Leaving a node out of the station then
leaves out its whole subtree, which is one jump ahead in the list.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.search import bits
from asalbp.engines.search.guide import Guide
from asalbp.engines.search.jit import Array, inlined
from asalbp.engines.search.network import FRONT, Network, predecessors, rivals, successors
from asalbp.engines.search.state import NEVER, State, is_certain, is_needed_by
from asalbp.engines.search.target import Target

NO_LOAD = -1
_NO_PARENT = -1


class Candidates(NamedTuple):
    node: Array  # [position]
    skip: Array  # [position]: the position after its subtree
    due: Array  # [position]: no later station will do
    shortest: Array  # [position]: the shortest time from here on; 0 while a node that is due is to come
    parent: Array  # [position]
    unseen: Array  # the nodes that may still turn out to be candidates
    in_reach: Array  # the candidates, as a set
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
        shortest=np.empty(size, np.int64),
        parent=np.empty(size, np.int32),
        unseen=np.zeros(bits.words_for(size), np.uint64),
        in_reach=np.zeros(bits.words_for(size), np.uint64),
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
    if not _find_those_in_reach(network, target, guide, state, candidates, side, station):
        return NO_LOAD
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

    shortest = NEVER
    for position in range(count - 1, -1, -1):
        node, parent = candidates.node[position], candidates.parent[position]
        candidates.due[position] = target.latest[side, node] <= station and is_certain(network, state, node)
        shortest = 0 if candidates.due[position] else min(shortest, network.times[node])
        candidates.shortest[position] = shortest
        if parent != _NO_PARENT:
            candidates.skip[parent] = max(candidates.skip[parent], candidates.skip[position])
    return count


@inlined
def _find_those_in_reach(
    network: Network, target: Target, guide: Guide, state: State, candidates: Candidates, side: int, station: int
) -> bool:
    unseen = candidates.unseen
    bits.copy(state.left, unseen)
    bits.clear(candidates.in_reach)
    bits.clear(candidates.roots)
    for place in range(len(unseen)):
        word = place if side == FRONT else len(unseen) - 1 - place
        while unseen[word]:
            node = 64 * word + (bits.lowest(unseen[word]) if side == FRONT else bits.highest(unseen[word]))
            bits.remove(unseen, node)
            if node >= network.real_nodes:
                continue
            candidates.finish[node] = _earliest_finish(network, state, candidates, side, node)
            if candidates.finish[node] <= target.cycle_time:
                bits.add(candidates.in_reach, node)
                if not candidates.waiting[node]:
                    bits.add(candidates.roots, guide.rank[side, node])
            elif is_certain(network, state, node):
                if target.latest[side, node] <= station:
                    return False
                bits.subtract(unseen, network.followers[side, node])
    return True


@inlined
def _finish_of(candidates: Candidates, node: int) -> int:
    return candidates.finish[node] if bits.has(candidates.in_reach, node) else NEVER


@inlined
def _earliest_finish(network: Network, state: State, candidates: Candidates, side: int, node: int) -> int:
    """By the longest chain of nodes left before it. Also counts the candidates among its predecessors."""
    start = waiting = 0
    for before in predecessors(network, side, node):
        if not bits.has(state.left, before):
            continue
        if is_needed_by(network, state, before, node):
            start = max(start, _finish_of(candidates, before))
        else:
            start = max(start, _start_by_quickest_route(network, state, candidates, side, node, before))
        if start == NEVER:
            return NEVER
        waiting += bits.has(candidates.in_reach, before)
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
                    start = max(start, _finish_of(candidates, other))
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
            if not bits.has(candidates.in_reach, after):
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

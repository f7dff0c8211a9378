"""The nodes that could go into the next station, laid out as a forest.

Each comes after all its predecessors, and hangs under one that it needs. Leaving a node out of the station then
leaves out its whole subtree, which is one jump ahead in the list.
"""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array, Record, inlined, spliced
from asalbp.engines.problem import COMMON
from asalbp.engines.search.bounds.target import Target
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.state import NEVER, State, is_certain, is_needed_by
from asalbp.engines.search.kernel.station import suits
from asalbp.engines.search.network import FRONT, Network, predecessors, rivals, successors
from asalbp.engines.search.ranking import Ranking

NO_LOAD = -1
_NO_PARENT = _UNSEEN = -1


class Candidates(NamedTuple):
    node: Array  # [place]
    skip: Array  # [place]: the place after its subtree
    due: Array  # [place]: no later station will do
    shortest: Array  # [place]: the shortest time from here on; 0 while a node that is due is to come
    parent: Array  # [place]
    unseen: Array  # the nodes that may still turn out to be candidates
    in_reach: Array  # the candidates, as a set
    finish: Array  # [node]: the least load of a station that holds it
    route_finish: Array  # [route]: scratch, kept at _UNSEEN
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
        route_finish=np.full(len(network.route_work), _UNSEEN, np.int64),
        waiting=np.empty(size, np.int32),
        hangs_under=np.empty(size, np.int32),
        roots=np.zeros(bits.words_for(size), np.uint64),
        stack=np.empty(size, np.uint32),
    )


@spliced
def list_candidates(
    network: Network, target: Target, ranking: Ranking, state: State, candidates: Candidates, side: int, design: Record
) -> tuple[int, int]:
    """How many there are, or NO_LOAD if a node is due in this station and out of its reach; and the arcs looked at."""
    all_due_in_reach, arcs = _find_those_in_reach(network, target, ranking, state, candidates, side, design)
    if not all_due_in_reach:
        return NO_LOAD, arcs
    count = word = 0
    while word < len(candidates.roots):
        if not candidates.roots[word]:
            word += 1
            continue
        rank = 64 * word + bits.lowest(candidates.roots[word])
        bits.remove(candidates.roots, rank)
        count, new_roots = _list_tree(network, ranking, state, candidates, side, ranking.by_rank[side, rank], count)
        if new_roots:
            word = 0

    shortest = NEVER
    for place in range(count - 1, -1, -1):
        node, parent = candidates.node[place], candidates.parent[place]
        candidates.due[place] = _is_due(network, target, side, design, node) and is_certain(network, state, node)
        shortest = 0 if candidates.due[place] else min(shortest, network.times[node])
        candidates.shortest[place] = shortest
        if parent != _NO_PARENT:
            candidates.skip[parent] = max(candidates.skip[parent], candidates.skip[place])
    return count, arcs


@inlined
def _find_those_in_reach(
    network: Network, target: Target, ranking: Ranking, state: State, candidates: Candidates, side: int, design: Record
) -> tuple[bool, int]:
    unseen, arcs = candidates.unseen, 0
    bits.copy(state.left, unseen)
    bits.clear(candidates.in_reach)
    bits.clear(candidates.roots)
    for step in range(len(unseen)):
        word = step if side == FRONT else len(unseen) - 1 - step
        while unseen[word]:
            node = 64 * word + (bits.lowest(unseen[word]) if side == FRONT else bits.highest(unseen[word]))
            bits.remove(unseen, node)
            if node >= network.real_nodes:
                continue
            arcs += len(predecessors(network, side, node))
            candidates.finish[node] = _earliest_finish(network, state, candidates, side, node)
            if candidates.finish[node] <= design.capacity and (
                not network.restrictions.apply or suits(network, design, node)
            ):
                bits.add(candidates.in_reach, node)
                if not candidates.waiting[node]:
                    bits.add(candidates.roots, ranking.rank[side, node])
            elif is_certain(network, state, node):
                if _is_due(network, target, side, design, node):
                    return False, arcs
                bits.subtract(unseen, network.followers[side, node])
    return True, arcs


@inlined
def _is_due(network: Network, target: Target, side: int, design: Record, node: int) -> bool:
    if target.latest[side, node] < design.number + design.copies:
        return True
    # With copies, the stations counted so far do not tell the position. Such a pass starts from the front.
    return network.restrictions.most_copies > 1 and network.restrictions.nodes[node].last_position <= design.position


@inlined
def _finish_of(candidates: Candidates, node: int) -> int:
    return candidates.finish[node] if bits.has(candidates.in_reach, node) else NEVER


@inlined
def _earliest_finish(network: Network, state: State, candidates: Candidates, side: int, node: int) -> int:
    """By the longest chain of nodes left before it. Also counts the candidates among its predecessors."""
    start = waiting = 0
    has_a_choice = False
    for before in predecessors(network, side, node):
        if not bits.has(state.left, before):
            continue
        waiting += bits.has(candidates.in_reach, before)
        if is_needed_by(network, state, before, node):
            start = max(start, _finish_of(candidates, before))
        else:
            has_a_choice = True
        if start == NEVER:
            return NEVER
    if has_a_choice:
        start = max(start, _start_by_quickest_routes(network, state, candidates, side, node))
    candidates.waiting[node] = waiting
    return min(NEVER, start + network.times[node])


@inlined
def _start_by_quickest_routes(network: Network, state: State, candidates: Candidates, side: int, node: int) -> int:
    route_finish = candidates.route_finish
    for before in predecessors(network, side, node):
        if bits.has(state.left, before) and not is_needed_by(network, state, before, node):
            route = network.route_of[before]
            route_finish[route] = max(route_finish[route], _finish_of(candidates, before))
    start = 0
    for before in predecessors(network, side, node):
        if network.route_of[before] != COMMON and route_finish[network.route_of[before]] != _UNSEEN:
            quickest = NEVER
            for route in rivals(network, network.route_of[before]):
                if state.possible[route]:
                    quickest = min(quickest, route_finish[route])
                route_finish[route] = _UNSEEN
            start = max(start, quickest)
    return start


@inlined
def _list_tree(
    network: Network, ranking: Ranking, state: State, candidates: Candidates, side: int, root: int, count: int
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
                _push_by_rank(candidates.stack, first_child, size, after, ranking.rank[side])
                size += 1
            else:
                bits.add(candidates.roots, ranking.rank[side, after])
                new_roots = True
        count += 1
    return count, new_roots


@inlined
def _push_by_rank(stack: Array, bottom: int, top: int, node: int, rank: Array) -> None:
    while top > bottom and rank[stack[top - 1]] < rank[node]:
        stack[top] = stack[top - 1]
        top -= 1
    stack[top] = node

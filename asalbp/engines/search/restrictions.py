"""The problem's restrictions as arrays that compiled code can read."""

from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.search.kernel import bits

NO_TYPE = -1
CYCLE_TIME = -1  # as a limit: the station's cycle times, one for each copy
ANYWHERE = 2**31 - 1

_NODE = np.dtype(
    [
        ("station_type", np.int32),
        ("max_copies", np.int32),
        ("is_numbered", np.int32),  # whether it has allowed stations
        ("last_position", np.int32),  # that it and its successors allow
        ("together", np.uint32),  # where in `partners` those begin that share its station
        ("apart", np.uint32),  # where those begin that do not
        ("end", np.uint32),
    ]
)


class Restrictions(NamedTuple):
    """A resource is a measure, or one product model's time."""

    apply: bool
    types: int
    most_copies: int
    positions: int  # up to the last that any node names; 0 if no node is numbered
    nodes: Array
    partners: Array
    allowed: Array  # [node]: a set of positions
    amounts: Array  # [node, resource]
    limits: Array  # [resource]


def build_restrictions(problem: Problem, size: int) -> Restrictions:
    """For `size` nodes, of which those beyond the problem's own are free of restrictions."""
    nodes = np.zeros(size, _NODE)
    nodes["station_type"], nodes["max_copies"], nodes["last_position"] = NO_TYPE, 1, ANYWHERE
    types = {name: number for number, name in enumerate(sorted(set(problem.station_type.values())))}
    nodes["station_type"][list(problem.station_type)] = [types[name] for name in problem.station_type.values()]
    nodes["max_copies"][list(problem.max_copies)] = list(problem.max_copies.values())
    nodes["is_numbered"][list(problem.allowed)] = True

    positions = max((max(each, default=0) + 1 for each in problem.allowed.values()), default=0)
    allowed = np.zeros((size, bits.words_for(positions)), np.uint64)
    for node, each in problem.allowed.items():
        allowed[node] = bits.packed(np.bincount(np.array(each, int), minlength=positions) > 0)
    if problem.allowed:
        nodes["last_position"][: len(problem.times)] = _last_positions(problem)

    resources = [*problem.measures, *((times, CYCLE_TIME) for times in problem.model_times)]
    amounts = np.zeros((size, len(resources)), np.int64)
    for column, (of_node, _) in enumerate(resources):
        amounts[: len(of_node), column] = of_node
    limits = np.array([limit for _, limit in resources], np.int64)
    partners = _list_partners(problem, nodes)
    return Restrictions(
        not problem.is_plain, len(types), problem.most_copies, positions, nodes, partners, allowed, amounts, limits
    )


def _last_positions(problem: Problem) -> list[int]:
    last = [max(problem.allowed.get(node, [ANYWHERE]), default=-1) for node in range(len(problem.times))]
    for node in reversed(range(len(last))):
        for after in problem.successors[node]:
            if problem.route_of[after] in (COMMON, problem.route_of[node]):
                last[node] = min(last[node], last[after])
    return last


def _list_partners(problem: Problem, nodes: Array) -> Array:
    """Each node's partners to be together with, then those to be apart from. Writes where they begin to `nodes`."""
    pairs = [
        (2 * node + kind, partner)
        for kind, pairs in enumerate((problem.together, problem.apart))
        for pair in pairs
        for node, partner in (pair, pair[::-1])
    ]
    lists, partners = np.array(sorted(pairs), np.uint32).reshape(-1, 2).T
    starts = np.searchsorted(lists, np.arange(2 * len(nodes) + 1))
    nodes["together"], nodes["apart"], nodes["end"] = starts[:-1:2], starts[1::2], starts[2::2]
    return partners.copy()

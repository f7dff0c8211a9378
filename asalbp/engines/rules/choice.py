"""The precedence graph of one choice of routes: its priority rules, and filling stations by one of them."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from asalbp.engines.problem import Plan, Problem

_NOT_READY = np.iinfo(np.int64).max


class Choice:
    """The plain precedence graph that a choice of routes leaves, read from the front or from the back."""

    def __init__(self, problem: Problem, routes: Sequence[int], backward: bool) -> None:
        self.routes, self.backward = routes, backward
        self.nodes = problem.performed(routes)[:: -1 if backward else 1]
        place = {node: place for place, node in enumerate(self.nodes)}
        following = problem.predecessors if backward else problem.successors
        self.successors = [[place[after] for after in following[node] if after in place] for node in self.nodes]
        self.times = [problem.times[node] for node in self.nodes]
        self.placements = 0

    @cached_property
    def followers(self) -> list[int]:
        """All that comes after each node, as a set of bits."""
        followers = [0] * len(self.nodes)
        for node in reversed(range(len(self.nodes))):
            for after in self.successors[node]:
                followers[node] |= followers[after] | 1 << after
        return followers

    def positional_weights(self) -> list[int]:
        """Each node's time with that of its followers, summed one binary digit of the times at a time."""
        digits = [
            sum((time >> digit & 1) << node for node, time in enumerate(self.times))
            for digit in range(max(self.times, default=0).bit_length())
        ]
        return [
            time + sum((followers & nodes).bit_count() << digit for digit, nodes in enumerate(digits))
            for time, followers in zip(self.times, self.followers, strict=True)
        ]

    def largest_candidates(self) -> list[int]:
        return self.times

    def most_followers(self) -> list[int]:
        return [followers.bit_count() for followers in self.followers]

    def fill(self, priorities: Sequence[int], cycle_time: int) -> Plan | None:
        """Give the open station the ready node of highest priority that fits, until none does."""
        self.placements += len(self.nodes)
        ranked = sorted(range(len(self.nodes)), key=priorities.__getitem__, reverse=True)
        rank = {node: rank for rank, node in enumerate(ranked)}
        waiting = [0] * len(self.nodes)
        for successors in self.successors:
            for after in successors:
                waiting[after] += 1
        ready_times = np.array([_NOT_READY if waiting[node] else self.times[node] for node in ranked], np.int64)
        stations: list[list[int]] = [[]]
        room = cycle_time
        for _ in ranked:
            best = (ready_times <= room).argmax()
            if ready_times[best] > room:
                stations.append([])
                room = cycle_time
                best = (ready_times <= room).argmax()
            node = ranked[best]
            stations[-1].append(self.nodes[node])
            room -= self.times[node]
            ready_times[best] = _NOT_READY
            for after in self.successors[node]:
                waiting[after] -= 1
                if not waiting[after]:
                    ready_times[rank[after]] = self.times[after]
        return Plan.of(self.routes, reversed(stations) if self.backward else stations)

"""The variables of MM: one set for each partial route."""

from collections.abc import Iterable, Sequence

import pulp

from asalbp.engines.milp.model import Model, Placement, check_size, total
from asalbp.engines.milp.order import Link
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import Heads, station_windows
from asalbp.engines.problem import COMMON, Problem


class PartialRouteModel(Model):
    """`x[node][j]` is the paper's x_ijr, a node being task i in route r; `ar[route]` is its ar_r."""

    def __init__(self, problem: Problem, scope: Scope, heads: Heads, links: Sequence[Link]) -> None:
        check_size("MM", nodes=len(problem.times))
        windows = station_windows(problem, scope, heads)
        terms = sum(len(windows[node]) for link in links for node in (*link.before, *link.after))
        check_size("MM", variables=sum(map(len, windows)), precedence_terms=terms)
        super().__init__("MM", problem, scope, windows)
        self.links = links
        # Routes are numbered from 1, as in the paper, and COMMON becomes its route 0.
        self.x = [self.place(node, str(route - COMMON)) for node, route in enumerate(problem.route_of)]
        self.ar = {route: self.choose([route], str(route - COMMON)) for route in problem.subassembly_of}

    def of(self, nodes: Iterable[int]) -> list[Placement]:
        return [self.x[node] for node in nodes]

    def is_common(self, nodes: Sequence[int]) -> bool:
        return self.problem.route_of[nodes[0]] == COMMON

    def performed(self, nodes: Sequence[int]) -> pulp.LpAffineExpression:
        """Σ ar_r: 1 when one of these nodes of one task is performed."""
        if self.is_common(nodes):
            return total([]) + 1
        return total((self.ar[self.problem.route_of[node]], 1) for node in nodes)

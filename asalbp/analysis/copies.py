"""Which stations would have to be built more than once for every task to fit the cycle time."""

import math
from fractions import Fraction

from asalbp.domain.bottleneck import own_cycle_time
from asalbp.domain.node import MAX_COPIES, Node
from asalbp.domain.question import Question


def copies_needed(question: Question) -> dict[str, int]:
    """The copies for each task that is too long and that no choice of routes avoids; empty if none would do."""
    graph, own = question.graph, own_cycle_time(question)
    if question.cycle_time is None:
        return {}
    cycle_time = Fraction(question.cycle_time)

    def needs(nodes: tuple[Node, ...]) -> dict[str, int]:
        overlong = (node for node in nodes if own(node) > cycle_time)
        return {node.task: math.ceil(Fraction(own(node)) * node.max_copies / cycle_time) for node in overlong}

    needed = needs(tuple(node for node in graph.nodes if not node.route))
    for name, routes in graph.routes.items():
        allowed = [needs(nodes) for route, nodes in routes.items() if question.fixed_routes.get(name, route) == route]
        needed |= min(allowed, key=lambda copies: (max(copies.values(), default=0), len(copies)))
    return needed if max(needed.values(), default=0) <= MAX_COPIES else {}

"""A conflict is a set of restrictions that cannot all hold. How to make one small, and how to word it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

import networkx as nx

from asalbp.domain.restrictions import Restriction
from asalbp.domain.sgraph import SGraph

Conflict = tuple[Restriction, ...]
IsConflict = Callable[[Conflict], bool]  # True only where that is proven

_MOST_BRANCHES = 30
_MOST_NAMED = 6
_MOST_CHOICES = 8


def minimal_conflict(conflict: Conflict, is_conflict: IsConflict) -> Conflict:
    """Leave out halves, then quarters and so on, until every restriction that is left is needed."""
    size = 2 * len(conflict)
    while size > 1:
        size = (size + 1) // 2
        for part in [set(conflict[start : start + size]) for start in range(0, len(conflict), size)]:
            rest = tuple(restriction for restriction in conflict if restriction not in part)
            if is_conflict(rest):
                conflict = rest
    return conflict


def smallest_conflict(conflict: Conflict, is_conflict: IsConflict) -> Conflict:
    """Always minimal. Any other minimal conflict lacks a member of this one, so seek there, with bounded effort."""
    is_conflict = cache(is_conflict)
    found, branches = [minimal_conflict(conflict, is_conflict)], [conflict]
    for branch in branches:
        if min(map(len, found)) <= 1 or not is_conflict(branch):
            continue
        if not (inside := next((each for each in found if set(each) <= set(branch)), None)):
            found.append(inside := minimal_conflict(branch, is_conflict))
        smaller = (tuple(each for each in branch if each != member) for member in inside)
        branches += [each for each in smaller if each not in branches][: _MOST_BRANCHES - len(branches)]
    return min(found, key=len)


def conflict_text(graph: SGraph, conflict: Conflict, text_of: Callable[[Restriction], str]) -> str:
    """Such as "Grease must share a station with Seal, but Press lies between them and must be apart from Seal"."""
    orders = [task_order(graph, routes) for routes in route_samples(graph)]
    clauses: list[str] = []
    named: list[str] = []
    for restriction in conflict[:_MOST_NAMED]:
        tasks = tuple(sorted(restriction.tasks, key=named.__contains__))
        clause = text_of(restriction._replace(tasks=tasks))
        if tasks and tasks[0] not in named and (place := _place(graph, orders, tasks[0], named)):
            name = graph.task_names[tasks[0]]
            clause = f"{name} {place} and{clause.removeprefix(name)}"
        clauses.append(clause)
        named += [task for task in tasks if task not in named]
    if more := len(conflict) - len(clauses):
        return f"{', '.join(clauses)}, and {more:,} more"
    return ", but ".join(filter(None, (", ".join(clauses[:-1]), clauses[-1])))


def route_samples(graph: SGraph) -> Iterator[dict[str, str]]:
    """A few choices of routes: the first route of each subassembly, then the second of each, and so on."""
    for turn in range(min(_MOST_CHOICES, max((len(routes) for _, routes in graph.subassemblies), default=1))):
        yield {name: routes[turn % len(routes)] for name, routes in graph.subassemblies}


def task_order(graph: SGraph, routes: dict[str, str]) -> nx.DiGraph:
    """The precedence graph of the tasks that these routes perform."""
    performed = {node.key: task for task, node in graph.performed(routes).items()}
    order = nx.DiGraph()
    order.add_nodes_from(performed.values())
    order.add_edges_from((a.task, b.task) for a, b in graph.arcs if a in performed and b in performed)
    return order


def _place(graph: SGraph, orders: Sequence[nx.DiGraph], task: str, named: Sequence[str]) -> str:
    """Where the task lies among those named so far, as far as the routes agree on it."""

    def precedes(first: str, second: str) -> bool:
        with_both = [order for order in orders if first in order and second in order]
        return bool(with_both) and all(nx.has_path(order, first, second) for order in with_both)

    before = [graph.task_names[other] for other in named if precedes(other, task)]
    after = [graph.task_names[other] for other in named if precedes(task, other)]
    if before and after:
        return "lies between them" if len(named) == 2 else f"lies between {before[-1]} and {after[-1]}"
    if not before and not after:
        return ""
    return f"comes {'after' if before else 'before'} {'it' if len(named) == 1 else (before or after)[-1]}"

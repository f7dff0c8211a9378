"""MP, the preliminary model: a whole precedence graph for each global route, and one global route chosen.

The paper describes it in words only (section 2), so the rows are our reading.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from asalbp.engines.milp.model import (
    MAX_NODES,
    MAX_VARIABLES,
    Model,
    Placement,
    Row,
    Size,
    Variable,
    count,
    station,
    too_big,
    total,
)
from asalbp.engines.milp.runs import solve_as_given
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import heads_by_work, station_windows
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.progress import Limits, Outcome, Progress


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    # Each node needs a variable at least, which is known before any line is.
    _check_size(problem, sum(_copies(problem, [node]) for node in range(len(problem.times))), "at least ")
    return solve_as_given(build, problem, limits, progress)


def build(problem: Problem, scope: Scope) -> Model:
    windows = _windows(problem, scope)
    _check_size(problem, _assignment_variables(problem, windows))
    mp = Model("MP", problem, scope, windows)
    choices = []
    for number, routes in enumerate(product(*problem.alternatives), 1):
        ar = mp.choose(routes, f"g{number}")
        x = {node: mp.place(node, f"g{number}") for node in problem.performed(routes)}
        mp.add("place", tasks_placed_if_chosen(x, ar))
        mp.add("order", precedence(problem, x))
        choices.append(ar)
    mp.add("choose", [one_global_route(choices)])
    mp.add("load", mp.load_rows(scope.stations))
    mp.minimise_station_numbers()
    return mp


def tasks_placed_if_chosen(x: Mapping[int, Placement], ar: Variable) -> Iterator[Row]:
    for placement in x.values():
        yield count(placement) == ar


def precedence(problem: Problem, x: Mapping[int, Placement]) -> Iterator[Row]:
    for node, placement in x.items():
        for predecessor in problem.predecessors[node]:
            if predecessor in x:
                yield station(x[predecessor]) <= station(placement)


def one_global_route(choices: Iterable[Variable]) -> Row:
    return total((ar, 1) for ar in choices) == 1


def size(problem: Problem, scope: Scope) -> Size:
    """What `build` would make, counted without building it."""
    windows = _windows(problem, scope)
    stations = Model("MP", problem, scope, windows)
    stations.add("load", ())
    rows = Counter(choose=1, load=scope.m_max)
    for node, predecessors in enumerate(problem.predecessors):
        rows["place"] += _copies(problem, [node])
        rows["order"] += sum(_copies(problem, [each, node]) for each in predecessors if windows[each] or windows[node])
    return Size(_assignment_variables(problem, windows) + _copies(problem, []) + len(stations.y), rows)


def _windows(problem: Problem, scope: Scope) -> list[range]:
    if len(problem.times) > MAX_NODES:
        raise too_big("MP", f"the graph has {len(problem.times):,} nodes, and the limit is {MAX_NODES:,}")
    return station_windows(problem, scope, heads_by_work)


def _copies(problem: Problem, nodes: Iterable[int]) -> int:
    """How many global routes perform all these nodes."""
    settled = {problem.subassembly_of[route] for node in nodes if (route := problem.route_of[node]) != COMMON}
    return math.prod(len(routes) for each, routes in enumerate(problem.alternatives) if each not in settled)


def _assignment_variables(problem: Problem, windows: Sequence[range]) -> int:
    return sum(len(window) * _copies(problem, [node]) for node, window in enumerate(windows))


def _check_size(problem: Problem, variables: int, at_least: str = "") -> None:
    if variables > MAX_VARIABLES:
        routes = _copies(problem, [])
        raise too_big(
            "MP",
            f"{routes:,} route combinations need {at_least}{variables:,} variables, and the limit is {MAX_VARIABLES:,}",
        )

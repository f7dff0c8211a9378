"""MP, the preliminary model: a whole precedence graph for each global route, and one global route chosen.

The paper describes it in words only (section 2), so the rows are our reading.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from asalbp.engines.milp.digits import digit_units
from asalbp.engines.milp.model import (
    Model,
    Placement,
    Row,
    Size,
    Variable,
    check_size,
    count,
    long_count,
    station,
    total,
)
from asalbp.engines.milp.runs import solve_as_given
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import heads_by_work, station_windows
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.progress import Limits, Outcome, Progress


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    # Before any line is sought: no window can make the model smaller than this.
    check_size(_title(problem), variables=_copies(problem) * (1 + len(problem.members[COMMON])))
    check_size(_title(problem), nodes=len(problem.times))
    return solve_as_given(build, problem, limits, progress)


def build(problem: Problem, scope: Scope) -> Model:
    mp = Model("MP", problem, scope, checked_windows(problem, scope))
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
    digits = len(digit_units(scope.ct_max)) if stations.ct is None else 1
    rows = {
        "place": sum(_copies(problem, node) for node in range(len(windows))),
        "order": sum(_copies(problem, p, i) for p, i in _arcs(problem) if windows[p] or windows[i]),
        "choose": 1,
        "load": scope.m_max * digits,
    }
    of_stations = len(stations.y) + (stations.ct is not None) + scope.m_max * (digits - 1)
    return Size(_variables(problem, windows) + of_stations, rows)


def checked_windows(problem: Problem, scope: Scope) -> list[range]:
    """MM's windows, unless they make MP too big."""
    windows = _windows(problem, scope)
    check_size(_title(problem), variables=_variables(problem, windows))
    terms = sum((len(windows[p]) + len(windows[i])) * _copies(problem, p, i) for p, i in _arcs(problem))
    check_size(_title(problem), precedence_terms=terms)
    return windows


def _windows(problem: Problem, scope: Scope) -> list[range]:
    check_size(_title(problem), nodes=len(problem.times))
    return station_windows(problem, scope, heads_by_work)


def _arcs(problem: Problem) -> Iterator[tuple[int, int]]:
    return ((before, node) for node, predecessors in enumerate(problem.predecessors) for before in predecessors)


def _copies(problem: Problem, *nodes: int) -> int:
    """How many global routes perform all these nodes."""
    settled = {problem.subassembly_of.get(problem.route_of[node]) for node in nodes}
    return math.prod(len(routes) for each, routes in enumerate(problem.alternatives) if each not in settled)


def _variables(problem: Problem, windows: Sequence[range]) -> int:
    """The x and the ar."""
    return _copies(problem) + sum(len(window) * _copies(problem, node) for node, window in enumerate(windows))


def _title(problem: Problem) -> str:
    combinations = _copies(problem)
    return "MP" if combinations == 1 else f"MP for {long_count(combinations)} route combinations"

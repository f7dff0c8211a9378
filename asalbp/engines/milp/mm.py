"""MM, the improved model of Capacho and Pastor, section 2.3. Each function is one of its numbered equations.

docs/models.md lists where the printed equations had to be corrected, and what the tuned form changes.
"""

from collections.abc import Iterable, Iterator

from asalbp.engines.milp import tuning
from asalbp.engines.milp.model import Model, Row, count, station, total
from asalbp.engines.milp.order import Link, by_task, links
from asalbp.engines.milp.partial_routes import PartialRouteModel
from asalbp.engines.milp.runs import close_the_gap, solve_as_given
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import heads_by_work
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.progress import Limits, Outcome, Progress


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    return close_the_gap(tuning.build_tuned, problem, limits, progress)


def run_as_printed(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    return solve_as_given(build_as_printed, problem, limits, progress)


def build_as_printed(problem: Problem, scope: Scope) -> Model:
    mm = PartialRouteModel(problem, scope, heads_by_work)
    mm.minimise_station_numbers()  # (1)
    mm.add("2", common_tasks_placed_once(mm))
    mm.add("3", route_tasks_placed_if_chosen(mm))
    mm.add("4", loads_of_certain_stations(mm))
    mm.add("5", loads_of_optional_stations(mm))
    for link in links(problem):
        mm.add(*precedence(mm, link))
    mm.add("11", one_route_per_subassembly(mm))
    mm.add("12", tasks_stay_in_their_route(mm))
    return mm


def common_tasks_placed_once(mm: PartialRouteModel) -> Iterator[Row]:
    """(2)"""
    for node in mm.problem.members[COMMON]:
        yield count(mm.x[node]) == 1


def route_tasks_placed_if_chosen(mm: PartialRouteModel) -> Iterator[Row]:
    """(3)"""
    for nodes in by_task(mm.problem, range(len(mm.x))):
        if not mm.is_common(nodes):
            yield count(*mm.of(nodes)) == mm.performed(nodes)


def loads_of_certain_stations(mm: PartialRouteModel) -> Iterator[Row]:
    """(4)"""
    return mm.load_rows(range(1, mm.scope.m_min + 1))


def loads_of_optional_stations(mm: PartialRouteModel) -> Iterator[Row]:
    """(5)"""
    return mm.load_rows(mm.y)


def precedence(mm: PartialRouteModel, link: Link) -> tuple[str, Iterable[Row]]:
    """Which of (6) to (10) a link falls under. Its sums take only the routes in which its arcs hold."""
    route_of = mm.problem.route_of
    if mm.is_common(link.after):
        return "6" if mm.is_common(link.before) else "7", [in_order(mm, link)]
    if route_of[link.before[0]] == route_of[link.after[0]]:
        return "9", [in_order(mm, link)]
    return "8" if mm.is_common(link.before) else "10", [in_order_if_performed(mm, link)]


def in_order(mm: PartialRouteModel, link: Link) -> Row:
    """(6), (7) and (9): the later task is performed whenever the earlier one is."""
    return station(*mm.of(link.before)) <= station(*mm.of(link.after))


def in_order_if_performed(mm: PartialRouteModel, link: Link) -> Row:
    """(8), and (10) with the same relaxation: the row is lifted when the later task is left out."""
    left_out = 1 - mm.performed(link.after)
    return station(*mm.of(link.before)) <= station(*mm.of(link.after)) + mm.scope.m_max * left_out


def one_route_per_subassembly(mm: PartialRouteModel) -> Iterator[Row]:
    """(11)"""
    for routes in mm.problem.alternatives:
        yield total((mm.ar[route], 1) for route in routes) == 1


def tasks_stay_in_their_route(mm: PartialRouteModel) -> Iterator[Row]:
    """(12)"""
    for route, ar in mm.ar.items():
        if nodes := mm.problem.members[route]:
            yield count(*mm.of(nodes)) <= len(nodes) * ar

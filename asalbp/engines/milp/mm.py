"""MM, the improved model of Capacho and Pastor, section 2.3. Each function is one of its numbered equations.

docs/models.md lists where the printed equations had to be corrected, and what the tuned form changes.
"""

from collections.abc import Iterator

from asalbp.engines.bounds import least_total
from asalbp.engines.milp.digits import SHORT
from asalbp.engines.milp.model import Model, Row, check_size, count, station, total
from asalbp.engines.milp.order import Ancestry, Link, by_task, links
from asalbp.engines.milp.partial_routes import PartialRouteModel
from asalbp.engines.milp.plant import add_plant_rows
from asalbp.engines.milp.runs import close_the_gap, solve_as_given
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import heads_by_work, heads_with_idle_time
from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.progress import Limits, Outcome, Progress


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    check_size("MM", nodes=len(problem.times))  # before seconds go into a first line
    return close_the_gap(build_tuned, problem, limits, progress)


def run_as_printed(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    check_size("MM", nodes=len(problem.times))
    return solve_as_given(build_as_printed, problem, limits, progress)


def build_as_printed(problem: Problem, scope: Scope) -> Model:
    mm = PartialRouteModel(problem, scope, heads_by_work, links(problem))
    mm.minimise_station_numbers()  # (1)
    mm.add("2", common_tasks_placed_once(mm))
    mm.add("3", route_tasks_placed_if_chosen(mm))
    mm.add("4", loads_of_certain_stations(mm))
    mm.add("5", loads_of_optional_stations(mm))
    add_precedence(mm)
    mm.add("11", one_route_per_subassembly(mm))
    mm.add("12", tasks_stay_in_their_route(mm))
    return mm


def build_tuned(problem: Problem, scope: Scope) -> Model:
    ancestry = Ancestry(problem)
    needed = [link for link in links(problem) if not ancestry.is_implied(link)]
    mm = PartialRouteModel(problem, scope, heads_with_idle_time, needed)
    mm.minimise_station_count()  # (1)
    mm.add("2", common_tasks_placed_once(mm))
    mm.add("3", nodes_placed_if_chosen(mm))
    mm.add("4", loads_of_certain_stations(mm))
    mm.add("5", loads_of_optional_stations(mm))
    add_precedence(mm)
    mm.add("11", one_route_per_subassembly(mm))
    mm.add("13", least_loads(mm))
    if not problem.is_plain:
        add_plant_rows(mm)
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
    return mm.load_rows(range(1, mm.certain + 1))


def loads_of_optional_stations(mm: PartialRouteModel) -> Iterator[Row]:
    """(5)"""
    return mm.load_rows(mm.y)


def add_precedence(mm: PartialRouteModel) -> None:
    """Each link falls under one of (6) to (10). Its sums take only the routes in which its arcs hold."""
    route_of = mm.problem.route_of
    for link in mm.links:
        if mm.is_common(link.after):
            mm.add("6" if mm.is_common(link.before) else "7", [in_order(mm, link)])
        elif route_of[link.before[0]] == route_of[link.after[0]]:
            mm.add("9", [in_order(mm, link)])
        else:
            mm.add("8" if mm.is_common(link.before) else "10", [in_order_if_performed(mm, link)])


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


def nodes_placed_if_chosen(mm: PartialRouteModel) -> Iterator[Row]:
    """Tuned: (3) for each route by itself, which makes (12) needless."""
    for route, ar in mm.ar.items():
        for node in mm.problem.members[route]:
            yield count(mm.x[node]) == ar


def least_loads(mm: PartialRouteModel) -> Iterator[Row]:
    """Tuned, (13): each station takes at least the work that all the others, full, would leave."""
    problem, ct = mm.problem, mm.scope.ct_max
    if problem.max_copies:
        return
    extra_work: dict[int, int] = {}
    for routes in problem.alternatives:
        work = {route: problem.work(problem.members[route]) for route in routes}
        extra_work |= {route: min(ct, work[route] - min(work.values())) for route in routes}  # kept a short number
    left = least_total(problem) - (mm.scope.m_max - 1) * ct
    if ct < SHORT and left + sum(max(map(extra_work.__getitem__, routes)) for routes in problem.alternatives) > 0:
        for j in mm.scope.stations:
            yield mm.load(j) >= left + total((mm.ar[route], extra) for route, extra in extra_work.items())

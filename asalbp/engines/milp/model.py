"""What MM and MP share: stations, loads, the objective, and reading a line and a bound from the solver."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeAlias

import pulp

from asalbp.engines.milp.digits import digit, digit_units
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Plan, Problem
from asalbp.errors import InputError

# A row is an LpConstraint in PuLP 3 and an expression with a sense in PuLP 4.
Row = Any
Variable: TypeAlias = pulp.LpVariable
Placement = Mapping[int, Variable]  # the x of one node, by station

MAX_NODES = 2_500
MAX_VARIABLES = 100_000
MAX_PRECEDENCE_TERMS = 1_500_000
# Objectives are whole numbers, so a bound may be rounded up once it is this far past one.
BOUND_MARGIN = 0.1


class Size(NamedTuple):
    variables: int
    rows: Mapping[str, int]  # by family

    @property
    def constraints(self) -> int:
        return sum(self.rows.values())


def check_size(model: str, nodes: int = 0, variables: int = 0, precedence_terms: int = 0) -> None:
    """Refuse what would take long and much memory to build, and what no solver would finish."""
    for needed, limit, what in (
        (nodes, MAX_NODES, "nodes"),
        (variables, MAX_VARIABLES, "variables"),
        (precedence_terms, MAX_PRECEDENCE_TERMS, "terms in its precedence rows"),
    ):
        if needed > limit:
            raise InputError(
                f"{model} is too big to build: it has at least {long_count(needed)} {what}, and the limit is "
                f"{limit:,}; use the engine 'search'"
            )


def long_count(number: int) -> str:
    return f"{number:,}" if number < 10**15 else f"{Decimal(number):.1e}"


def total(terms: Iterable[tuple[Variable, int]]) -> pulp.LpAffineExpression:
    """The sum of coefficient times variable, quicker than with PuLP's operators."""
    expression = pulp.lpSum([])
    for variable, factor in terms:
        if factor:
            expression.addterm(variable, factor)
    return expression


def count(*placements: Placement) -> pulp.LpAffineExpression:
    """Σ_j x_j: how many of these nodes are placed."""
    return total((x, 1) for placement in placements for x in placement.values())


def station(*placements: Placement) -> pulp.LpAffineExpression:
    """Σ_j j·x_j: the station of the one that is placed, or 0."""
    return total((x, j) for placement in placements for j, x in placement.items())


class Model:
    """A PuLP problem that knows what its variables mean. Names hold numbers only, never a user's text."""

    def __init__(self, name: str, problem: Problem, scope: Scope, windows: Sequence[range]) -> None:
        self.problem, self.scope, self.windows = problem, scope, windows
        self.lp = pulp.LpProblem(name, pulp.LpMinimize)
        self.has_no_line = False
        # With copies, a line of m stations may have fewer positions, so no position is certain.
        self.certain = 0 if problem.max_copies else scope.m_min
        self.y = {j: self.binary(f"y_{j}") for j in range(self.certain + 1, scope.m_max + 1)}
        further = range(2, problem.most_copies + 1)
        self.z = {j: {k: self.binary(f"z_{j}_{k}") for k in further} for j in scope.stations if further}
        self.w: dict[tuple[int, int], Variable] = {}  # ct times z, where ct is a variable
        self.ct: Variable | None = None
        if problem.stations is not None and not scope.any_line:
            self.ct = self.lp.add_variable("ct", scope.ct_min, scope.ct_max, pulp.LpInteger)
            self.w = {(j, k): self.lp.add_variable(f"w_{j}_{k}", 0) for j in self.z for k in further}
        self._rows: Counter[str] = Counter()
        self._at_station: dict[int, list[tuple[int, Variable]]] = defaultdict(list)
        self._choices: list[tuple[Sequence[int], Variable]] = []
        self._objective_of: Callable[[int], int] = int

    def binary(self, name: str) -> Variable:
        return self.lp.add_variable(name, cat=pulp.LpBinary)

    def place(self, node: int, route_label: str) -> Placement:
        """New variables x: the node is at station j, for each j of its window."""
        task = self.problem.task_of[node] + 1
        placement = {j: self.binary(f"x_{task}_{j}_{route_label}") for j in self.windows[node]}
        for j, x in placement.items():
            self._at_station[j].append((node, x))
        return placement

    def choose(self, routes: Sequence[int], route_label: str) -> Variable:
        """A new variable ar: these routes are chosen."""
        ar = self.binary(f"ar_{route_label}")
        self._choices.append((routes, ar))
        return ar

    def add(self, family: str, rows: Iterable[Row]) -> None:
        for row in rows:
            if not row.keys():
                # Solvers disagree on rows with no variable. These come from empty windows.
                self.has_no_line |= not _holds(row)
                continue
            self._rows[family] += 1
            self.lp.addConstraint(row, f"eq{family}_{self._rows[family]}")

    def load(self, j: int, times: Sequence[int] = ()) -> pulp.LpAffineExpression:
        times = times or self.problem.times
        return total((x, times[node]) for node, x in self._at_station[j])

    def copies(self, j: int) -> pulp.LpAffineExpression:
        """How many times station j is built: 0 or 1, unless it may have copies."""
        return pulp.lpSum([self.y.get(j, 1), *self.z.get(j, {}).values()])

    def station_count(self) -> pulp.LpAffineExpression:
        return pulp.lpSum(map(self.copies, self.scope.stations))

    def load_rows(self, stations: Iterable[int], times: Sequence[int] = (), label: str = "") -> Iterator[Row]:
        """Σ t·x ≤ ct, for each time that the station is built."""
        for j in stations:
            if self.ct is None:
                yield from self.capacity_rows(j, times or self.problem.times, self.scope.ct_max, self.copies(j), label)
            else:
                yield self.load(j, times) <= self.ct + pulp.lpSum(self.w[j, k] for k in self.z.get(j, ()))

    def capacity_rows(self, j: int, amounts: Sequence[int], capacity: int, built: Row, label: str) -> Iterator[Row]:
        """Σ amount·x ≤ capacity·built at station j. Long numbers are added up digit by digit."""
        here, most = self._at_station[j], self.problem.most_copies
        units = digit_units(capacity * most)
        carried: Variable | int = 0
        for place, unit in enumerate(units):
            used = total((x, digit(amounts[node], units, place)) for node, x in here) + carried
            if place + 1 < len(units):
                # A digit of the capacity, times the copies, may pass the base: the carry is then negative.
                carried = self.lp.add_variable(f"carry_{label}{j}_{place + 1}", 1 - most, len(here), pulp.LpInteger)
                used -= units[place + 1] // unit * carried
            yield used <= digit(capacity, units, place) * built

    def minimise_station_numbers(self) -> None:
        """Σ j·y_j, the paper's objective; the cycle time in ASALBP-2."""
        m_min = self.scope.m_min
        self._minimise(total((y, j) for j, y in self.y.items()))
        if self.ct is None:
            self._objective_of = lambda weight: next(
                m for m in range(m_min, m_min + weight + 1) if (m - m_min) * (m + m_min + 1) >= 2 * weight
            )

    def minimise_station_count(self) -> None:
        """m = m_min + Σ y_j, so that the solver's optimum is the answer itself; the cycle time in ASALBP-2."""
        if self.ct is not None or self.scope.any_line:
            self._minimise(total([]))
            return
        m = self.lp.add_variable("m", self.scope.m_min, self.scope.m_max, pulp.LpInteger)
        self.add("1", [m == self.station_count()])
        self._minimise(total([(m, 1)]))

    @property
    def size(self) -> Size:
        return Size(len(self.lp.variables()), dict(self._rows))

    def bound(self, solver_bound: float) -> int:
        """What the solver's bound on its own objective proves about stations or cycle time."""
        if self.scope.any_line or not math.isfinite(solver_bound):
            return 0
        return self._objective_of(max(0, math.ceil(solver_bound - BOUND_MARGIN)))

    def plan(self, value: Callable[[Variable], float]) -> Plan:
        routes = sorted(route for routes, ar in self._choices if value(ar) > 0.5 for route in routes)
        routes.sort(key=self.problem.subassembly_of.__getitem__)
        placed = [[node for node, x in self._at_station[j] if value(x) > 0.5] for j in self.scope.stations]
        if not self.problem.is_plain:
            return self.problem.plan(routes, placed, self.scope.ct_max if self.ct is None else round(value(self.ct)))
        stations: list[list[int]] = []
        for nodes in placed:
            # Tasks that take no time can sit at a station that the model does not count.
            if stations and not (self.problem.work(nodes) and self.problem.work(stations[-1])):
                stations[-1] += nodes
            else:
                stations.append(nodes)
        return Plan.of(routes, stations)

    def _minimise(self, for_stations: pulp.LpAffineExpression) -> None:
        self.lp.setObjective(for_stations if self.ct is None else total([(self.ct, 1)]))


def _holds(row: Row) -> bool:
    return row.constant == 0 or row.constant * row.sense > 0


Builder = Callable[[Problem, Scope], Model]

"""What a plant adds to MM: one function for each kind of restriction. docs/models.md has the equations."""

from collections.abc import Iterator
from itertools import pairwise

import pulp

from asalbp.engines.milp.model import Row, count, total
from asalbp.engines.milp.partial_routes import PartialRouteModel


def add_plant_rows(mm: PartialRouteModel) -> None:
    mm.add("open", stations_opened_in_order(mm))
    mm.add("allowed", allowed_stations(mm))
    mm.add("together", kept_together(mm))
    mm.add("apart", kept_apart(mm))
    mm.add("type", one_type_per_station(mm))
    mm.add("limit", station_limits(mm))
    mm.add("overload", overload_limit(mm))
    mm.add("copies", copies_where_allowed(mm))


def stations_opened_in_order(mm: PartialRouteModel) -> Iterator[Row]:
    """A station counts even if it has no work: it may be empty, or hold tasks of no time that must be there."""
    for earlier, later in pairwise(mm.y.values()):
        yield later <= earlier
    for node, placement in enumerate(mm.x):
        if not mm.problem.times[node] or mm.ct is not None:  # otherwise its load opens the station
            yield from (x <= mm.y[j] for j, x in placement.items() if j in mm.y)


def allowed_stations(mm: PartialRouteModel) -> Iterator[Row]:
    for node, positions in mm.problem.allowed.items():
        yield count({j: x for j, x in mm.x[node].items() if j - 1 not in positions}) == 0


def kept_together(mm: PartialRouteModel) -> Iterator[Row]:
    """Each row is lifted when the partner is left out."""
    for pair in mm.problem.together:
        for node, partner in (pair, pair[::-1]):
            for j, x in mm.x[node].items():
                yield x <= mm.x[partner].get(j, 0) + 1 - mm.performed([partner])


def kept_apart(mm: PartialRouteModel) -> Iterator[Row]:
    for first, second in mm.problem.apart:
        yield from (x + mm.x[second][j] <= 1 for j, x in mm.x[first].items() if j in mm.x[second])


def one_type_per_station(mm: PartialRouteModel) -> Iterator[Row]:
    for j in mm.scope.stations:
        typed = [(mm.x[node][j], kind) for node, kind in mm.problem.station_type.items() if j in mm.x[node]]
        if len(kinds := sorted({kind for _, kind in typed})) > 1:
            u = {kind: mm.binary(f"u_{j}_{kind + 1}") for kind in kinds}
            yield from (x <= u[kind] for x, kind in typed)
            yield pulp.lpSum(u.values()) <= 1


def station_limits(mm: PartialRouteModel) -> Iterator[Row]:
    for number, (amounts, limit) in enumerate(mm.problem.measures, 1):
        for j in mm.scope.stations:
            yield from mm.capacity_rows(j, amounts, limit, mm.y.get(j, 1), f"limit{number}_")


def overload_limit(mm: PartialRouteModel) -> Iterator[Row]:
    """Each product model's times, already divided by 1 + the limit, fit as the mean times do."""
    for number, times in enumerate(mm.problem.model_times, 1):
        yield from mm.load_rows(mm.scope.stations, times, f"model{number}_")


def copies_where_allowed(mm: PartialRouteModel) -> Iterator[Row]:
    """A station has a k-th copy only if one of its tasks allows it, and all copies count."""
    if not mm.z:
        return
    for j, copies in mm.z.items():
        for k, z in copies.items():
            allowing = (node for node, most in mm.problem.max_copies.items() if most >= k and j in mm.x[node])
            yield z <= total((mm.x[node][j], 1) for node in allowing)
            yield z <= copies.get(k - 1, mm.y[j])
    for (j, k), w in mm.w.items():
        yield w <= mm.ct
        yield w <= mm.scope.ct_max * mm.z[j][k]
    yield mm.station_count() <= mm.scope.m_max

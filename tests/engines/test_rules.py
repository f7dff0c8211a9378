from hypothesis import given, settings

from asalbp import solve
from tests.exhaustive import fewest_stations, shortest_cycle_time
from tests.graphs import sgraph
from tests.strategies import random_cycle_time, random_sgraph, seeded_randoms


@given(seeded_randoms())
@settings(max_examples=150)
def test_the_optimum_lies_between_the_quick_bound_and_the_line(rng):
    graph = random_sgraph(rng)
    cycle_time, stations = random_cycle_time(rng, graph), rng.randint(1, 5)
    first, second = solve(graph, cycle_time=cycle_time, engine="rules"), solve(graph, stations=stations, engine="rules")
    assert first.lower_bound <= fewest_stations(graph, cycle_time) <= first.stations
    assert second.lower_bound <= shortest_cycle_time(graph, stations) <= second.cycle_time


def test_a_heavier_route_is_tried():
    graph = sgraph("1=6 2@A.S1=7 3@A.S2=4 4@A.S2=4 5=6", "1>2@S1 1>3@S2 3@S2>4@S2 2@S1>5 4@S2>5")
    assert solve(graph, cycle_time=10, engine="rules").routes == {"A": "S2"}


def test_long_tasks_raise_the_bound_above_the_work():
    assert solve(sgraph("1=6 2=6 3=6"), cycle_time=10, engine="rules", time_limit=0).lower_bound == 3
    assert solve(sgraph("1=4 2=4 3=4 4=4 5=4"), cycle_time=11, engine="rules", time_limit=0).lower_bound == 3

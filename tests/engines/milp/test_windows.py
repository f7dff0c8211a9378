"""Windows and implied arcs must hold in every line, whatever its routes."""

import networkx as nx
import pytest
from hypothesis import given, settings

from asalbp.engines.milp.order import Ancestry, links, nodes_in
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.windows import heads_by_work, heads_with_idle_time, station_windows
from asalbp.engines.problem import COMMON, Problem
from tests.engines.milp.cases import Case, graph_with_work
from tests.strategies import seeded_randoms


def random_choice(rng):
    """A problem, and the plain graph of a random choice of its routes."""
    problem = Case(graph_with_work(rng), stations=1).problem
    performed = problem.performed(map(rng.choice, problem.alternatives))
    return problem, nx.DiGraph(dict(enumerate(problem.successors))).subgraph(performed)


@settings(max_examples=250)
@given(seeded_randoms())
def test_every_line_keeps_to_the_windows(rng):
    problem, plain = random_choice(rng)
    cycle_time = max(problem.times[node] for node in plain) + rng.randint(0, max(problem.times))
    station, stations, room = {}, 1, cycle_time
    for node in nx.lexicographical_topological_sort(plain, key=lambda _: rng.random()):
        if problem.times[node] > room:
            stations, room = stations + 1, cycle_time
        station[node], room = stations, room - problem.times[node]
    scope = Scope(stations, stations, cycle_time, cycle_time)
    classic, tight = (station_windows(problem, scope, heads) for heads in (heads_by_work, heads_with_idle_time))
    for node in plain:
        assert station[node] in tight[node]
        assert set(tight[node]) <= set(classic[node])


@settings(max_examples=250)
@given(seeded_randoms())
def test_the_links_that_are_kept_give_the_whole_order_and_no_more(rng):
    problem, plain = random_choice(rng)
    ancestry = Ancestry(problem)
    kept = nx.empty_graph(plain, nx.DiGraph)
    for link in links(problem):
        if not ancestry.is_implied(link):
            kept.add_edges_from((p, i) for p in link.before for i in link.after if p in plain and i in plain)
    for node in plain:
        assert nx.ancestors(kept, node) == nx.ancestors(plain, node)
        assert set(nodes_in(ancestry.ancestors[node])) & set(plain) <= nx.ancestors(plain, node)


def through_a_subassembly(second_route_passes):
    """Node 0, then node 1 or node 2, then node 3, which also follows node 0 directly."""
    last = (0, 1, 2) if second_route_passes else (0, 1)
    return Problem((6, 6, 7, 6), (0, 1, 1, 2), (COMMON, 0, 1, COMMON), ((), (0,), (0,), last), ((0, 1),), 10)


@pytest.mark.parametrize("passes", [True, False])
def test_an_arc_is_implied_only_if_every_route_implies_it(passes):
    problem = through_a_subassembly(passes)
    assert [link for link in links(problem) if Ancestry(problem).is_implied(link)] == [((0,), (3,))] * passes


def test_idle_time_narrows_the_windows():
    problem, scope = through_a_subassembly(True), Scope(3, 3, 10, 10)
    assert station_windows(problem, scope, heads_by_work)[3] == range(2, 4)
    assert station_windows(problem, scope, heads_with_idle_time)[3] == range(3, 4)

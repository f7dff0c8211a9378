"""Each bound and each dominance rule by itself, against lines and loads listed by brute force."""

import itertools
from unittest.mock import patch

import networkx as nx
import numba
import numpy as np
from hypothesis import given, settings

from asalbp.engines.encoding import Encoding
from asalbp.engines.search.bounds import listing
from asalbp.engines.search.bounds.packing import Packing
from asalbp.engines.search.bounds.tails import find_tails
from asalbp.engines.search.bounds.weights import all_weights, least_totals
from asalbp.engines.search.kernel import bits
from asalbp.engines.search.kernel.dominance import dominates
from asalbp.engines.search.network import BACK, FRONT, build_network
from tests.engines.search.checks import random_question
from tests.exhaustive import stations_needed
from tests.graphs import problem_of, sgraph
from tests.strategies import seeded_randoms

SMALL = {"most_common": 4, "most_subassemblies": 2}


def random_case(rng, **sizes):
    problem = Encoding(random_question(rng, **sizes)).problem
    return problem, build_network(problem)[0]


def plain_orders(problem):
    """For each choice of routes and each side, who must come before whom."""
    for routes in itertools.product(*problem.alternatives):
        performed = problem.performed(routes)
        arcs = nx.DiGraph((before, node) for node in performed for before in problem.predecessors[node])
        arcs.add_nodes_from(performed)
        order = nx.transitive_closure_dag(arcs.subgraph(performed))
        yield FRONT, order
        yield BACK, order.reverse()


def fewest_for(problem, order, nodes):
    needs = [sum(order.has_edge(before, node) << place for place, before in enumerate(nodes)) for node in nodes]
    return stations_needed([problem.times[node] for node in nodes], needs, problem.cycle_time)


def heaviest_load(problem, weights):
    """Over all sets of nodes that fit a station, whatever their routes and arcs."""
    heaviest = {0: np.zeros(len(weights.capacity), np.int64)}
    for node, time in enumerate(problem.times):
        for load, weight in list(heaviest.items()):
            if load + time <= problem.cycle_time:
                heaviest[load + time] = np.maximum(heaviest.get(load + time, 0), weight + weights.of_node[node])
    return np.max(list(heaviest.values()), axis=0)


def possible_loads(problem):
    """The sets that fit a station and hold all that lies between their nodes."""
    for _, order in plain_orders(problem):
        for size in range(len(order)):
            for load in map(list, itertools.combinations(order, size + 1)):
                before, after = ({other for node in load for other in side[node]} for side in (order.pred, order.succ))
                if problem.work(load) <= problem.cycle_time and before & after <= set(load):
                    yield load


@given(seeded_randoms())
def test_a_follower_follows_in_every_line_that_performs_both(rng):
    problem, network = random_case(rng)
    followers = bits.unpacked(network.followers, len(network.times))
    for side, order in plain_orders(problem):
        claimed = {(node, other) for node in order for other in order if followers[side, node, other]}
        assert claimed <= set(order.edges)


def test_order_carries_through_all_the_routes_but_not_through_some():
    nodes = "1=1 2@A.S1=1 3@A.S2=1 4=1 5=1"
    problem = problem_of(sgraph(nodes, "1>2@S1 1>3@S2 2@S1>4 3@S2>4 2@S1>5"), cycle_time=5)
    assert bits.unpacked(build_network(problem)[0].followers[FRONT, 0], 5).tolist() == [False, True, True, True, False]


@given(seeded_randoms())
def test_a_tail_asks_for_no_more_stations_than_a_node_and_its_followers_need(rng):
    problem, network = random_case(rng, **SMALL)
    tails = find_tails(network, bits.packed(np.ones(len(network.times), np.bool_)), problem.cycle_time)
    for side, order in plain_orders(problem):
        for node in order:
            needed = fewest_for(problem, order, [node, *order.successors(node)])
            assert tails[side, node] + problem.times[node] <= needed * problem.cycle_time


@given(seeded_randoms())
def test_no_station_holds_more_of_a_weight_than_its_capacity(rng):
    problem, network = random_case(rng)
    weights = all_weights(network.times[:, None], problem.cycle_time)
    assert (heaviest_load(problem, weights) <= weights.capacity).all()


@given(seeded_randoms())
def test_each_weight_takes_its_own_lightest_routes(rng):
    problem, network = random_case(rng)
    weights = all_weights(network.times[:, None], problem.cycle_time).of_node
    totals = [weights[problem.performed(routes)].sum(axis=0) for routes in itertools.product(*problem.alternatives)]
    assert (least_totals(network, weights, np.ones(len(weights), np.bool_)) == np.min(totals, axis=0)).all()


@given(seeded_randoms())
@settings(max_examples=60)
def test_a_learned_weight_holds_for_every_station_and_refutes_no_line(rng):
    problem, network = random_case(rng, **SMALL)
    is_listed = rng.randint(0, 1)
    optimum = min(fewest_for(problem, order, list(order)) for _, order in plain_orders(problem))
    with patch.object(listing, "_MOST_NODES", 100 * is_listed):
        packing, everything = Packing(network, problem.cycle_time), np.ones(len(network.times), np.bool_)
    assert packing.refute(everything, optimum, lambda: False) is None
    for stations in range(optimum):
        if weight := packing.refute(everything, stations, lambda: False):
            assert all(weight.of_node[load].sum() <= weight.capacity for load in possible_loads(problem))
            assert is_listed or heaviest_load(problem, weight) <= weight.capacity


@given(seeded_randoms())
def test_every_load_of_every_line_is_listed(rng):
    problem, network = random_case(rng, **SMALL)
    listed = {frozenset(load) - {-1} for load in listing.list_loads(network, problem.cycle_time).tolist()}
    timed = {frozenset(node for node in load if problem.times[node]) for load in possible_loads(problem)}
    assert timed - {frozenset()} <= listed


def test_the_relaxation_knows_that_a_station_holds_what_lies_between_its_tasks():
    """But for the chain, tasks 1 and 3 would share a station."""
    nodes, everything = "1=3 2=8 3=7 4=8 5=2", np.ones(5, np.bool_)
    for arcs, is_refuted in (("", False), ("1>2 2>3 3>4 4>5", True)):
        network = build_network(problem_of(sgraph(nodes, arcs), cycle_time=10))[0]
        assert (Packing(network, 10).refute(everything, 3, lambda: False) is not None) == is_refuted


def test_the_relaxation_refutes_what_the_work_cannot():
    network = build_network(problem_of(sgraph("1=7 2=7 3=4 4=4 5=4 6@A.S1=4 7@A.S2=4 8=0 9=4"), cycle_time=10))[0]
    everything = np.ones(len(network.times), np.bool_)
    assert Packing(network, 10).refute(everything, 4, lambda: False) is not None
    assert Packing(network, 10).refute(everything, 5, lambda: False) is None


@numba.njit
def fill_dominance(network, side, table):
    for harder in range(len(table)):
        for easier in range(len(table)):
            table[harder, easier] = harder != easier and dominates(network, side, harder, easier)


@given(seeded_randoms())
def test_a_dominating_node_is_no_shorter_leads_no_less_and_is_not_dominated_back(rng):
    problem, network = random_case(rng)
    for side, order in plain_orders(problem):
        table = np.zeros((len(problem.times),) * 2, np.bool_)
        fill_dominance(network, side, table)
        assert nx.is_directed_acyclic_graph(nx.DiGraph(table))
        for harder, easier in itertools.permutations(order, 2):
            if table[harder, easier]:
                assert problem.times[harder] >= problem.times[easier]
                assert set(order.successors(easier)) <= set(order.successors(harder))

import pickle
from dataclasses import FrozenInstanceError, replace
from decimal import Decimal

import pytest

from asalbp import InputError
from asalbp.domain.sgraph import MAX_TASKS, Node, NodeKey, SGraph, Subassembly
from tests.graphs import sgraph

FAN = sgraph("1=6 2@A.S1=7 3@A.S2=4 4@A.S2=4 5=6", "1>2@S1 1>3@S2 3@S2>4@S2 2@S1>5 4@S2>5")


def test_figures_of_a_graph():
    assert FAN.route_combinations == 2
    assert FAN.work_range() == (19, 20)
    assert FAN.lightest_routes() == {"A": "S1"}
    assert list(FAN.performed({"A": "S2"})) == ["1", "3", "4", "5"]
    assert (FAN.shortest_cycle_time(), FAN.shortest_cycle_time({"A": "S1"})) == (6, 7)


def test_an_empty_route_needs_no_time():
    graph = sgraph("1=2 2@A.S1=9", subassemblies=[Subassembly("A", ("S1", "Skip"))])
    assert (graph.shortest_cycle_time(), graph.work_range()) == (2, (2, 11))


def test_a_graph_is_immutable_and_survives_pickling():
    with pytest.raises(FrozenInstanceError):
        FAN.nodes = ()
    assert pickle.loads(pickle.dumps(FAN)) == FAN


def test_routes_may_order_two_tasks_both_ways():
    graph = sgraph("2@A.S1=1 3@A.S1=1 2@A.S2=1 3@A.S2=1", "2@S1>3@S1 3@S2>2@S2")
    assert list(map(str, graph.order)) == ["2@S1", "3@S1", "3@S2", "2@S2"]


@pytest.mark.parametrize(
    ("nodes", "arcs", "fault"),
    [
        ("1=1 2=1 3=1", "1>2 2>3 3>1", "cycle: 1 → 2 → 3 → 1"),
        ("1=1", "1>1", "cycle: 1 → 1"),
        ("1=1 1=2", "", "task 1 appears twice"),
        ("1=1 1@A.S1=2", "", "both common and in subassembly A"),
        ("1@A.S1=1 2@A.S2=1", "1@S1>2@S2", "joins two routes of A"),
        ("1=1", "1>9", "does not exist"),
        ("1=-1", "", "task 1: the time -1 is negative"),
        ("1=nan", "", "not a finite number"),
        ("1=1e13", "", "over the limit"),
    ],
)
def test_an_invalid_graph_is_refused(nodes, arcs, fault):
    with pytest.raises(InputError, match=fault):
        sgraph(nodes, arcs)


def test_times_lose_float_noise_and_keep_six_places():
    times = [Node("1", time).time for time in (0.1 + 0.2, "1.23456789", 100, "-0.0")]
    assert list(map(str, times)) == ["0.3", "1.234568", "100", "0"]


def test_the_fingerprint_follows_what_a_line_depends_on():
    renamed = SGraph(tuple(replace(node, name="x") for node in reversed(FAN.nodes)), FAN.arcs)
    slower = SGraph((replace(FAN.nodes[0], time=Decimal(7)), *FAN.nodes[1:]), FAN.arcs)
    assert renamed.fingerprint == FAN.fingerprint
    assert len({FAN.fingerprint, slower.fingerprint, replace(FAN, arcs=FAN.arcs[1:]).fingerprint}) == 3


def test_the_longest_chain_is_allowed_and_one_more_task_is_not():
    nodes = tuple(Node(str(task), 1) for task in range(MAX_TASKS))
    arcs = tuple((NodeKey(str(task + 1)), NodeKey(str(task))) for task in range(MAX_TASKS - 1))
    assert SGraph(nodes, arcs).order[-1].task == "0"
    with pytest.raises(InputError, match="5,001 tasks; the limit is 5,000"):
        SGraph((*nodes, Node("one more", 1)))

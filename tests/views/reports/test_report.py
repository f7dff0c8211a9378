from decimal import Decimal

import pytest

from asalbp import SGraph, solve
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, NodeKey
from asalbp.views.graph.tiles import MOST_DRAWN_NODES
from asalbp.views.reports.report import report
from tests.awkward import EDGES, common


@pytest.mark.parametrize("graph", EDGES.values(), ids=EDGES)
def test_a_graph_at_the_edge_gives_a_work_sheet_for_each_station(graph):
    result = solve(graph, stations=5, engine="rules")
    assert report(Question.ask(graph, stations=5), result).count('class="sheet work"') == result.stations


def test_a_work_sheet_names_only_predecessors_that_are_performed():
    nodes = (Node("fast", Decimal(4), "S", "A"), Node("slow", Decimal(9), "S", "B"), Node("last", Decimal(4)))
    graph = SGraph(nodes, ((nodes[0].key, NodeKey("last")), (nodes[1].key, NodeKey("last"))))
    last_sheet = report(Question.ask(graph, 4), solve(graph, cycle_time=4, engine="rules")).split('id="station-2"')[1]
    assert "fast (station 1)" in last_sheet
    assert "slow" not in last_sheet


def test_a_graph_too_large_to_read_is_left_out_and_the_report_says_so():
    graph = SGraph(common(*[1] * (MOST_DRAWN_NODES + 1)))
    page = report(Question.ask(graph, stations=2), solve(graph, stations=2, engine="rules"))
    assert "<svg" not in page
    assert "too large to draw" in page

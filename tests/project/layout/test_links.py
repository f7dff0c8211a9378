from dataclasses import replace
from itertools import product as every

import networkx as nx
from hypothesis import given, settings

from asalbp.domain.sgraph import Subassembly
from asalbp.project.layout.links import links
from tests.project.edits.products import product, two_routes
from tests.strategies import sgraphs


def arrows(graph, collapsed=()):
    return {f"{start}>{end}" for start, end in links(graph, collapsed)}


def test_arcs_that_hold_for_every_route_are_one_arrow_at_the_box():
    assert arrows(two_routes().graph) == {"1>A", "3@S2>4@S2", "A>5"}


def test_an_arc_that_one_route_lacks_stays_at_its_task():
    assert arrows(product("1 2@S1 5", "3@S2 5").graph) == {"1>2@S1", "A>5"}


def test_an_arc_that_misses_one_first_task_stays_at_its_task():
    assert arrows(product("1 2@S1", "1 3@S2", "4@S2").graph) == {"1>2@S1", "1>3@S2"}


def test_no_arrow_suggests_an_order_through_an_empty_route():
    graph = replace(two_routes().graph, subassemblies=(Subassembly("A", ("S1", "S2", "Skip")),))
    assert arrows(graph) == {f"{before}>{after}" for before, after in graph.arcs}


def test_a_collapsed_box_takes_every_arc_of_its_tasks():
    assert arrows(product("1 2@S1 5", "3@S2 4@S2").graph, {"A"}) == {"1>A", "A>5", "A>A"}


@settings(max_examples=150)
@given(sgraphs(most_common=4, most_subassemblies=2, most_route_tasks=2))
def test_an_arrow_at_a_box_holds_for_all_its_tasks_in_every_choice_of_routes(graph):
    at_boxes = {link for link in links(graph) if any(isinstance(end, str) for end in link)}
    for choice in every(*graph.routes.values()) if at_boxes else ():
        performed = graph.performed(dict(zip(graph.routes, choice, strict=True))).values()
        order = graph.digraph.subgraph(node.key for node in performed)
        for link in at_boxes:
            befores, afters = ([node.key for node in performed if end in (node.key, node.subassembly)] for end in link)
            assert all(nx.has_path(order, before, after) for before, after in every(befores, afters))

from itertools import pairwise
from xml.etree import ElementTree

import asalbp
from asalbp.domain.sgraph import Node, SGraph
from asalbp.views.graph.introduction import CYCLE_TIME, ROUTES, STATIONS, TIMES, introduction_svg


def test_the_line_in_the_picture_is_the_best_one_of_its_graph():
    route_of = {task: route for route, tasks in ROUTES.items() for task in tasks}
    nodes = {
        task: Node(task, time, "Drive" * (task in route_of), route_of.get(task, "")) for task, time in TIMES.items()
    }
    chains = [["Frame", *tasks, "Cover"] for tasks in ROUTES.values()]
    arcs = [(nodes[before].key, nodes[after].key) for chain in chains for before, after in pairwise(chain)]
    result = asalbp.solve(SGraph(tuple(nodes.values()), arcs), cycle_time=CYCLE_TIME, engine="rules")
    assert (result.status, result.assignment) == ("optimal", STATIONS)
    assert set(TIMES) <= set(ElementTree.fromstring(introduction_svg()).itertext())

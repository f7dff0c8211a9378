from dataclasses import replace

import pytest

import asalbp
from tests.graphs import sgraph


@pytest.mark.parametrize("engine", ["search", "mm", "rules"])
def test_a_cycle_time_below_the_unit_of_the_times_takes_no_work(engine):
    # Beside task 2 it would fit, at a station built twice; but task 3 rules that route out.
    graph = sgraph("1=3 2@A.X=0 3@A.X=9 4@A.Y=0")
    graph = replace(graph, nodes=tuple(replace(node, max_copies=1 + (node.task == "2")) for node in graph.nodes))
    assert not asalbp.solve(graph, cycle_time="1.5", engine=engine).has_line

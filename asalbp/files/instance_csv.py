"""Writing the instance CSV."""

import csv
import io

from asalbp.sgraph import SGraph
from asalbp.times import format_time


def to_csv(graph: SGraph) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    unit = [graph.unit] if graph.unit else []
    writer.writerow(["task", "time", "predecessors", "subassembly", "route", "name"] + ["unit"] * len(unit))
    for node in graph.nodes:
        before = ";".join(map(str, graph.digraph.predecessors(node.key)))
        writer.writerow([node.task, format_time(node.time), before, node.subassembly, node.route, node.name, *unit])
    return text.getvalue()

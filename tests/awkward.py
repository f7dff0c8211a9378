"""Graphs at the edges, for whatever shows a line."""

from decimal import Decimal

from asalbp.domain.sgraph import Node, NodeKey, SGraph, Subassembly

NAMES = ("=1+1", "<b>x</b>", "**x**", "{=A1}", "<r>x</r>", "{{ 7*7 }}", "http://example.org", "007", "组装 ä")


def common(*times):
    return tuple(Node(str(task), Decimal(time)) for task, time in enumerate(times, 1))


NAMED = SGraph(
    (
        *(Node(f"t{task}", Decimal("0.1"), name=name) for task, name in enumerate(NAMES)),
        Node("=2+2", Decimal("0.2"), "<i>sub</i>", "=A1"),
        Node("slow", Decimal(9), "<i>sub</i>", "</style>"),
    ),
    ((NodeKey("t0"), NodeKey("=2+2", "=A1")),),
    unit="min",
)

EDGES = {
    "no tasks": SGraph(),
    "one task": SGraph(common(5)),
    "all times zero": SGraph(common(0, 0)),
    "tiny and huge times": SGraph(common("0.000001", 10**9)),
    "an empty route": SGraph((*common(1), Node("a", Decimal(2), "S", "A")), (), (Subassembly("S", ("A", "None")),)),
    "a very long name": SGraph((Node("1", Decimal(1), name="名" * 40_000),)),
}

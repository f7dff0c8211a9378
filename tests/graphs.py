"""Graphs for the tests of the core and the engines."""

import random
from decimal import Decimal

from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.engines.encoding import Encoding


def sgraph(nodes, arcs="", subassemblies=()):
    """Nodes as "1=6 2@A.Belt=4", arcs as "1>2@Belt"."""
    built = []
    for word in nodes.split():
        place, time = word.split("=")
        task, _, home = place.partition("@")
        built.append(Node(task, Decimal(time), *(home.split(".") if home else ())))
    pairs = [tuple(NodeKey(*end.split("@")) for end in word.split(">")) for word in arcs.split()]
    return SGraph(tuple(built), tuple(pairs), tuple(subassemblies))


def layered_graph(seed, tasks, shortest, longest, subassemblies=0):
    """Too large for exhaustive search. With times of a third to a half of the cycle time it is hard to prove."""
    rng = random.Random(seed)
    keys, nodes, arcs = [], [], []
    for task in range(tasks):
        routes = ["R1", "R2"] if subassemblies and task % (tasks // subassemblies) == 1 else [""]
        own = [Node(str(task), rng.randint(shortest, longest), route and f"S{task}", route) for route in routes]
        for earlier in rng.sample(keys[-25:], min(len(keys), rng.randint(0, 2))):
            arcs += [(before, node.key) for before in earlier for node in own]
        keys.append([node.key for node in own])
        nodes += own
    return SGraph(tuple(nodes), tuple(arcs))


def problem_of(graph, **question):
    return Encoding(Question.ask(graph, **question)).problem

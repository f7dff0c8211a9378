"""Small questions with their optimum by brute force, and a model solved with no help from a heuristic."""

import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, SGraph
from asalbp.engines.encoding import Encoding
from asalbp.engines.milp.process import solve_model
from asalbp.engines.progress import Limits, Progress
from asalbp.solving.results import checked_result
from tests.exhaustive import fewest_stations, shortest_cycle_time
from tests.strategies import random_cycle_time, random_sgraph

MODEL_ENGINES = ("mm", "mm-printed", "mp")


def graph_with_work(rng):
    while not (graph := random_sgraph(rng)).shortest_cycle_time():
        pass
    return graph


def with_extreme_times(rng, graph):
    """Billions beside millionths, so that one millionth decides what fits."""
    scale = rng.choice([1, 1000, 10**9])

    def time():
        return rng.randint(0, 3) * scale + rng.randint(1, 4) * Decimal("0.000001")

    return replace(graph, nodes=tuple(replace(node, time=time()) for node in graph.nodes))


def both_problems(rng, graph):
    return {"cycle_time": random_cycle_time(rng, graph)}, {"stations": rng.randint(1, 4)}


def optimum(graph, cycle_time=None, stations=None):
    return fewest_stations(graph, cycle_time) if cycle_time else shortest_cycle_time(graph, stations)


class Case:
    def __init__(self, graph, **given):
        self.question = Question.ask(graph, **given)
        self.encoding = Encoding(self.question)
        self.problem = self.encoding.problem
        self.best = int(Fraction(optimum(graph, **given)) / (self.encoding.unit if "stations" in given else 1))

    def solve(self, build, scope, solver=None):
        """The objective of the solver's line, or None, and its bound."""
        progress = Progress(self.problem)
        assert solve_model(build, self.problem, scope, Limits(120, solver=solver), progress)
        if progress.plan is None:
            return None, progress.bound
        checked_result(self.question, self.encoding.line(progress.plan), 0, "model", 0)
        return progress.objective, progress.bound


def hard_graph(tasks=60):
    """Times that pack badly, in a sparse order: no solver proves 14 stations' cycle time within minutes."""
    rng = random.Random(1)
    nodes = [Node(str(task), Decimal(rng.randint(5000, 20000))) for task in range(tasks)]
    arcs = [(rng.choice(nodes[max(0, task - 9) : task]).key, nodes[task].key) for task in range(1, tasks)]
    return SGraph(tuple(nodes), tuple(arcs))

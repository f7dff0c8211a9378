from hypothesis import given, settings

from asalbp.domain.question import Question
from asalbp.engines import rules
from asalbp.engines.encoding import Encoding
from asalbp.engines.milp import first_line
from asalbp.engines.milp.process import is_in_scope
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Plan
from asalbp.engines.progress import Limits, Progress
from tests.engines.milp.cases import Case, graph_with_work, hard_graph
from tests.strategies import random_cycle_time, seeded_randoms


@settings(max_examples=100)
@given(seeded_randoms())
def test_every_line_offered_is_valid(rng):
    graph = graph_with_work(rng)
    case = Case(graph, cycle_time=random_cycle_time(rng, graph))
    problem, lines = case.problem, []
    routes = [rng.choice(routes) for routes in problem.alternatives]
    progress = Progress(problem, lambda outcome: lines.append(outcome.plan))
    progress.prove(1)
    progress.offer(Plan.of(routes, ([node] for node in problem.performed(routes))))
    first_line.improve(problem, Limits(120), progress)
    assert all(is_in_scope(problem, Scope.between(problem, 1, len(problem.times)), line) for line in lines)
    assert case.best <= progress.objective <= case.best + 1


def test_it_betters_the_rules_and_gives_the_same_line_each_time():
    problem = Encoding(Question.ask(hard_graph(30), stations=7)).problem
    outcomes = []
    for _ in range(2):
        progress = Progress(problem)
        by_rules = problem.objective(rules.run(problem, Limits(120), progress).plan)
        first_line.improve(problem, Limits(120), progress)
        assert progress.objective < by_rules
        assert len(progress.plan.stations) <= 7
        outcomes.append(progress.outcome)
    assert outcomes[0] == outcomes[1]

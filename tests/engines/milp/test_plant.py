"""MM with a plant's rows, against exhaustive search."""

import random
from dataclasses import replace
from decimal import Decimal

import pytest

import asalbp
from asalbp.analysis.programs.builds import survey
from asalbp.analysis.programs.export import model_file
from asalbp.domain.question import Question
from asalbp.engines.encoding import Encoding
from asalbp.engines.milp.mm import build_tuned
from asalbp.engines.milp.process import solve_model
from asalbp.engines.milp.scope import Scope
from asalbp.engines.progress import Limits, Progress
from asalbp.solving.results import result_without_engine
from asalbp.solving.solve import solve_question
from asalbp.views.programs.equations import equations
from tests.plant_exhaustive import optimum, told
from tests.strategies import PLANT_KINDS, random_plant_graph, random_plant_question


def assert_the_model_is_exact(question, seed):
    """With no help from the rules: its optimum is the true one, and it has no line below it."""
    if result_without_engine(question, "mm"):
        return False
    best, encoding = optimum(question), Encoding(question)
    problem = encoding.problem
    wanted = best and int(best[0] / (encoding.unit if question.stations else 1))

    def solve(upper, any_line):
        progress = Progress(problem)
        assert solve_model(build_tuned, problem, Scope.between(problem, 0, upper, any_line), Limits(120), progress)
        return progress.objective if progress.plan else None

    if best is None:
        assert solve(problem.worst_objective, any_line=True) is None, seed
        return True
    assert solve(wanted, any_line=True) == wanted, seed
    assert not wanted or solve(wanted - 1, any_line=True) is None, seed
    if problem.worst_objective < 10**5:
        assert solve(problem.worst_objective, any_line=False) == wanted, seed
    return True


def test_the_model_finds_the_optimum_unaided(seeds=range(70)):
    assert sum(assert_the_model_is_exact(random_plant_question(random.Random(seed)), seed) for seed in seeds) > 45


def test_mm_proves_the_optimum_with_every_column_at_once(seeds=range(15)):
    for seed in seeds:
        rng = random.Random(seed)
        question = random_plant_question(rng, random_plant_graph(rng, PLANT_KINDS))
        result, best = solve_question(question, engine="mm", time_limit=120), optimum(question)
        assert result.status == ("optimal" if best else "infeasible"), seed
        assert best is None or result.objective == told(best[0]), seed


def test_a_millionth_beside_a_billion_decides_copies_and_limits(seeds=range(15)):
    for seed in seeds:
        rng = random.Random(seed)
        graph = random_plant_graph(rng, ("copies",), 4, 1)

        def long_number(rng=rng):
            return rng.randint(1, 3) * Decimal("999999.999999") + rng.randint(0, 2) * Decimal("0.000001")

        nodes = tuple(replace(node, time=long_number(), measures={"Space": long_number()}) for node in graph.nodes)
        asked = rng.choice([{"cycle_time": long_number()}, {"stations": rng.randint(2, 5)}])
        limit = {"Space": 2 * long_number() + 10**6}
        assert_the_model_is_exact(Question.ask(replace(graph, nodes=nodes), station_limits=limit, **asked), seed)


@pytest.fixture
def every_column():
    """A question that has a line, and rows of every family."""
    randoms = map(random.Random, range(1000))
    questions = (random_plant_question(rng, random_plant_graph(rng, PLANT_KINDS)) for rng in randoms)
    return next(each for each in questions if optimum(each) and len(Encoding(each).problem.extensions) == 7)


@pytest.mark.parametrize("engine", ["mm-printed", "mp"])
def test_the_papers_own_models_refuse_by_naming_the_engine_to_use(engine, every_column):
    with pytest.raises(asalbp.InputError, match="use engine mm or search"):
        solve_question(every_column, engine=engine)
    with pytest.raises(asalbp.InputError, match="use engine mm or search"):
        model_file(every_column, engine, "lp")
    assert "use engine mm or search" in survey(every_column).refusals[engine]


def test_each_family_of_rows_is_in_the_file_and_among_the_equations(every_column):
    families = survey(every_column).sizes["mm"].rows
    assert {"allowed", "together", "apart", "type", "limit", "overload", "copies"} <= set(families)
    assert set(families) <= {equation.number for equation in equations("mm", every_column.problem, families)}
    text = model_file(every_column, "mm", "lp").decode()
    assert all(f"eq{family}_1:" in text for family in families)

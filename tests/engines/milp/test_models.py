"""MM in both forms and MP, against exhaustive search."""

from decimal import Decimal

import pytest
from hypothesis import given, settings

import asalbp
from asalbp.analysis.programs.builds import BUILDERS, ModelFactory
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node, NodeKey, SGraph, Subassembly
from asalbp.engines.milp import model, mp
from asalbp.engines.milp.scope import Scope
from asalbp.files.formats.instance_csv import to_csv
from asalbp.paths import app_root
from tests.awkward import common
from tests.engines.milp.cases import (
    MODEL_ENGINES,
    Case,
    both_problems,
    graph_with_work,
    hard_graph,
    optimum,
    with_extreme_times,
)
from tests.strategies import random_sgraph, seeded_randoms

TRAPS = sorted((app_root() / "tests" / "data" / "traps").glob("*.csv"))


def assert_engines_agree(graph, asked, engines=MODEL_ENGINES):
    best = optimum(graph, **asked)
    for engine in engines:
        result = asalbp.solve(graph, engine=engine, time_limit=120, **asked)
        assert (result.objective, result.status, result.engine) == (best, "optimal", engine), (to_csv(graph), asked)


@settings(max_examples=60)
@given(seeded_randoms())
def test_the_models_agree_with_exhaustive_search(rng):
    graph = random_sgraph(rng)
    for asked in both_problems(rng, graph):
        assert_engines_agree(graph, asked)


@settings(max_examples=25)
@given(seeded_randoms())
def test_the_search_agrees_with_the_models(rng):
    graph = graph_with_work(rng)
    for asked in both_problems(rng, graph):
        assert_engines_agree(graph, asked, ("search", *MODEL_ENGINES))


@pytest.mark.parametrize("engine", BUILDERS)
@settings(max_examples=25)
@given(seeded_randoms())
def test_a_model_finds_the_optimum_unaided_and_nothing_below_it(engine, rng):
    graph = graph_with_work(rng)
    for asked in both_problems(rng, graph):
        case = Case(graph, **asked)
        loose = Scope.between(case.problem, 1, case.best + rng.randint(0, 2))
        assert case.solve(BUILDERS[engine], loose) == (case.best, case.best)
        assert_the_optimum_is_the_edge(case, BUILDERS[engine])


def assert_the_optimum_is_the_edge(case, build):
    assert case.solve(build, Scope.between(case.problem, 1, case.best, any_line=True))[0] == case.best
    if case.best > 1:
        assert case.solve(build, Scope.between(case.problem, 1, case.best - 1, any_line=True)) == (None, case.best)


@settings(max_examples=12)
@given(seeded_randoms())
def test_a_millionth_beside_a_billion_changes_no_answer(rng):
    graph = with_extreme_times(rng, graph_with_work(rng))
    for asked in both_problems(rng, graph):
        assert_engines_agree(graph, asked, ["mm", rng.choice(["mm-printed", "mp"])])
        for build in BUILDERS.values():
            assert_the_optimum_is_the_edge(Case(graph, **asked), build)


@pytest.mark.parametrize("engine", BUILDERS)
def test_no_row_holds_a_long_number(engine):
    graph = SGraph(common("999999999.999999", "0.000001", "0.000002", "123456789.654321"))
    built = ModelFactory(Question.ask(graph, cycle_time=10**9)).build(engine)
    rows = built.lp.constraints()  # in PuLP 4 they live only as long as their model
    assert 0 < max(abs(number) for row in rows for number in (row.constant, *row.values())) < 100_000


@pytest.mark.parametrize("path", TRAPS, ids=lambda path: path.stem)
def test_the_traps(path):
    graph = asalbp.read(path)
    for asked in ({"cycle_time": "0.3" if path.stem == "decimals" else 10}, {"stations": 2}):
        assert_engines_agree(graph, asked)


def small_graph(times, arcs="", empty_route=""):
    """Nodes are written a or a@A1, where A is the subassembly."""
    keys = {name: NodeKey(*name.split("@")) for name in times}
    return SGraph(
        tuple(Node(key.task, Decimal(times[name]), key.route[:1], key.route) for name, key in keys.items()),
        tuple(tuple(keys[name] for name in arc.split(">")) for arc in arcs.split()),
        (Subassembly(empty_route[0], (empty_route,)),) if empty_route else (),
    )


# Those of docs/models.md: the graph, the cycle time and the fewest stations.
DEPARTURES = {
    "(10) is lifted": (small_graph({"a@A1": 1, "b@B1": 1}, "a@A1>b@B1", "B2"), 1, 1),
    "an arc binds its own route": (small_graph({"a": 1, "b": 2, "c@A1": 1, "c@A2": 1}, "a>b b>c@A1"), 2, 2),
    "stations are counted": (small_graph({"a": 1}), 1, 1),
    "windows count certain work": (small_graph({"a@A1": 1, "b": 1}, "a@A1>b", "A2"), 1, 1),
    "a long task rules out its route": (small_graph({"a@A1": 2, "a@A2": 1}), 1, 1),
    "a task of no time opens no station": (small_graph({"a": 1, "b": 0}, "a>b"), 1, 1),
    "long numbers": (small_graph({"a": 10**9, "b": "0.000001"}), 10**9, 2),
}


@pytest.mark.parametrize("engine", BUILDERS)
@pytest.mark.parametrize("name", DEPARTURES)
def test_the_departures_from_the_printed_equations(name, engine):
    graph, cycle_time, stations = DEPARTURES[name]
    case = Case(graph, cycle_time=cycle_time)
    assert case.solve(BUILDERS[engine], Scope.between(case.problem, 1, 4)) == (stations, stations)


def test_the_weighted_objective_is_turned_into_stations():
    problem = Case(SGraph(common(1)), cycle_time=1).problem
    bound = BUILDERS["mm-printed"](problem, Scope.between(problem, 3, 9)).bound
    assert [bound(weight) for weight in (-5, 0, 1e-7, 0.5, 4, 4 + 1e-7, 5, 9, 10)] == [3, 3, 3, 4, 4, 4, 5, 5, 6]
    assert bound(float("-inf")) == 0


def test_each_equation_makes_the_rows_that_the_paper_gives_it():
    times = {"a": 1, "b": 1, "c@A1": 1, "c@A2": 1, "d@A1": 1, "e@B1": 1, "e@B2": 1, "f": 1}
    arcs = "a>b b>c@A1 b>c@A2 c@A1>d@A1 c@A1>e@B1 c@A1>e@B2 e@B1>f e@B2>f"
    problem = Case(small_graph(times, arcs), cycle_time=3).problem
    rows = BUILDERS["mm-printed"](problem, Scope.between(problem, 2, 3)).size.rows
    assert rows == {"2": 3, "3": 3, "4": 2, "5": 1, "6": 1, "7": 1, "8": 1, "9": 1, "10": 1, "11": 2, "12": 4}


@settings(max_examples=60)
@given(seeded_randoms())
def test_the_count_of_mp_is_what_gets_built(rng):
    graph = graph_with_work(rng)
    graph = rng.choice([graph, with_extreme_times(rng, graph)])
    for asked in both_problems(rng, graph):
        factory = ModelFactory(Question.ask(graph, **asked))
        counted, built = mp.size(factory.problem, factory.scope), factory.build("mp").size
        assert (counted.variables, counted.constraints) == (built.variables, built.constraints)


@pytest.mark.parametrize(("subassemblies", "count"), [(20, "1,048,576"), (1100, r"1\.4e\+331")])
def test_mp_refuses_too_many_combinations_with_their_count(subassemblies, count):
    nodes = [Node(str(task), Decimal(1), str(task), route) for task in range(subassemblies) for route in "AB"]
    with pytest.raises(asalbp.InputError, match=f"MP for {count} route combinations is too big.*'search'"):
        asalbp.solve(SGraph(tuple(nodes)), stations=3, engine="mp")


@pytest.mark.parametrize("engine", MODEL_ENGINES)
@pytest.mark.parametrize(("tasks", "what"), [(model.MAX_NODES + 1, "nodes"), (1200, "variables")])
def test_a_model_too_big_to_build_is_refused(engine, tasks, what):
    graph = SGraph(hard_graph(tasks).nodes)
    with pytest.raises(asalbp.InputError, match=f"too big to build: .* {what}, .*'search'"):
        asalbp.solve(graph, stations=tasks // 3, engine=engine, time_limit=120)


@pytest.mark.parametrize("engine", ["mm", "mm-printed", "mp"])
def test_too_many_nodes_are_refused_before_a_line_is_sought(engine):
    lines = []
    with pytest.raises(asalbp.InputError, match="2,501 nodes"):
        asalbp.solve(SGraph(common(*["3"] * 2501)), cycle_time=7, engine=engine, on_progress=lines.append)
    assert lines == []

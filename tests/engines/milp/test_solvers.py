"""Every solver on this machine: its proofs, its time limit, stops and crashes."""

import random
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import asalbp
from asalbp.analysis.programs.builds import BUILDERS
from asalbp.domain.sgraph import SGraph
from asalbp.engines.milp import mm, solvers
from asalbp.engines.milp.process import SolverError, is_in_scope, solve_model, warm_up
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import COMMON, Plan, Problem
from asalbp.engines.progress import Limits, Progress
from tests.awkward import common
from tests.engines.milp.cases import Case, both_problems, graph_with_work, hard_graph, with_extreme_times

SOLVERS = [ours for ours, pulps in solvers.available_solvers().items() if pulps in solvers.PROVING]
# The work would fit in two stations, but the order needs three.
CHAIN = Problem((1, 2, 1), (0, 1, 2), (COMMON,) * 3, ((), (0,), (1,)), (), cycle_time=2)


def solver_processes():
    """The workers that this process started, and the programs that they did."""
    workers = [child for child in psutil.Process().children() if "asalbp.engines.milp.worker" in child.cmdline()]
    return [*workers, *(program for worker in workers for program in worker.children(recursive=True))]


@pytest.mark.parametrize("solver", SOLVERS)
def test_each_solver_proves_the_optimum(solver, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rng = random.Random(solver)
    for build in [*BUILDERS.values()] * 3:
        graph = graph_with_work(rng)
        for asked in both_problems(rng, graph):
            case = Case(graph, **asked)
            assert case.solve(build, Scope.between(case.problem, 1, case.best + 1), solver) == (case.best, case.best)
        case = Case(with_extreme_times(rng, graph), stations=3)
        for target, answer in ((case.best, (case.best, 0)), (case.best - 1, (None, case.best))):
            assert case.solve(build, Scope.between(case.problem, 1, target, any_line=True), solver) == answer
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("seconds", [0, 0.5, 1.2])
def test_a_run_cut_off_by_the_clock_gives_a_line_and_no_proof(solver, seconds):
    result = asalbp.solve(hard_graph(), stations=14, engine="mm-printed", solver=solver, time_limit=seconds)
    assert result.status == "feasible"


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_stop_ends_the_solver_and_keeps_the_line(solver):
    warm_up()
    running = []

    def stop_once_it_works():
        running[:] = solver_processes()
        return sum(sum(each.cpu_times()[:2]) for each in running) > used + 1

    used = sum(sum(each.cpu_times()[:2]) for each in solver_processes())
    result = asalbp.solve(
        hard_graph(), stations=14, engine="mp", solver=solver, time_limit=3600, should_stop=stop_once_it_works
    )
    assert result.status == "feasible"
    _, alive = psutil.wait_procs(running, timeout=0.2)
    assert running and all(each.status() == psutil.STATUS_ZOMBIE for each in alive)


def build_for_ever(problem, scope):
    time.sleep(3600)


def build_and_crash(problem, scope):
    psutil.Process().kill()


def build_and_raise(problem, scope):
    raise OSError("no licence")


def build_another_problem(problem, scope):
    return mm.build_as_printed(problem, Scope(1, 1, 1, 1))


def test_the_time_limit_covers_the_building():
    assert not solve_model(build_for_ever, CHAIN, Scope(2, 3, 2, 2), Limits(0.2), Progress(CHAIN))


@pytest.mark.parametrize(
    ("build", "memory_mb", "message"),
    [(build_and_crash, 1024, "crashed"), (build_and_raise, 1024, "no licence"), (build_for_ever, 1, "out of memory")],
)
def test_a_failure_gives_a_message_and_the_next_run_works(build, memory_mb, message):
    with pytest.raises(SolverError, match=message):
        solve_model(build, CHAIN, Scope(2, 3, 2, 2), Limits(120, memory_mb), Progress(CHAIN))
    assert asalbp.solve(SGraph(common(1, 2)), stations=2, engine="mp").status == "optimal"


def test_a_bound_that_a_known_line_disproves_is_not_believed():
    problem = Problem((1, 1), (0, 1), (COMMON,) * 2, ((), ()), (), cycle_time=2)
    progress = Progress(problem)
    progress.offer(Plan((), ((0, 1),)))
    with pytest.raises(SolverError, match="disproves"):
        solve_model(build_another_problem, problem, Scope(1, 1, 2, 2), Limits(120), progress)
    assert progress.bound == 0


@pytest.mark.parametrize(
    ("stations", "is_line"),
    [([[0], [1], [2]], True), ([[0, 1], [2]], False), ([[0, 2], [1]], False), ([[0], [1]], False), ([], False)],
)
def test_only_real_lines_are_taken_from_a_solver(stations, is_line):
    assert is_in_scope(CHAIN, Scope(2, 3, 2, 2), Plan.of((), stations)) == is_line


@pytest.mark.skipif(len(SOLVERS) == 1, reason="needs a solver besides HiGHS")
@pytest.mark.parametrize("most_stations", [2, 3])
def test_a_solver_that_we_have_not_tested_proves_nothing(most_stations, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    name, reports = solvers.find_solver(SOLVERS[1]), []
    monkeypatch.delitem(solvers.PROVING, name)
    problem = Problem((2, 2, 2), (0, 1, 2), (COMMON,) * 3, ((),) * 3, (), cycle_time=3)
    assert not solvers.solve(mm.build_as_printed(problem, Scope(2, most_stations, 3, 3)), name, 120, reports.append)
    assert [len(line.stations) for line in reports] == [3] * (most_stations == 3)


def test_an_unknown_solver_is_refused_with_those_there_are():
    with pytest.raises(asalbp.InputError, match="no solver 'abacus' on this machine; choose from HiGHS"):
        asalbp.solve(SGraph(common(1)), stations=1, engine="mm", solver="abacus")
    assert solvers.find_solver("highs") == "HiGHS"


def test_threads_get_their_own_answers():
    def cycle_time(time):
        return asalbp.solve(SGraph(common(time, 1, 1)), stations=2, engine="mp", time_limit=120).cycle_time

    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(cycle_time, range(2, 8))) == list(range(2, 8))
    assert len(solver_processes()) == 1

import json
import signal

import pytest

from asalbp.cli import running
from asalbp.solving.solve import solve_question


class CompilerByHand:
    def __init__(self, interrupt=False):
        self.interrupt = interrupt

    def wait(self, seconds):
        if self.interrupt:
            signal.raise_signal(signal.SIGINT)
        return not self.interrupt


@pytest.fixture
def not_compiled(monkeypatch):
    monkeypatch.setattr(running, "search_is_ready", lambda: False)


@pytest.fixture
def solver_that(monkeypatch):
    """Puts in a solver that reports a line and then does something, which is given `should_stop`."""

    def install(action):
        def solver(question, *, on_progress, should_stop, **arguments):
            found = solve_question(question, **arguments)
            on_progress(found)
            action(should_stop)
            return found

        monkeypatch.setattr("asalbp.cli.solve.solve_question", solver)

    return install


def test_it_says_once_that_it_compiles(asalbp, line, monkeypatch, not_compiled):
    monkeypatch.setattr(running, "Compiler", CompilerByHand)
    status, out, err = asalbp("solve", line, "--stations", 2, "--json")
    assert (status, json.loads(out)["engine"], err.count("compiling")) == (0, "search", 1)


@pytest.mark.parametrize(
    ("options", "expected"), [("--cycle-time 5", 1), ("--stations 0", 2), ("--stations 2 --engine mm", 0)]
)
def test_it_does_not_compile_without_need(asalbp, line, not_compiled, options, expected):
    status, _, err = asalbp("solve", line, *options.split())
    assert status == expected
    assert "compiling" not in err


def test_ctrl_c_during_the_compile_prints_a_line_of_the_rules(asalbp, line, monkeypatch, not_compiled):
    monkeypatch.setattr(running, "Compiler", lambda: CompilerByHand(interrupt=True))
    status, out, _ = asalbp("solve", line, "--stations", 2, "--json")
    assert (status, json.loads(out)["engine"]) == (0, "rules")


def test_ctrl_c_stops_the_solver_and_prints_its_best_line(asalbp, line, solver_that):
    asked = []
    solver_that(lambda should_stop: asked.extend([should_stop(), signal.raise_signal(signal.SIGINT), should_stop()]))
    before = signal.getsignal(signal.SIGINT)
    status, out, err = asalbp("solve", line, "--stations", 2, "--engine", "rules", "--json")
    assert (status, json.loads(out)["stations"], asked) == (0, 2, [False, None, True])
    assert "best found so far" in err
    assert signal.getsignal(signal.SIGINT) is before


def test_a_second_ctrl_c_ends_the_program(asalbp, line, solver_that):
    solver_that(lambda _: [signal.raise_signal(signal.SIGINT) for _ in range(2)])
    assert asalbp("solve", line, "--stations", 2, "--engine", "rules") == (130, "", "asalbp: interrupted\n")


def test_a_solver_out_of_memory_still_gives_its_best_line(asalbp, line, solver_that):
    def run_out(_):
        raise MemoryError

    solver_that(run_out)
    status, out, err = asalbp("solve", line, "--stations", 2, "--engine", "rules", "--json")
    assert (status, json.loads(out)["stations"]) == (0, 2)
    assert "out of memory" in err

import pickle
from dataclasses import replace
from decimal import Decimal

import pytest

from asalbp import SGraph, solve
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Node
from asalbp.workers.caps import Caps
from asalbp.workers.visitor import CACHED_BYTES, CACHED_JOBS, Service, Visitor
from tests.workers import solvers

GRAPH = SGraph(tuple(Node(str(task), Decimal(time)) for task, time in enumerate((4, 5, 6))))
QUESTION = Question.ask(GRAPH, 9)


class SchedulerByHand:
    def __init__(self):
        self.jobs = []
        self.submit = self.jobs.append


class CompilerByHand:
    done = True

    def is_over(self):
        return self.done

    succeeded = is_over


def run(job):
    value = pickle.loads(job.request)(on_progress=lambda value: None, should_stop=lambda: False)
    return finish(job, value)


def finish(job, value):
    job.record(pickle.dumps(value))
    job.finish("done")
    return value


@pytest.fixture
def service():
    return Service(Caps(solves=1, seconds=20, memory_mb=512, worker_mb=912), SchedulerByHand(), CompilerByHand())


@pytest.fixture
def visitor(service):
    return Visitor(service)


def test_the_same_call_gives_the_same_job_even_after_others(visitor, service):
    job = visitor.submit("line", solvers.echo, QUESTION, cycle_time=8, routes={"a": "1", "b": "2"})
    run(job)
    visitor.submit("line", solvers.echo, QUESTION, cycle_time=9)
    again = visitor.submit(
        "line", solvers.echo, Question.ask(replace(GRAPH), 9), routes={"b": "2", "a": "1"}, cycle_time=Decimal("8.0")
    )
    assert again is job
    assert len(service.scheduler.jobs) == 2


@pytest.mark.parametrize("change", [{"time": Decimal(7)}, {"name": "Fit motor"}])
def test_an_edited_graph_gives_a_new_job(visitor, change):
    edited = SGraph((replace(GRAPH.nodes[0], **change), *GRAPH.nodes[1:]))
    assert visitor.submit("a", solvers.echo, QUESTION) is not visitor.submit("b", solvers.echo, Question.ask(edited, 9))


def test_visitors_share_no_job(service):
    assert Visitor(service).submit("a", solvers.echo, QUESTION) is not Visitor(service).submit(
        "a", solvers.echo, QUESTION
    )


def test_another_call_in_a_slot_stops_the_one_before_unless_another_slot_shows_it(visitor):
    job = visitor.submit("left", solvers.echo, QUESTION, stations=1)
    assert visitor.submit("right", solvers.echo, QUESTION, stations=1) is job
    visitor.submit("left", solvers.echo, QUESTION, stations=2)
    assert not job.stop_requested
    visitor.submit("right", solvers.echo, QUESTION, stations=2)
    assert job.stop_requested
    assert visitor.submit("left", solvers.echo, QUESTION, stations=1) is not job


def test_a_stopped_job_stays_stopped_until_it_is_discarded(visitor):
    job = visitor.submit("line", solvers.echo, QUESTION)
    job.stop()
    job.finish("stopped")
    assert visitor.submit("line", solvers.echo, QUESTION) is job
    job.discard()
    assert visitor.submit("line", solvers.echo, QUESTION) is not job


@pytest.mark.parametrize(("count", "size"), [(CACHED_JOBS + 1, 1), (4, CACHED_BYTES // 2)])
def test_the_cache_forgets_its_oldest_answer_when_full(visitor, count, size):
    jobs = []
    for stations in range(count):
        jobs.append(visitor.submit("line", solvers.echo, QUESTION, stations=stations))
        finish(jobs[-1], b"x" * size)
    assert visitor.submit("line", solvers.echo, QUESTION, stations=count - 2) is jobs[-2]
    assert visitor.submit("line", solvers.echo, QUESTION, stations=0) is not jobs[0]


@pytest.mark.parametrize(
    ("asked", "given"),
    [({}, (20, 512)), ({"time_limit": 600}, (20, 512)), ({"time_limit": 5, "memory_limit_mb": 64}, (5, 64))],
)
def test_the_owners_caps_apply(visitor, asked, given):
    seen = run(visitor.submit("line", solvers.echo, QUESTION, **asked))
    assert (seen["time_limit"], seen["memory_limit_mb"]) == given


def test_mm_or_rules_answer_for_auto_while_the_search_compiles(visitor, service):
    service.compiler.done = False
    assert run(visitor.submit("a", solvers.echo, QUESTION, engine="auto"))["engine"] == "mm"
    assert run(visitor.submit("b", solvers.too_big_for_mm, QUESTION, engine="auto")) == "rules"
    assert run(visitor.submit("c", solvers.echo, QUESTION, engine="mp"))["engine"] == "mp"


def test_the_search_itself_waits_for_the_compile(visitor, service):
    service.compiler.done = False
    job = visitor.submit("line", solvers.echo, QUESTION, engine="search")
    assert not job.can_start()
    service.compiler.done = True
    assert job.can_start()


@pytest.mark.parametrize("proven", [True, False])
def test_a_provisional_answer_is_shown_until_the_search_replaces_it(visitor, service, proven):
    """A proven one too: its loads are not evened."""
    service.compiler.done = False
    answer = replace(solve(GRAPH, cycle_time=9, engine="rules"), lower_bound=2 if proven else 1)
    job = visitor.submit("line", solve, QUESTION)
    finish(job, answer)
    assert visitor.submit("line", solve, QUESTION) is job

    service.compiler.done = True
    later = visitor.submit("line", solve, QUESTION)
    assert later is not job
    assert later.latest == answer
    finish(later, answer)
    assert visitor.submit("line", solve, QUESTION) is later

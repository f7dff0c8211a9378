import subprocess
import sys
import threading
from functools import partial

import psutil
import pytest

from asalbp.errors import InputError
from asalbp.workers.job import Job
from asalbp.workers.scheduler import SLOWEST_CLOCK, TRIAL_SECONDS, Scheduler, _Run
from tests.waiting import PATIENCE, has_ended, wait_until
from tests.workers import solvers


@pytest.fixture(scope="module")
def scheduler():
    scheduler = Scheduler(places=1, memory_mb=300)
    yield scheduler
    scheduler.close()


@pytest.fixture
def start(scheduler):
    jobs = []

    def start(function, *arguments, **options):
        jobs.append(Job(partial(function, *arguments), **options))
        scheduler.submit(jobs[-1])
        return jobs[-1]

    yield start
    for job in jobs:
        job.stop()
    assert all(job.wait(PATIENCE) for job in jobs)


def ending(job):
    assert job.wait(PATIENCE)
    return job.state, job.latest


def holding_the_place(start, **options):
    job = start(solvers.until_stopped, **options)
    wait_until(lambda: job.seconds > TRIAL_SECONDS + 0.1)
    return job


def sent_back_to_wait(job):
    wait_until(lambda: job.state == "waiting" and job.latest is not None)
    return job


def test_a_job_gives_the_value_of_its_function(start):
    assert ending(start(solvers.echo)) == ("done", {"engine": "rules", "time_limit": 30, "memory_limit_mb": 1024})


def test_the_last_of_a_burst_of_progress_arrives(start):
    job = start(solvers.burst)
    wait_until(lambda: job.latest == 999)
    assert job.state == "running"


def test_a_stopped_job_keeps_its_last_value(start):
    job = start(solvers.until_stopped)
    wait_until(lambda: job.latest == "first")
    job.stop()
    assert ending(job) == ("stopped", "last")


def test_a_job_that_ignores_a_stop_is_killed_with_its_solver_program(start):
    job = start(solvers.deaf_with_a_child)
    wait_until(lambda: job.latest)
    job.stop()
    state, processes = ending(job)
    assert state == "stopped"
    wait_until(lambda: all(map(has_ended, processes)))


def test_a_job_outlives_a_dropped_connection_and_ends_when_its_visitor_stays_away(start, monkeypatch):
    left = threading.Event()
    job = start(solvers.until_stopped, is_connected=lambda: not left.is_set())
    wait_until(lambda: job.latest)
    left.set()
    assert not job.wait(0.3)
    monkeypatch.setattr("asalbp.workers.scheduler.RECONNECT_SECONDS", 0.1)
    assert ending(job)[0] == "stopped"
    assert job.discarded


def test_a_job_whose_visitor_is_away_gives_up_its_place_sooner_to_one_who_waits(start, monkeypatch):
    monkeypatch.setattr("asalbp.workers.scheduler.CONTESTED_RECONNECT_SECONDS", 0.1)
    away = holding_the_place(start, is_connected=lambda: False)
    start(solvers.until_stopped)
    assert ending(away)[0] == "stopped"


def test_a_job_waits_until_it_can_start_and_can_be_stopped_meanwhile(start):
    allowed = threading.Event()
    held, dropped = (start(solvers.echo, can_start=allowed.is_set) for _ in range(2))
    dropped.stop()
    assert ending(dropped) == ("stopped", None)
    assert ending(start(solvers.echo))[0] == "done"
    assert held.state == "waiting"
    allowed.set()
    assert ending(held)[0] == "done"


def test_quick_jobs_pass_long_ones_which_take_turns(start, tmp_path):
    first = holding_the_place(start)
    second = sent_back_to_wait(start(solvers.until_file_exists, tmp_path / "go"))

    assert ending(start(solvers.echo))[0] == "done"
    assert (first.state, second.state) == ("running", "waiting")

    (tmp_path / "go").touch()
    first.stop()
    assert ending(second) == ("done", "complete")


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ((solvers.crash,), "crashed"),
        ((solvers.hog,), "more memory than it may use"),
        ((solvers.raises, MemoryError()), "ran out of memory"),
        ((solvers.raises, InputError("no such route")), "no such route"),
        ((solvers.raises, KeyError(7)), "KeyError(7)"),
    ],
)
def test_a_failure_gives_a_message_and_the_best_so_far_and_the_scheduler_goes_on(start, call, words):
    job = start(*call)
    assert ending(job) == ("failed", "best so far")
    assert words in job.message
    assert ending(start(solvers.echo))[0] == "done"


@pytest.mark.parametrize(("share_of_a_core", "speed"), [(2, 1), (0.5, 1), (0.2, 0.5), (0, SLOWEST_CLOCK)])
def test_the_clock_of_a_starved_worker_slows_so_that_it_is_not_killed_for_nothing(share_of_a_core, speed):
    run = _Run(Job(solvers.echo), has_place=False, processor_seconds=0)
    run.sampled -= 1000
    run.advance(1000 * share_of_a_core)
    assert run.clock == pytest.approx(1000 * speed, rel=0.05)


def test_jobs_go_on_while_reading_the_process_table_hangs(monkeypatch):
    released = threading.Event()
    monkeypatch.setattr("asalbp.workers.process.family", lambda process: released.wait() and [process])
    fresh = Scheduler(places=1, memory_mb=300)
    try:
        for job in (Job(solvers.echo), Job(solvers.echo)):
            fresh.submit(job)
            assert ending(job)[0] == "done"
    finally:
        released.set()
        fresh.close()


def test_workers_beyond_two_are_started_only_for_jobs():
    before = set(psutil.Process().children())
    roomy, jobs = Scheduler(places=4, memory_mb=300), [Job(solvers.until_stopped) for _ in range(3)]
    try:
        roomy.submit(jobs[0])
        wait_until(lambda: jobs[0].latest and len(roomy._idle) == 1 and not roomy._starting)
        assert len(set(psutil.Process().children()) - before) == 2
        for job in jobs[1:]:
            roomy.submit(job)
        wait_until(lambda: all(job.state == "running" for job in jobs))
    finally:
        roomy.close()


def test_jobs_fail_when_no_worker_can_start():
    broken = Scheduler(places=1, memory_mb=300, prepare=solvers.cannot_prepare)
    job = Job(solvers.echo)
    broken.submit(job)
    assert ending(job) == ("failed", None)
    assert "could not be started" in job.message
    broken.close()


SERVER = """
import time
from asalbp.workers.job import Job
from asalbp.workers.scheduler import Scheduler
from tests.workers.solvers import deaf_with_a_child
job = Job(deaf_with_a_child)
Scheduler(places=1, memory_mb=300).submit(job)
while not job.latest:
    time.sleep(0.01)
print(*job.latest, flush=True)
time.sleep(120)
"""


def test_workers_and_their_solver_programs_die_with_a_killed_server(request):
    with subprocess.Popen(
        [sys.executable, "-c", SERVER], stdout=subprocess.PIPE, cwd=request.config.rootpath
    ) as server:
        processes = list(map(int, server.stdout.readline().split()))
        alive = [not has_ended(pid) for pid in processes]
        server.kill()
    assert alive == [True, True]
    wait_until(lambda: all(map(has_ended, processes)))

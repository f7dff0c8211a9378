"""Gives jobs to a bounded number of worker processes, so that a quick job never waits for a long one.

There can be one worker more than there are places for long jobs. Every job starts on the first free worker. One that
outlasts its trial needs a place; if there is none, it keeps its best value so far, gives the worker back, and waits
to start again.
"""

import logging
import queue
import threading
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from asalbp.workers.job import Job
from asalbp.workers.messages import Message
from asalbp.workers.process import WorkerProcess

TRIAL_SECONDS = 0.75
STOP_SECONDS = 0.6  # to obey a stop, before the worker is killed
RECONNECT_SECONDS = 120.0  # for so long Streamlit resumes a visitor whose connection has dropped
CONTESTED_RECONNECT_SECONDS = 10.0  # the same, while another visitor waits for the job's place
TICK_SECONDS = 0.02
SAMPLE_SECONDS = 0.1
FAIR_SHARE = 0.4  # of a core; a worker that gets less is starved
SLOWEST_CLOCK = 0.25
RESTART_SECONDS = 5.0  # after a worker that could not start
IDLE_MEMORY_MB, IDLE_SHARE = 600, 0.6  # A worker that keeps more after a job, or more of its cap, is replaced.
READY_WORKERS = 2  # more are started only when there are jobs for them

_log = logging.getLogger(__name__)


@dataclass
class _Run:
    """A job on a worker. Its trial and its time to stop are timed by `clock`, which slows while the worker is starved.

    By the wall clock, an overloaded machine would have its workers killed and restarted, which loads it further.
    """

    job: Job
    has_place: bool
    clock: float = 0.0
    told_to_stop: float | None = None
    sampled: float = field(default_factory=time.monotonic)
    processor_seconds: float | None = None

    def advance(self, processor_seconds: float) -> None:
        now = time.monotonic()
        passed = now - self.sampled
        used = passed if self.processor_seconds is None else processor_seconds - self.processor_seconds
        self.clock += min(passed, max(used / FAIR_SHARE, passed * SLOWEST_CLOCK))
        self.sampled, self.processor_seconds = now, processor_seconds


class Scheduler:
    """All state belongs to the scheduler's own thread, which other threads reach through a queue of things to do."""

    def __init__(self, places: int, memory_mb: float, prepare: Callable[[], bool] | None = None) -> None:
        self._places = places
        self._memory_mb = memory_mb
        self._prepare = prepare
        self._starting: set[WorkerProcess] = set()
        self._idle: list[WorkerProcess] = []
        self._runs: dict[WorkerProcess, _Run] = {}
        self._waiting: dict[Job, bool] = {}  # in order of arrival, with whether the job has had its trial
        self._next_start = 0.0
        self._open = True
        self._to_do: queue.SimpleQueue[Callable[[], object]] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._supervise, name="asalbp scheduler", daemon=True)
        self._thread.start()

    def submit(self, job: Job) -> None:
        self._to_do.put(lambda: self._waiting.setdefault(job, False))

    def close(self) -> None:
        self._open = False
        self._to_do.put(lambda: None)
        self._thread.join()

    def _supervise(self) -> None:
        while self._open:
            try:
                self._drop_unwanted()
                self._watch_runs()
                self._start_jobs()
                self._start_workers()
                self._to_do.get(timeout=TICK_SECONDS if self._runs or self._waiting else RESTART_SECONDS)()
            except queue.Empty:
                pass
            except Exception:  # every visitor depends on this thread
                _log.exception("The scheduler met an error, and goes on.")
                time.sleep(TICK_SECONDS)
        for job in [*self._waiting, *(run.job for run in self._runs.values())]:
            job.finish("stopped")
        for worker in [*self._starting, *self._idle, *self._runs]:
            worker.kill()

    def _drop_unwanted(self) -> None:
        gone = {job: job.seconds_disconnected() for job in [*self._waiting, *(run.job for run in self._runs.values())]}
        is_contested = not self._free_places() and any(tried and not gone[job] for job, tried in self._waiting.items())
        for job, seconds in gone.items():
            if seconds > (CONTESTED_RECONNECT_SECONDS if is_contested else RECONNECT_SECONDS):
                job.discard()
            if job.stop_requested and job in self._waiting:
                del self._waiting[job]
                job.finish("stopped")

    def _watch_runs(self) -> None:
        for worker, run in list(self._runs.items()):
            if time.monotonic() > run.sampled + SAMPLE_SECONDS:
                memory_mb, processor_seconds = worker.usage()
                run.advance(processor_seconds)
                if memory_mb > self._memory_mb:
                    worker.kill()
                    self._runs.pop(worker).job.finish("failed", "The solver needed more memory than it may use here.")
                    continue
            if run.told_to_stop is None:
                run.has_place |= run.job.seconds > TRIAL_SECONDS and self._free_places() > 0
                out_of_trial = not run.has_place and min(run.clock, run.job.seconds) > TRIAL_SECONDS
                if out_of_trial or run.job.stop_requested:
                    run.told_to_stop = run.clock
                    worker.send(Message.STOP)
            elif run.clock > run.told_to_stop + STOP_SECONDS:
                worker.kill()
                self._settle(self._runs.pop(worker))

    def _free_places(self) -> int:
        return self._places - sum(run.has_place for run in self._runs.values())

    def _start_jobs(self) -> None:
        """A free place is filled first; among equals, the owner with the fewest running jobs has the turn."""
        while self._idle:
            ready = [job for job, tried in self._waiting.items() if self._free_places() or not tried]
            running = Counter(run.job.owner for run in self._runs.values())
            job = min(
                (job for job in ready if job.can_start()),
                key=lambda job: (not self._waiting[job], running[job.owner]),
                default=None,
            )
            if job is None:
                return
            worker = self._idle.pop()
            self._runs[worker] = _Run(job, has_place=self._waiting.pop(job))
            worker.send(Message.RUN, job.request)

    def _start_workers(self) -> None:
        """One after another while nothing waits, so that the first is ready soon on a small machine."""
        wanted = min(self._places + 1, max(READY_WORKERS, len(self._runs) + len(self._waiting) + 1))
        is_short = len(self._starting) + len(self._idle) + len(self._runs) < wanted
        if is_short and len(self._starting) < max(1, len(self._waiting)) and time.monotonic() >= self._next_start:
            try:
                self._starting.add(WorkerProcess(self._post, self._prepare))
            except OSError:
                _log.exception("A worker process could not be started.")
                self._failed_to_start()

    def _failed_to_start(self) -> None:
        self._next_start = time.monotonic() + RESTART_SECONDS
        if not self._idle and not self._runs:
            for job in self._waiting:
                job.finish("failed", "The solver could not be started; the server's log says why.")
            self._waiting.clear()

    def _post(self, worker: WorkerProcess, message: Message, body: bytes) -> None:
        self._to_do.put(lambda: self._hear(worker, message, body))

    def _hear(self, worker: WorkerProcess, message: Message, body: bytes) -> None:
        if worker in self._runs:
            self._hear_of_run(worker, message, body)
        elif worker in self._starting:
            self._starting.remove(worker)
            if message is Message.READY:
                self._idle.insert(0, worker)
            else:
                self._failed_to_start()
        elif worker in self._idle and message is Message.GONE:
            self._idle.remove(worker)

    def _hear_of_run(self, worker: WorkerProcess, message: Message, body: bytes) -> None:
        job = self._runs[worker].job
        if message is Message.STARTED:
            job.begin()
        elif message is Message.PROGRESS:
            job.record(body)
        elif message is Message.GONE:
            self._runs.pop(worker)
            job.finish("failed", "The solver crashed, or the machine ran out of memory.")
        else:
            if message is Message.DONE:
                job.record(body)
                self._settle(self._runs.pop(worker))
            else:
                self._runs.pop(worker).job.finish("failed", body.decode())
            if worker.usage().memory_mb > min(IDLE_MEMORY_MB, IDLE_SHARE * self._memory_mb):
                worker.kill()
            else:
                self._idle.append(worker)

    def _settle(self, run: _Run) -> None:
        if run.told_to_stop is None:
            run.job.finish("done")
        elif run.job.stop_requested:
            run.job.finish("stopped")
        else:
            run.job.wait_again()
            self._waiting[run.job] = True

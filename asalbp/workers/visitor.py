"""One visitor's jobs: the owner's caps, a bounded cache of answers, and one job at a time in each slot."""

import inspect
import threading
from collections.abc import Callable, Hashable, Mapping
from dataclasses import is_dataclass
from functools import partial
from typing import Any, NamedTuple

from asalbp.domain.question import Question
from asalbp.workers.caps import Caps
from asalbp.workers.fallback import Compiler, prepare_worker, solve_provisionally
from asalbp.workers.job import Job
from asalbp.workers.scheduler import Scheduler

CACHED_JOBS = 128
CACHED_BYTES = 4 * 2**20  # of pickled answers, beside those that the slots show
COMPILE_NICENESS = 12  # below the workers: the first answers come before the compile


class Service(NamedTuple):
    """What all visitors of a server share. It holds nothing of a job that has finished."""

    caps: Caps
    scheduler: Scheduler
    compiler: Compiler

    @classmethod
    def start(cls) -> "Service":
        caps = Caps.from_environment()
        compiler = Compiler(COMPILE_NICENESS)  # first: it settles where the cache is, and the workers inherit that
        return cls(caps, Scheduler(caps.solves, caps.worker_mb, prepare_worker), compiler)


class Visitor:
    """`is_connected` is polled from the scheduler's thread; if it stays false, the visitor's unfinished jobs end."""

    def __init__(self, service: Service, is_connected: Callable[[], bool] = lambda: True) -> None:
        self._service = service
        self._is_connected = is_connected
        self._jobs: dict[Hashable, Job] = {}  # by call, the least recently used first
        self._slots: dict[str, Job] = {}
        self._lock = threading.Lock()  # a new run of a page may start before the old one has ended

    def submit(self, slot: str, function: Callable[..., object], question: Question, **arguments: Any) -> Job:
        call = (function, question.fingerprint, _frozen(arguments))
        with self._lock:
            job = self._jobs.pop(call, None)
            if job is None or job.discarded or self.can_improve(job):
                job = self._start(function, question, arguments, shown_so_far=job.latest if job else None)
            self._jobs[call] = job
            previous, self._slots[slot] = self._slots.get(slot), job
            if previous and previous.state != "done" and previous not in self._slots.values():
                previous.discard()
            self._evict()
        return job

    def can_improve(self, job: Job) -> bool:
        """Whether the search is now there to replace a provisional answer."""
        return awaits_search(job) and self._service.compiler.succeeded()

    def _start(
        self, function: Callable[..., object], question: Question, arguments: dict[str, Any], shown_so_far: object
    ) -> Job:
        caps, scheduler, compiler = self._service
        defaults = {name: parameter.default for name, parameter in inspect.signature(function).parameters.items()}
        if (seconds := arguments.get("time_limit", defaults.get("time_limit"))) is not None:
            arguments["time_limit"] = min(float(seconds), caps.seconds)
        if "memory_limit_mb" in defaults:
            arguments["memory_limit_mb"] = min(arguments.get("memory_limit_mb", caps.memory_mb), caps.memory_mb)
        engine = arguments.get("engine", defaults.get("engine"))
        provisional = engine == "auto" and not compiler.succeeded()
        job = Job(
            partial(solve_provisionally, function, question, **arguments)
            if provisional
            else partial(function, question, **arguments),
            time_limit=arguments.get("time_limit") or 0.0,
            owner=id(self),
            is_connected=self._is_connected,
            can_start=compiler.is_over if engine == "search" else lambda: True,
        )
        job.provisional, job.latest = provisional, shown_so_far
        scheduler.submit(job)
        return job

    def _evict(self) -> None:
        shown = set(self._slots.values())
        size = 0
        for count, (call, job) in enumerate(reversed(list(self._jobs.items()))):
            size += 0 if job in shown else job.latest_bytes
            if count >= CACHED_JOBS or (job not in shown and (job.discarded or size > CACHED_BYTES)):
                self._jobs.pop(call).discard()
        kept = set(self._jobs.values())
        self._slots = {slot: job for slot, job in self._slots.items() if job in kept}


def awaits_search(job: Job) -> bool:
    """Even a proven provisional line does: its loads are not yet evened."""
    return job.provisional and job.state == "done"


def _frozen(value: object) -> Hashable:
    if isinstance(value, Mapping):
        return frozenset((key, _frozen(item)) for key, item in value.items())
    if isinstance(value, list | tuple):
        return tuple(map(_frozen, value))
    if isinstance(value, set):
        return frozenset(value)
    return repr(value) if is_dataclass(value) else value  # a frozen dataclass may still hold a dict

"""One call of a function in a worker process, as its caller sees it."""

import pickle
import threading
import time
from collections.abc import Callable
from typing import Any, Literal

State = Literal["waiting", "running", "done", "stopped", "failed"]


class Job:
    """The scheduler writes a job's state, from its own thread; anyone may read it, wait for it or stop it.

    `latest` is the last progress, and in the end the function's value; after a stop or a failure it keeps the best
    so far. `message` says why the job failed. Jobs with one `owner` share that owner's turn.
    """

    def __init__(
        self,
        function: Callable[..., object],
        *,
        time_limit: float = 0.0,
        owner: object = None,
        is_connected: Callable[[], bool] = lambda: True,
        can_start: Callable[[], bool] = lambda: True,
    ) -> None:
        self.request = pickle.dumps(function)
        self.time_limit = time_limit
        self.owner = owner
        self._is_connected = is_connected
        self.can_start = can_start
        self.state: State = "waiting"
        self.latest: Any = None
        self.latest_bytes = 0
        self.message = ""
        self.stop_requested = False
        self.discarded = False  # asking the same again must start a new job
        self.provisional = False  # another engine answers until the search is compiled
        self._submitted = time.monotonic()
        self._last_connected = self._submitted
        self._started: float | None = None
        self._ended: float | None = None
        self._finished = threading.Event()

    @property
    def finished(self) -> bool:
        return self._finished.is_set()

    @property
    def age(self) -> float:
        return time.monotonic() - self._submitted

    @property
    def seconds(self) -> float:
        """How long it has run; waiting does not count."""
        started = self._started
        return 0.0 if started is None else (self._ended or time.monotonic()) - started

    @property
    def fraction(self) -> float:
        """The share of the time limit that is used."""
        return min(1.0, self.seconds / self.time_limit) if self.time_limit else 0.0

    def seconds_disconnected(self) -> float:
        """For how long its owner has been gone, as far as earlier calls have seen."""
        now = time.monotonic()
        if self._is_connected():
            self._last_connected = now
        return now - self._last_connected

    def wait(self, seconds: float) -> bool:
        """Whether it finished within so many seconds."""
        return self._finished.wait(max(0.0, seconds))

    def stop(self) -> None:
        self.stop_requested = True

    def discard(self) -> None:
        self.discarded = True
        self.stop()

    def begin(self) -> None:
        self._started, self.state = time.monotonic(), "running"

    def record(self, pickled_value: bytes) -> None:
        self.latest, self.latest_bytes = pickle.loads(pickled_value), len(pickled_value)

    def wait_again(self) -> None:
        self._started, self.state = None, "waiting"

    def finish(self, state: State, message: str = "") -> None:
        self.request = b""
        self._ended, self.message, self.state = time.monotonic(), message, state
        self._finished.set()

"""The program of a worker process: it runs one function at a time, and ends as soon as its server does."""

import pickle
import queue
import sys
import threading
import time
import traceback

from asalbp.errors import InputError
from asalbp.processes import Parent
from asalbp.workers.messages import Message

PROGRESS_SECONDS = 0.1
PREPARE_SECONDS = 0.25


class Reporter:
    """Sends messages to the server. Of a burst of progress it sends the first value at once, and the last soon."""

    def __init__(self, server: Parent) -> None:
        self._server = server
        self._lock = threading.RLock()
        self._held: list[object] = []
        self._next_progress = 0.0

    def say(self, message: Message, body: bytes = b"") -> None:
        with self._lock:
            if message is Message.FAILED:
                self._send_held()
            self._held.clear()
            self._next_progress = 0.0
            self._server.send((message, body))

    def progress(self, value: object) -> None:
        with self._lock:
            already_due = bool(self._held)
            self._held = [value]
            delay = self._next_progress - time.monotonic()
            if delay <= 0:
                self._send_held()
            elif not already_due:
                threading.Timer(delay, self._send_held).start()

    def _send_held(self) -> None:
        with self._lock:
            if self._held:
                self.say(Message.PROGRESS, pickle.dumps(self._held.pop()))
                self._next_progress = time.monotonic() + PROGRESS_SECONDS


def main() -> None:
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    stop = threading.Event()

    def hear(message: tuple[Message, bytes]) -> None:
        if message[0] is Message.STOP:
            stop.set()
        else:
            stop.clear()
            requests.put(message[1])

    reporter = Reporter(Parent(hear))
    prepare = pickle.loads(requests.get())
    prepared = prepare is None or prepare()
    reporter.say(Message.READY)
    while True:
        try:
            request = requests.get(timeout=None if prepared else PREPARE_SECONDS)
        except queue.Empty:
            prepared = prepare()
        else:
            reporter.say(*_run(request, reporter, stop))


def _run(request: bytes, reporter: Reporter, stop: threading.Event) -> tuple[Message, bytes]:
    try:
        function = pickle.loads(request)
        reporter.say(Message.STARTED)
        return Message.DONE, pickle.dumps(function(on_progress=reporter.progress, should_stop=stop.is_set))
    except InputError as error:
        reason = str(error)
    except MemoryError:
        reason = "The solver ran out of memory."
    except Exception as error:
        traceback.print_exc(file=sys.stderr)
        # An engine words its own failures as RuntimeErrors.
        reason = str(error) if isinstance(error, RuntimeError) else f"The solver failed with {error!r}."
    return Message.FAILED, reason.encode(errors="replace")


if __name__ == "__main__":
    main()

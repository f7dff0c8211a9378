"""What the server and a worker say to each other. Each message goes with a body of bytes."""

from enum import IntEnum, auto


class Message(IntEnum):
    # To the worker
    PREPARE = auto()  # a pickled function, to be called while idle until it returns True
    RUN = auto()  # a pickled function that takes on_progress and should_stop
    STOP = auto()
    # From the worker
    READY = auto()
    STARTED = auto()
    PROGRESS = auto()  # a pickled value
    DONE = auto()  # a pickled value
    FAILED = auto()  # a sentence in UTF-8
    GONE = auto()  # never sent: stands for the end of the pipe

"""What the server and a worker say to each other over their pipes."""

import struct
from collections.abc import Iterator
from enum import IntEnum, auto
from typing import IO

_HEADER = struct.Struct("<BQ")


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


def send(pipe: IO[bytes], message: Message, body: bytes = b"") -> None:
    pipe.write(_HEADER.pack(message, len(body)) + body)
    pipe.flush()


def receive(pipe: IO[bytes]) -> Iterator[tuple[Message, bytes]]:
    """Each whole message, until the other side is gone."""
    while len(header := pipe.read(_HEADER.size)) == _HEADER.size:
        message, length = _HEADER.unpack(header)
        body = pipe.read(length)
        if len(body) < length:
            return
        yield Message(message), body

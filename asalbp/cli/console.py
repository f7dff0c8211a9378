"""Text for a terminal of any encoding: messages, tables, and a line of progress."""

import io
import json
import re
import shutil
import sys
import textwrap
from collections.abc import Iterator, Sequence
from typing import TextIO

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_NARROWEST_TEXT = 30
_IN_ASCII = str.maketrans({"→": "->", "…": "...", "–": "-", "×": "x"})


def make_safe(*streams: TextIO) -> None:
    """A file or a pipe gets UTF-8, which holds every name. A character that a terminal lacks becomes an escape."""
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")


def show(line: str = "") -> None:
    print(_printable(line, sys.stdout))


def show_json(value: object) -> None:
    print(json.dumps(value))


def say(message: str) -> None:
    show_progress("")
    print(_printable(f"asalbp: {message}", sys.stderr), file=sys.stderr, flush=True)


def show_progress(text: str) -> None:
    """On a terminal, replace the line of progress; "" clears it."""
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(f"\r{_printable(text, sys.stderr)[:width]:<{width}}\r", end="", file=sys.stderr, flush=True)


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Columns of figures, aligned right, and a last column of text that wraps to the terminal."""
    widths = [max(len(row[column]) for row in (header, *rows)) for column in range(len(header) - 1)]
    for *figures, text in (header, *rows):
        start = "".join(f"{figure:>{width}}  " for figure, width in zip(figures, widths, strict=True))
        room = max(_NARROWEST_TEXT, shutil.get_terminal_size().columns - len(start) - 1)
        for piece in textwrap.wrap(text, room, break_on_hyphens=False) or [""]:
            yield (start + piece).rstrip()
            start = " " * len(start)


def _printable(text: str, stream: TextIO) -> str:
    """Names from a file must not steer the terminal."""
    if not (stream.encoding or "utf").lower().startswith("utf"):
        text = text.translate(_IN_ASCII)
    return _CONTROL.sub(" ", text)

"""Scholl's .IN2 format, and the lines that .alb shares with it."""

import re
from collections.abc import Iterable
from decimal import Decimal

from asalbp.domain.sgraph import Node, SGraph, check_size
from asalbp.domain.times import to_time
from asalbp.errors import InputError
from asalbp.files.assembly import assemble
from asalbp.files.cells.ids import Reference
from asalbp.files.cells.links import Link
from asalbp.files.findings import Findings, counted, quoted
from asalbp.files.limits import MAX_ROWS, TOO_MANY_CELLS
from asalbp.files.sheets.grid import Place

Line = tuple[Place, str]

_ARC = re.compile(r"(-?\d{1,9})(?:\s*+[,;]\s*+|\s++)(-?\d{1,9})")
_END_MARK = re.compile(r"-1(?:\s*+[,;]\s*+|\s++)-1")
_IN2_START = re.compile(r"\s*\d+[ \t]*[\r\n]\s*([\d.]+[ \t]*[\r\n]\s*){2}")


def is_in2(name: str, text: str) -> bool:
    """By its content: a count, then single numbers, and either the end mark or an arc after just so many."""
    if name.lower().endswith(".in2") or not _IN2_START.match(text[:1000]):
        return name.lower().endswith(".in2")
    count, *rest = filter(None, map(str.strip, text[:1_000_000].splitlines()))
    first_arc = next((index for index, line in enumerate(rest) if _ARC.fullmatch(line)), None)
    return bool(_END_MARK.search(text)) or str(first_arc) == count


def read_in2(text: str, findings: Findings) -> SGraph | None:
    """The number of tasks, a time a line, then an arc a line up to -1,-1. What follows is commentary."""
    end = _END_MARK.search(text)
    first, *rest = filled_lines(text[: end.start()] if end else text) or [(Place("", 1), "")]
    count = task_count(first)
    times: list[tuple[Place, str, str]] = []
    for place, line in rest:
        if len(times) == count or _ARC.fullmatch(line):
            break
        times.append((place, str(len(times) + 1), line))
    if len(times) < count:
        findings.fault(f"{counted(count, 'task')} are announced, but {counted(len(times), 'time')} follow", first[0])
    if not end:
        findings.warn("the end mark -1,-1 is missing: the file may have been cut short")
    rows = read_nodes(times, findings)
    arcs = read_pairs(rest[len(times) :], {node.task for node, _ in rows}, findings)
    return assemble(rows, {"arcs": arcs}, findings)


def filled_lines(text: str) -> list[Line]:
    if max(text.count("\n"), text.count("\r")) > 2 * MAX_ROWS:
        raise InputError(f"the file {TOO_MANY_CELLS}")
    stripped = (line.strip(" \t\x1a\xa0") for line in text.splitlines())
    return [(Place("", number), line) for number, line in enumerate(stripped, 1) if line]


def task_count(line: Line) -> int:
    place, text = line
    if not re.fullmatch(r"[1-9][0-9]{0,11}", text):
        raise InputError(f"{place}: the number of tasks should stand here, not {quoted(text)}")
    check_size(tasks=int(text))
    return int(text)


def read_nodes(times: list[tuple[Place, str, str]], findings: Findings) -> list[tuple[Node, Place]]:
    """From each task's place, id and time."""
    check_size(tasks=len(times))
    rows = []
    for place, task, text in times:
        try:
            time = to_time(text[:60], f"task {task}: the time")
        except InputError as error:
            findings.fault(str(error) if text else f"the time of task {task} is missing", place)
            time = Decimal(0)
        rows.append((Node(task, time), place))
    return rows


def read_pairs(lines: Iterable[Line], tasks: set[str], findings: Findings, field: str = "arcs") -> list[Link]:
    noun, links = "arc" if field == "arcs" else "pair", []
    for place, line in lines:
        if not (pair := _ARC.fullmatch(line)):
            findings.fault(f"{quoted(line)} is not {'an' if field == 'arcs' else 'a'} {noun} such as 1,2", place)
        elif unknown := [task for task in pair.groups() if task not in tasks]:
            findings.fault(f"the {noun} {line} names task {unknown[0]}, which does not exist", place)
        else:
            links.append(Link(Reference(pair[1]), Reference(pair[2]), place))
    return links

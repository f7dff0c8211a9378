"""The research formats: Scholl's .IN2 and Otto's .alb."""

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
_HARMLESS_SECTIONS = {"<cycle time>", "<order strength>", "<number of stations>", "<end>"}


def is_alb(name: str, text: str) -> bool:
    return name.lower().endswith(".alb") or text[:1000].lstrip().lower().startswith("<number of tasks>")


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
    first, *rest = _lines(text[: end.start()] if end else text) or [(Place("", 1), "")]
    count = _task_count(first)
    times: list[tuple[Place, str, str]] = []
    for place, line in rest:
        if len(times) == count or _ARC.fullmatch(line):
            break
        times.append((place, str(len(times) + 1), line))
    if len(times) < count:
        findings.fault(f"{counted(count, 'task')} are announced, but {counted(len(times), 'time')} follow", first[0])
    if not end:
        findings.warn("the end mark -1,-1 is missing: the file may have been cut short")
    return _graph(times, rest[len(times) :], findings)


def read_alb(text: str, findings: Findings) -> SGraph | None:
    sections: dict[str, list[Line]] = {}
    section: list[Line] = []
    for place, line in _lines(text):
        if "<end>" in sections:
            break
        if line.startswith("<"):
            section = sections.setdefault(" ".join(line.lower().split()), [])
        else:
            section.append((place, line))
    if missing := [name for name in ("<number of tasks>", "<task times>") if not sections.get(name)]:
        raise InputError(*(f"the section {name} is missing or empty" for name in missing))
    announced = sections.pop("<number of tasks>")[0]
    count = _task_count(announced)
    times = []
    for place, line in sections.pop("<task times>"):
        task, time = [*re.split(r"[\s:;]+", line, maxsplit=1), ""][:2]
        times.append((place, task, time))
    if len(times) != count:
        findings.fault(f"{counted(count, 'task')} are announced, but {len(times):,} are listed", announced[0])
    if "<end>" not in sections:
        findings.warn("the section <end> is missing: the file may have been cut short")
    arcs = sections.pop("<precedence relations>", [])
    for name, lines in sections.items():
        if lines and name not in _HARMLESS_SECTIONS:
            findings.warn(f"the section {quoted(name)} was ignored", lines[0][0])
    return _graph(times, arcs, findings)


def _lines(text: str) -> list[Line]:
    if max(text.count("\n"), text.count("\r")) > 2 * MAX_ROWS:
        raise InputError(f"the file {TOO_MANY_CELLS}")
    stripped = (line.strip(" \t\x1a\xa0") for line in text.splitlines())
    return [(Place("", number), line) for number, line in enumerate(stripped, 1) if line]


def _task_count(line: Line) -> int:
    place, text = line
    if not re.fullmatch(r"[1-9][0-9]{0,11}", text):
        raise InputError(f"{place}: the number of tasks should stand here, not {quoted(text)}")
    check_size(tasks=int(text))
    return int(text)


def _graph(times: list[tuple[Place, str, str]], arcs: Iterable[Line], findings: Findings) -> SGraph | None:
    check_size(tasks=len(times))
    rows = []
    for place, task, text in times:
        try:
            time = to_time(text[:60], f"task {task}: the time")
        except InputError as error:
            findings.fault(str(error) if text else f"the time of task {task} is missing", place)
            time = Decimal(0)
        rows.append((Node(task, time), place))
    tasks = {task for _, task, _ in times}
    links = []
    for place, line in arcs:
        if not (arc := _ARC.fullmatch(line)):
            findings.fault(f"{quoted(line)} is not an arc such as 1,2", place)
        elif unknown := [task for task in arc.groups() if task not in tasks]:
            findings.fault(f"the arc {line} names task {unknown[0]}, which does not exist", place)
        else:
            links.append(Link(Reference(arc[1]), Reference(arc[2]), place))
    return assemble(rows, {"arcs": links}, findings)

"""Otto's .alb format, with the sections that restrict a line."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from asalbp.domain.node import MAX_ALLOWED_STATION, Node, check_range
from asalbp.domain.sgraph import check_size
from asalbp.errors import InputError
from asalbp.files.assembly import assemble
from asalbp.files.cells.stations import parse_amount
from asalbp.files.cells.words import is_blank
from asalbp.files.findings import Findings, counted, quoted
from asalbp.files.formats.classic import Line, filled_lines, read_nodes, read_pairs, task_count
from asalbp.files.sheets.grid import Place
from asalbp.project import Project, Settings

_PAIRS = {"<precedence relations>": "arcs", "<linked tasks>": "together", "<incompatible tasks>": "apart"}
# These describe the graph, or ask a question that the user asks anew.
_HARMLESS = {"<cycle time>", "<order strength>", "<number of stations>", "<number of task attributes>", "<end>"}
_EXCLUSION = re.compile(r"(\d{1,9}) ?: ?(\d{1,9}(?: ?[,;] ?\d{1,9})*)[,;]?")
_VALUE = re.compile(r"(\d{1,9}) ?, ?([^:]{1,60}?) ?: ?(\S{1,40})")
_BOUND = re.compile(r"([^:]{1,60}?) ?: ?(?:([^\s,]{1,40}) ?, ?)?([^\s,]{1,40})")


def is_alb(name: str, text: str) -> bool:
    return name.lower().endswith(".alb") or text[:1000].lstrip().lower().startswith("<number of tasks>")


def read_alb(text: str, findings: Findings) -> Project | None:
    """The bounds on attributes are the project's station limits. What is not read is in the graph's omissions."""
    sections = _sections(text, findings)
    rows = read_nodes(_times(sections, findings), findings)
    tasks = {node.task for node, _ in rows}
    links = {field: read_pairs(sections.pop(name, []), tasks, findings, field) for name, field in _PAIRS.items()}
    omissions: dict[str, Place] = {}
    allowed = _allowed_stations(sections.pop("<tasks excluded from station>", []), tasks, findings)
    measures = _measures(sections.pop("<task attribute values>", []), tasks, findings)
    names = tuple(dict.fromkeys(name for amounts in measures.values() for name in amounts))
    check_size(measures=len(names))
    limits = _limits(sections.pop("<attribute bounds per station>", []), names, omissions, findings)
    for name, lines in sections.items():
        if lines and name not in _HARMLESS:
            omissions[f"the file's section {quoted(name)} was not used"] = lines[0][0]
    for omission, place in omissions.items():
        findings.warn(omission, place)

    def restricted(node: Node) -> Node:
        if node.task not in allowed and node.task not in measures:
            return node
        return replace(node, allowed_stations=allowed.get(node.task, ()), measures=measures.get(node.task, {}))

    rows = [(restricted(node), place) for node, place in rows]
    graph = assemble(rows, links, findings, measures=names, omissions=tuple(omissions)[:50])
    return Project(graph, settings=Settings(station_limits=limits)) if graph else None


def _sections(text: str, findings: Findings) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = {}
    section: list[Line] = []
    for place, line in filled_lines(text):
        if "<end>" in sections:
            break
        if line.startswith("<"):
            section = sections.setdefault(" ".join(line.lower().split()), [])
        else:
            section.append((place, " ".join(line.split())))
    if missing := [name for name in ("<number of tasks>", "<task times>") if not sections.get(name)]:
        raise InputError(*(f"the section {name} is missing or empty" for name in missing))
    if "<end>" not in sections:
        findings.warn("the section <end> is missing: the file may have been cut short")
    return sections


def _times(sections: dict[str, list[Line]], findings: Findings) -> list[tuple[Place, str, str]]:
    announced = sections.pop("<number of tasks>")[0]
    count, times = task_count(announced), []
    for place, line in sections.pop("<task times>"):
        task, time = [*re.split(r"[\s:;]+", line, maxsplit=1), ""][:2]
        times.append((place, task, time))
    if len(times) != count:
        findings.fault(f"{counted(count, 'task')} are announced, but {len(times):,} are listed", announced[0])
    return times


def _matches(
    lines: list[Line], pattern: re.Pattern[str], example: str, tasks: set[str] | None, findings: Findings
) -> Iterator[tuple[Place, re.Match[str]]]:
    """The lines that fit the pattern. With `tasks`, each must start with one of them."""
    for place, line in lines:
        if not (match := pattern.fullmatch(line)):
            findings.fault(f"{quoted(line)} is not {example}", place)
        elif tasks is not None and match[1] not in tasks:
            findings.fault(f"{quoted(line)} names task {match[1]}, which does not exist", place)
        else:
            yield place, match


def _allowed_stations(lines: list[Line], tasks: set[str], findings: Findings) -> dict[str, tuple[int, ...]]:
    excluded: dict[str, set[int]] = defaultdict(set)
    for place, match in _matches(lines, _EXCLUSION, "a task and its stations, such as 4:1,2", tasks, findings):
        with findings.catching(place):
            for station in map(int, re.split(r"[,;]", match[2])):
                check_range(station, MAX_ALLOWED_STATION - 1, f"task {match[1]}: an excluded station")
                excluded[match[1]].add(station)
    # Past the last station that is excluded, no line needs more than one for each task.
    last = min(MAX_ALLOWED_STATION, max(map(max, filter(None, excluded.values())), default=0) + len(tasks))
    return {task: tuple(k for k in range(1, last + 1) if k not in stations) for task, stations in excluded.items()}


def _measures(lines: list[Line], tasks: set[str], findings: Findings) -> dict[str, dict[str, Decimal]]:
    measures: dict[str, dict[str, Decimal]] = defaultdict(dict)
    for place, match in _matches(lines, _VALUE, "a task's attribute and value, such as 4,1:2.5", tasks, findings):
        task, name = match[1], _measure_name(match[2])
        with findings.catching(place):
            amount = parse_amount(match[3], f"task {task}: {name}")
            if measures[task].setdefault(name, amount) != amount:
                raise InputError(f"task {task} has two values of {name}")
    return measures


def _limits(
    lines: list[Line], names: tuple[str, ...], omissions: dict[str, Place], findings: Findings
) -> dict[str, Decimal]:
    limits: dict[str, Decimal] = {}
    for place, match in _matches(lines, _BOUND, "an attribute and its bound, such as 1:4", None, findings):
        name, lower, upper = _measure_name(match[1]), match[2] or "", match[3]
        with findings.catching(place):
            if name not in names:
                raise InputError(f"{name} has a bound, but no task has a value of it")
            if parse_amount(lower, f"the lower bound of {name}"):
                omissions[f"the file's lower bound on {name} was not used"] = place
            if not is_blank(upper):
                limit = parse_amount(upper, f"the bound of {name}")
                limits[name] = min(limit, limits.get(name, limit))
    return limits


def _measure_name(attribute: str) -> str:
    return f"Attribute {attribute}" if attribute.isdecimal() else attribute

"""Finding the columns that order the tasks, and which way they point."""

import re

from asalbp.files.cells.words import fold, means_none
from asalbp.files.columns.evidence import Evidence, runs_forward
from asalbp.files.columns.roles import Columns, column_choice
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.options import NONE, Options
from asalbp.files.tables.headings import LINKING, TIMING, Heading
from asalbp.files.tables.matrix import matrix_columns

_USUALLY_PREDECESSORS = re.compile(r"prec\b|precedenc|depend|deps?\b|abhang|vorrang|parent")
_MAY_BE_A_COUNT = re.compile(r"(no|n|nb|nr|num|numero|nombre|number|total) ")
_DIRECTIONS = {"predecessors": Heading.PREDECESSORS, "successors": Heading.SUCCESSORS}


def find_arc_columns(evidence: Evidence, columns: Columns) -> None:
    """A matrix, or pairs of tasks that have nothing to do with the row that they stand in."""
    table = evidence.table
    if columns.links or table.is_instance:
        return
    found = matrix_columns(table.headings, [row.cells for row in table.rows[: len(table.headings) + 3]])
    for kinds in ((Heading.FROM, Heading.TO), (Heading.PREDECESSORS, Heading.SUCCESSORS)):
        if not found and all(table.kinds.count(kind) == 1 for kind in kinds):
            first, second = (table.kinds.index(kind) for kind in kinds)
            # Lists by task differ somewhere: the first task has a successor but no predecessor.
            paired = all(means_none(row.at(first)) == means_none(row.at(second)) for row in table.rows)
            if (paired or kinds[0] == Heading.FROM) and any(not means_none(row.at(first)) for row in table.rows):
                found = [first, second]
    if columns.used.isdisjoint(found):
        columns.arcs = found


def find_link_columns(
    evidence: Evidence, unused: list[int], options: Options, findings: Findings, columns: Columns, *, by_content: bool
) -> None:
    table, task = evidence.table, columns.task
    assert task is not None
    named = [column for column in unused if table.kinds[column] in LINKING]
    named = [column for column in named if not _MAY_BE_A_COUNT.match(fold(table.headings[column]))] or named
    for role, kind in _DIRECTIONS.items():
        for column in named:
            if not options.names(role) and table.kinds[column] == kind:
                columns.of(role).append(column)
                _check_direction(evidence, column, role, findings, task)
    if options.predecessors_column is None and options.successors_column is None:
        vague = [column for column in named if table.kinds[column] == Heading.LINK]
        if columns.links:
            vague = [column for column in vague if evidence.may_link(column, task)]
        elif not vague and not columns.arcs and by_content:
            vague = _by_content(evidence, unused, findings, columns, task)
        for column in vague:
            _add_with_direction(evidence, column, findings, columns, task)
    for links in (columns.predecessors, columns.successors):
        for column in links:  # the loop goes on to the columns that it adds
            following = column + 1
            if following in unused and following not in columns.used and _carries_on(evidence, following, task):
                links.append(following)


def _check_direction(evidence: Evidence, column: int, role: str, findings: Findings, task: int) -> None:
    """'Following' and its like can be meant either way."""
    table = evidence.table
    if table.is_instance or len(pairs := evidence.pointing(column, task).pairs) < 4:
        return
    if runs_forward(pairs, evidence.ids(task)) == (role == "predecessors"):
        other, side = ("successors", "later") if role == "predecessors" else ("predecessors", "earlier")
        message = f"column {table.title(column)} was read as {role}, though it mostly names {side} tasks"
        findings.warn(message, None, [column_choice(table, other, column, f"They are {other}")])


def _carries_on(evidence: Evidence, column: int, task: int) -> bool:
    before, text = (re.sub(r"[\d ]", "", fold(text)) for text in evidence.table.headings[column - 1 : column + 1])
    return text in ("", before, "unnamed") and evidence.continues(column, task)


def _by_content(evidence: Evidence, unused: list[int], findings: Findings, columns: Columns, task: int) -> list[int]:
    table = evidence.table
    unknown = [column for column in unused if table.kinds[column] == Heading.UNKNOWN][:30]
    found = [column for column in unknown if evidence.may_link(column, task)]
    found = [column for column in found if not evidence.counts_the_rest(column)]
    found = [column for column in found if not (column - 1 in found and _carries_on(evidence, column, task))]
    forward = {column: runs_forward(evidence.pointing(column, task).pairs, evidence.ids(task)) for column in found}
    # Small whole times look like ids. Lists, gaps and dashes do not look like times.
    surely = [column for column in found if evidence.timed(column) < 1 or _has_list(evidence, column, task)]
    other_times = [
        c for c in unused if table.kinds[c] in TIMING or (c in unknown and c not in found and evidence.timed(c) > 0.6)
    ]
    if len(found) == 1 and not surely and not other_times and not columns.times:
        return []
    found = surely or found
    if len(found) < 2 or (len(surely) == 2 and {forward[column] for column in surely} == {True, False}):
        return found
    choices = [column_choice(table, "successors" if forward[column] else "predecessors", column) for column in found]
    findings.ask(f"columns {listed(map(table.title, found))} could each name the linked tasks", None, choices)
    columns.predecessors += found
    return []


def _has_list(evidence: Evidence, column: int, task: int) -> bool:
    return len(evidence.pointing(column, task).pairs) > sum(not means_none(cell) for cell in evidence.cells(column))


def _add_with_direction(evidence: Evidence, column: int, findings: Findings, columns: Columns, task: int) -> None:
    table = evidence.table
    pairs = evidence.pointing(column, task).pairs
    forward = runs_forward(pairs, evidence.ids(task))
    usually_predecessors = bool(_USUALLY_PREDECESSORS.search(fold(table.headings[column])))
    (columns.successors if forward else columns.predecessors).append(column)
    choices = [column_choice(table, role, column, f"They are {role}") for role in _DIRECTIONS]
    if pairs and (forward if usually_predecessors else forward is None):
        none = Choice("They are not tasks", "predecessors_column", NONE)
        problem = f"column {table.title(column)} names other tasks: do they come before each row's task, or after it?"
        findings.ask(problem, None, [*choices, none])
    elif pairs and table.kinds[column] == Heading.LINK and not usually_predecessors:
        role, side = ("successors", "later") if forward else ("predecessors", "earlier")
        other = choices[0] if forward else choices[1]
        findings.warn(f"column {table.title(column)} names {side} tasks, and was read as {role}", None, [other])

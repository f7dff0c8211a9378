"""Finding the columns that order the tasks, and which way they point."""

import re

from asalbp.files.evidence import Evidence, runs_forward
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.headings import TIMING, Heading
from asalbp.files.matrix import matrix_columns
from asalbp.files.options import NONE, Options
from asalbp.files.roles import Columns, column_choice
from asalbp.files.words import fold, means_none

_USUALLY_PREDECESSORS = re.compile(r"prec\b|precedenc|depend|deps?\b|abhang|vorrang|parent")
_DIRECTIONS = {"predecessors": Heading.PREDECESSORS, "successors": Heading.SUCCESSORS}


def find_arc_columns(evidence: Evidence, options: Options, columns: Columns) -> None:
    """A matrix, or pairs of tasks that have nothing to do with the row that they stand in."""
    table = evidence.table
    if columns.links or table.is_instance:
        return
    columns.arcs = matrix_columns(table.headings, [row.cells for row in table.rows[: len(table.headings) + 3]])
    for kinds in ((Heading.FROM, Heading.TO), (Heading.PREDECESSORS, Heading.SUCCESSORS)):
        if not columns.arcs and all(table.kinds.count(kind) == 1 for kind in kinds):
            first, second = (table.kinds.index(kind) for kind in kinds)
            # Lists by task differ somewhere: the first task has a successor but no predecessor.
            paired = all(means_none(row.at(first)) == means_none(row.at(second)) for row in table.rows)
            if (paired or kinds[0] == Heading.FROM) and any(not means_none(row.at(first)) for row in table.rows):
                columns.arcs = [first, second]
    if options.arcs_sheet == NONE or (
        not columns.used.isdisjoint(columns.arcs)
        and any(column in columns.arcs for column in (columns.task, columns.time))
    ):
        columns.arcs = []


def find_link_columns(
    evidence: Evidence, unused: list[int], options: Options, findings: Findings, columns: Columns, *, by_content: bool
) -> None:
    table, task = evidence.table, columns.task
    assert task is not None
    for role, kind in _DIRECTIONS.items():
        if options.column(role) is None:
            columns.of(role).extend(column for column in unused if table.kinds[column] == kind)
    if options.predecessors_column is None and options.successors_column is None:
        vague = [column for column in unused if table.kinds[column] == Heading.LINK]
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


def _carries_on(evidence: Evidence, column: int, task: int) -> bool:
    before, text = (re.sub(r"[\d ]", "", fold(text)) for text in evidence.table.headings[column - 1 : column + 1])
    return text in ("", before, "unnamed") and evidence.continues(column, task)


def _by_content(evidence: Evidence, unused: list[int], findings: Findings, columns: Columns, task: int) -> list[int]:
    table = evidence.table
    unknown = [column for column in unused if table.kinds[column] == Heading.UNKNOWN][:30]
    found = [column for column in unknown if evidence.may_link(column, task)]
    found = [column for column in found if not (column - 1 in found and _carries_on(evidence, column, task))]
    forward = {column: runs_forward(evidence.pointing(column, task).pairs, evidence.ids(task)) for column in found}
    # Small whole times look like ids. Lists, gaps and dashes do not look like times.
    if surely := [column for column in found if evidence.timed(column) < 1 or _has_list(evidence, column, task)]:
        found = surely
    elif columns.time is None and not any(table.kinds[column] in TIMING for column in unused):
        if not any(evidence.timed(column) >= 0.6 for column in unknown if column not in found):
            if len(found) < 2:
                return []
            found = [column for column in found if evidence.pointing(column, task).share == 1] or found
    if len(found) > 1 and not (len(found) == 2 and set(map(forward.get, found)) == {True, False} and surely):
        choices = [column_choice(table, "successors" if forward[c] else "predecessors", c) for c in found]
        findings.ask(f"columns {listed(map(table.title, found))} could each name the linked tasks", None, choices)
        columns.predecessors += found
        return []
    return found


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

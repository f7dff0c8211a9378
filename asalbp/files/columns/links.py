"""Finding the columns that order the tasks, and which way they point."""

import re

from asalbp.files.cells.words import fold, means_none
from asalbp.files.columns.evidence import Evidence, runs_forward
from asalbp.files.columns.roles import Columns, column_choice
from asalbp.files.columns.search import ColumnSearch
from asalbp.files.findings import Choice
from asalbp.files.options import NONE
from asalbp.files.tables.headings import LINKING, TIMING, Heading, speaks_of_links
from asalbp.files.tables.matrix import matrix_columns
from asalbp.files.tables.table import Table

_USUALLY_PREDECESSORS = re.compile(r"prec\b|precedenc|depend|deps?\b|abhang|vorrang|parent")
_MAY_BE_A_COUNT = re.compile(r"(no|n|nb|nr|num|numero|nombre|number|total) ")
_DIRECTIONS = {"predecessors": Heading.PREDECESSORS, "successors": Heading.SUCCESSORS}


def find_arc_columns(search: ColumnSearch) -> None:
    """A matrix, or pairs of tasks that have nothing to do with the row that they stand in."""
    table, columns = search.table, search.columns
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


def find_link_columns(search: ColumnSearch, *, by_content: bool) -> None:
    table, columns, options = search.table, search.columns, search.options
    named = search.unused(*LINKING)
    named = [column for column in named if not _MAY_BE_A_COUNT.match(fold(table.headings[column]))] or named
    for role, kind in _DIRECTIONS.items():
        for column in named:
            if not options.names(role) and table.kinds[column] == kind:
                columns.add(role, column)
                _check_direction(search, column, role)
    if not options.names("predecessors") and not options.names("successors"):
        vague = [column for column in named if table.kinds[column] == Heading.LINK]
        if columns.links:
            vague = [column for column in vague if search.evidence.may_link(column, columns.task)]
        elif not vague and not columns.arcs and by_content:
            vague = _by_content(search)
        for column in vague:
            _add_with_direction(search, column)
    for links in (columns.predecessors, columns.successors):
        for column in links:  # the loop goes on to the columns that it adds
            if column + 1 in search.unused() and _carries_on(search, column + 1):
                links.append(column + 1)


def unread_link_columns(table: Table, columns: Columns, unused: list[int]) -> list[int]:
    """Those that name other tasks under a heading which says nothing else, though too poorly to be taken unasked."""
    evidence = Evidence(table)

    def names_tasks(column: int) -> bool:
        if evidence.pointing(column, columns.task).share < 0.3:
            return False
        if table.kinds[column] not in (Heading.UNKNOWN, Heading.TASK, Heading.TASK_ID):
            return speaks_of_links(table.headings[column]) and not evidence.is_numeric(column)
        return not _has_bare_numbers(evidence, column, columns.task) or _points_one_way(evidence, column, columns.task)

    return [column for column in unused[:30] if names_tasks(column)]


def _check_direction(search: ColumnSearch, column: int, role: str) -> None:
    """'Following' and its like can be meant either way."""
    table, evidence, task = search.table, search.evidence, search.columns.task
    if table.is_instance or len(pairs := evidence.pointing(column, task).pairs) < 4:
        return
    if runs_forward(pairs, evidence.ids(task)) == (role == "predecessors"):
        other, side = ("successors", "later") if role == "predecessors" else ("predecessors", "earlier")
        message = f"column {table.title(column)} was read as {role}, though it mostly names {side} tasks"
        search.findings.warn(message, None, [column_choice(table, other, column, f"They are {other}")])


def _carries_on(search: ColumnSearch, column: int) -> bool:
    before, text = (re.sub(r"[\d ]", "", fold(text)) for text in search.table.headings[column - 1 : column + 1])
    return text in ("", before, "unnamed") and search.evidence.continues(column, search.columns.task)


def _by_content(search: ColumnSearch) -> list[int]:
    table, evidence, columns, task = search.table, search.evidence, search.columns, search.columns.task
    unknown = search.unused(Heading.UNKNOWN)[:30]
    found = [column for column in unknown if evidence.may_link(column, task) and not evidence.counts_the_rest(column)]
    continued = [column - 1 for column in found if column - 1 in found and _carries_on(search, column)]
    found = [column for column in found if column - 1 not in continued]
    # Small whole times look like ids, but point both ways. Where the other headings are in a language known here,
    # so is this one, and it does not say "predecessors".
    bare = [column for column in found if column not in continued and _has_bare_numbers(evidence, column, task)]
    is_understood = task is not None and table.kinds[task] in (Heading.TASK, Heading.TASK_ID)
    found = [
        column
        for column in found
        if column not in bare
        or not table.headings[column]
        or (not is_understood and _points_one_way(evidence, column, task))
    ]
    forward = {column: runs_forward(evidence.pointing(column, task).pairs, evidence.ids(task)) for column in found}
    surely = [column for column in found if evidence.timed(column) < 1 or column not in bare]
    other_times = [*search.unused(*TIMING), *(c for c in unknown if c not in found and evidence.timed(c) > 0.6)]
    if len(found) == 1 and not surely and not other_times and not columns.times:
        return []
    found = surely or found
    if len(found) < 2 or (len(surely) == 2 and {forward[column] for column in surely} == {True, False}):
        return found
    choices = [column_choice(table, "successors" if forward[column] else "predecessors", column) for column in found]
    search.findings.ask(f"columns {search.titles(found)} could each name the linked tasks", None, choices)
    columns.predecessors += found
    return []


def _has_bare_numbers(evidence: Evidence, column: int, task: int | None) -> bool:
    """Numbers, and no list among them. A time of 2.5 may pass for a list, but not in most rows."""
    said = [cell for cell in evidence.cells(column) if not means_none(cell)]
    if not evidence.is_numeric(column):
        return False
    has_lists = len(evidence.pointing(column, task).pairs) > len(said)
    return not has_lists or (any("." in cell for cell in said) and not _points_one_way(evidence, column, task))


def _points_one_way(evidence: Evidence, column: int, task: int | None) -> bool:
    """Its cells name tasks, all of them earlier or all later, and the task at that end has none."""
    (share, pairs), position, cells = (
        evidence.pointing(column, task),
        evidence.ids(task).position,
        evidence.cells(column),
    )
    sides = {position[own] < position[other] for own, other in pairs}
    return share > 0.6 and len(sides) == 1 and means_none(cells[-1 if sides.pop() else 0])


def _add_with_direction(search: ColumnSearch, column: int) -> None:
    table, evidence, columns = search.table, search.evidence, search.columns
    pairs = evidence.pointing(column, columns.task).pairs
    forward = runs_forward(pairs, evidence.ids(columns.task))
    usually_predecessors = bool(_USUALLY_PREDECESSORS.search(fold(table.headings[column])))
    columns.add("successors" if forward else "predecessors", column)
    choices = direction_choices(table, column)
    if pairs and (forward if usually_predecessors else forward is None):
        problem = f"column {table.title(column)} names other tasks: do they come before each row's task, or after it?"
        search.findings.ask(problem, None, [*choices, Choice("They are not tasks", "predecessors_column", NONE)])
    elif pairs and table.kinds[column] == Heading.LINK and not usually_predecessors:
        role, side = ("successors", "later") if forward else ("predecessors", "earlier")
        message = f"column {table.title(column)} names {side} tasks, and was read as {role}"
        search.findings.warn(message, None, [choices[0] if forward else choices[1]])


def direction_choices(table: Table, column: int) -> list[Choice]:
    return [column_choice(table, role, column, f"They are {role}") for role in _DIRECTIONS]

"""Finding the columns of the tasks' ids and names."""

from asalbp.files.columns.roles import column_choice
from asalbp.files.columns.search import ColumnSearch
from asalbp.files.tables.headings import LINKING, NAMING, Heading, names_a_task

_MOST_CANDIDATES = 8
_ID_RANK = {Heading.TASK_ID: 5, Heading.TASK: 4, Heading.ID: 3, Heading.UNKNOWN: 1, Heading.NAME: 1}


def find_ids(search: ColumnSearch) -> None:
    """The column whose cells the links name; of several, the one with the plainest heading. With none, count."""
    columns, evidence, options = search.columns, search.evidence, search.options
    if columns.task is not None:
        return
    reach = {} if options.names("task") or options.count_from is not None else _candidates(search)
    if not reach:
        columns.count_from = 1 if options.count_from is None else options.count_from
        return
    most = max(reach.values())
    best = [column for column in reach if most < 0.5 or reach[column] >= most - 0.15]
    task = max(best, key=lambda c: (_varies(search, c), _rank(search, c), reach[c], evidence.rises(c), -c))
    rivals = [
        column
        for column in best
        if most >= 0.5
        and evidence.cells(column) != evidence.cells(task)
        and evidence.coded(column) > 0.5
        and (reach[column] > reach[task] or (reach[column] == reach[task] and _is_rival(search, column, task)))
    ]
    if rivals:
        search.ask("could each hold the task ids that the links name", "task", sorted([task, *rivals]))
    else:
        columns.task = task
        is_unsorted = evidence.is_numeric(task) and not evidence.rises(task)
        if is_unsorted and most < 0.5 and search.table.kinds[task] in NAMING and len(reach) > 1:
            choices = [column_choice(search.table, "task", column) for column in reach if column != task]
            message = f"column {search.table.title(task)} was read as the ids, though its numbers are in no order"
            search.findings.warn(message, None, choices[:3])


def _varies(search: ColumnSearch, column: int) -> bool:
    return search.evidence.distinct(column) > search.evidence.filled(column) / 2


def _candidates(search: ColumnSearch) -> dict[int, float]:
    """The columns that may hold the ids, each with the share of the links that it explains."""
    evidence, kinds = search.evidence, search.table.kinds
    named = [column for column in search.unused(*NAMING) if evidence.filled(column) > 0.3] or search.unused(*NAMING)[:1]
    unnamed = [
        column
        for column in search.unused(Heading.UNKNOWN, Heading.OTHER)
        if evidence.filled(column) > 0.7 and evidence.distinct(column) > (0.7 if named else 0.3)
    ]
    if len(named) == 1 and not unnamed:
        return {named[0]: 0}
    unnamed.sort(key=evidence.is_numeric)
    reach = {column: _reach(search, column) for column in (named + unnamed)[:_MOST_CANDIDATES]}
    likely = {column: share for column, share in reach.items() if _may_be_ids(search, column, share)}
    leftmost = next((column for column in range(len(kinds)) if evidence.filled(column)), None)
    has_more = any(evidence.filled(column) for column in range(len(kinds)) if column != leftmost)
    if not has_more:
        return {}  # a lone column of numbers holds the times
    return likely or {c: reach[c] for c in reach if c in named or (c == leftmost and evidence.is_whole(c))}


def _may_be_ids(search: ColumnSearch, column: int, reach: float) -> bool:
    """Numbers are ids if they count up, or if links name them. Readings, factors and counts do neither."""
    evidence, kind = search.evidence, search.table.kinds[column]
    if not evidence.is_numeric(column):
        return kind != Heading.OTHER or reach >= 0.5 or evidence.distinct(column) > 0.7
    has_routes = Heading.ROUTE in search.table.kinds
    is_unique = evidence.distinct(column) > 0.8 * evidence.filled(column) or has_routes
    if kind in NAMING:
        return reach >= 0.5 or evidence.rises(column) or (is_unique and evidence.is_whole(column))
    counts_up = kind == Heading.UNKNOWN and evidence.rises(column) and evidence.is_whole(column)
    return counts_up or (reach >= 0.5 and (is_unique or not search.table.header_row))


def _reach(search: ColumnSearch, task: int) -> float:
    evidence = search.evidence
    links = search.columns.links or search.unused(*LINKING)
    links = links or [column for column in search.unused(Heading.UNKNOWN)[:20] if evidence.may_link(column, task)]
    return max((evidence.pointing(column, task).share for column in links), default=0)


def _rank(search: ColumnSearch, column: int) -> tuple[int, bool]:
    table, evidence = search.table, search.evidence
    kind, coded = table.kinds[column], evidence.coded(column) > 0.5
    if table.header_row and not table.headings[column]:
        return 0, coded
    rank = 2 if kind == Heading.TASK and not coded else _ID_RANK.get(kind, 0)
    counts_rows = evidence.counts_rows(column)
    # Under no known heading, numbers may be times that happen to differ. A count of the rows is not.
    return rank, counts_rows if kind == Heading.UNKNOWN else coded and not counts_rows


def _is_rival(search: ColumnSearch, column: int, task: int) -> bool:
    evidence = search.evidence
    if search.table.kinds[task] == Heading.UNKNOWN:
        is_long = len(evidence.rows) > 4
        return is_long and evidence.counts_rows(task) and evidence.distinct(column) == 1 and evidence.rises(column, 1)
    return _rank(search, column)[0] == _rank(search, task)[0]


def find_names(search: ColumnSearch) -> None:
    """A name tells the tasks apart, which the name of the plant or of the product does not."""
    table, evidence = search.table, search.evidence
    if search.columns.name is not None or search.options.names("name"):
        return
    wordy = [c for c in search.unused() if evidence.filled(c) and evidence.coded(c) < 0.5]
    headed = search.unused(Heading.NAME) + [column for column in wordy if table.kinds[column] in NAMING]
    unknown = [c for c in wordy if table.kinds[c] == Heading.UNKNOWN and evidence.timed(c) < 0.5]
    candidates = [column for column in headed if not evidence.is_constant(column)]
    candidates += [column for column in unknown if evidence.distinct(column) > 0.7]

    def rank(column: int) -> tuple[bool, bool, bool]:
        is_the_tasks = table.kinds[column] == Heading.NAME and names_a_task(table.headings[column])
        return _varies(search, column), column in headed, is_the_tasks

    search.columns.name = max(candidates, key=rank, default=None)


def warn_of_other_tasks(search: ColumnSearch) -> None:
    """With no links to show which column holds the tasks, passing over one that is headed so is a guess."""
    table, task = search.table, search.columns.task
    if task is None or search.columns.links or search.options.names("task") or search.options.names("name"):
        return
    if others := [column for column in search.unused(Heading.TASK, Heading.TASK_ID) if _varies(search, column)]:
        choices = [column_choice(table, "task", column) for column in others[:3]]
        message = f"the tasks were taken from column {table.title(task)}, not from {table.title(others[0])}"
        search.findings.warn(message, None, choices)

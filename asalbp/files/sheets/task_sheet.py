"""Choosing the sheet that holds the tasks."""

from collections.abc import Sequence
from typing import NamedTuple

from asalbp.errors import InputError
from asalbp.files.cells.ids import Ids
from asalbp.files.columns.find import find_columns
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.options import Options
from asalbp.files.sheets.grid import Sheet
from asalbp.files.tables.arc_tables import find_arc_table, first_cells
from asalbp.files.tables.headings import TIMING, Heading
from asalbp.files.tables.table import find_table

_MOST_ARC_SHEETS = 10


class SheetEvidence(NamedTuple):
    """What shows that a sheet with ids and numbers holds tasks, and not orders or parts."""

    sheet: Sheet
    ids: Ids
    has_links: bool
    heads_tasks: bool
    heads_times: bool

    @property
    def score(self) -> int:
        return 3 * self.has_links + self.heads_tasks + self.heads_times


def choose_sheet(sheets: Sequence[Sheet], options: Options, findings: Findings) -> tuple[Sheet, list[Sheet]]:
    """The sheet of the tasks, and the others that might be."""
    sheets = [sheet for sheet in sheets if sheet.name != options.arcs_sheet] or sheets
    if len(sheets) == 1:
        return sheets[0], []
    found = [_with_arcs(each, sheets) for sheet in sheets if (each := sheet_evidence(sheet, options))]
    visible = [each for each in found if not each.sheet.hidden and each.score]
    too_large = [sheet for sheet in sheets if sheet.unread]
    if too_large and not visible:
        return too_large[0], []
    for sheet in too_large:
        findings.warn(f"sheet '{sheet.name}' is too large, and was not read")
    if not found:
        return max(sheets, key=lambda sheet: (not sheet.hidden, len(sheet.rows))), []
    best = max(visible or found, key=lambda each: (each.score, not each.sheet.hidden))
    others = [each for each in found if each is not best and each.sheet.hidden <= best.sheet.hidden]
    if rivals := [each.sheet for each in others if _is_rival(each, best)]:
        names = [sheet.name for sheet in sheets if sheet is best.sheet or sheet in rivals]
        problem = f"sheets {listed(map(repr, names))} could each hold the tasks"
        findings.ask(problem, None, [Choice(name, "sheet", name) for name in names])
    elif best.sheet.hidden:
        findings.warn(f"the tasks were read from the hidden sheet '{best.sheet.name}'")
    return best.sheet, [] if rivals else [each.sheet for each in others if each.score]


def _is_rival(other: SheetEvidence, best: SheetEvidence) -> bool:
    """A few rows under the right headings may be an example, or a list of products."""
    is_far_longer = len(other.ids.position) >= 2 * len(best.ids.position)
    return other.score == best.score or (is_far_longer and (other.heads_tasks or other.has_links or best.score < 2))


def sheet_evidence(sheet: Sheet, options: Options) -> SheetEvidence | None:
    """None if it cannot hold the tasks."""
    table, findings = find_table(sheet, options.header_row), Findings()
    try:
        columns = find_columns(table, options, findings)
    except InputError:  # an option names a column that this sheet lacks
        return None
    heads_times = any(kind in TIMING for kind in table.kinds)
    is_undecided = columns.task is None and columns.count_from is None
    has_times = heads_times if is_undecided else columns.possible_times
    if not table.rows or not has_times or any(finding.kind == "fault" for finding in findings.items):
        return None
    cells = [str(count) if columns.task is None else row.at(columns.task) for count, row in enumerate(table.rows, 1)]
    ids, has_links = Ids(cells), bool(columns.links or columns.arcs)
    if columns.count_from is not None and not heads_times and len(table.headings) > 1:
        return None
    # A list of arcs also has two columns of numbers, but repeats those of the first.
    if not (has_links or heads_times or len(ids.position) == len(list(filter(None, cells))) > 2):
        return None
    heads_tasks = any(kind in (Heading.TASK, Heading.TASK_ID) for kind in table.kinds)
    return SheetEvidence(sheet, ids, has_links, heads_tasks, heads_times)


def _with_arcs(found: SheetEvidence, sheets: Sequence[Sheet]) -> SheetEvidence:
    """Its links may be on a sheet of their own."""
    others = [] if found.has_links else [sheet for sheet in sheets if sheet is not found.sheet][:_MOST_ARC_SHEETS]
    for sheet in others:
        table = find_arc_table(sheet, found.ids)
        cells = list(filter(None, first_cells(table))) if table and not table.by_content else []
        if sum(found.ids.find(cell) is not None for cell in cells) >= 0.9 * len(cells) > 0:
            return found._replace(has_links=True)
    return found

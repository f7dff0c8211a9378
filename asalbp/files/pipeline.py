"""The whole way from bytes to a graph: bytes, sheets, table, columns, rows, cells, graph."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.errors import InputError
from asalbp.files.assembly import assemble
from asalbp.files.cells.ids import Ids
from asalbp.files.cells.links import Link
from asalbp.files.columns.find import find_columns
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Choice, Findings, counted, listed, row_list
from asalbp.files.formats import classic
from asalbp.files.limits import MAX_FILE_BYTES, MEGABYTE, TASK_LIMIT
from asalbp.files.options import NONE, Options
from asalbp.files.sheets import workbook
from asalbp.files.sheets.decoding import decode
from asalbp.files.sheets.grid import Sheet, parse_address
from asalbp.files.sheets.sources import Source, choose_sheet, load_sheets, sheet_named
from asalbp.files.tables.arc_tables import ArcTable, find_arc_table, matrix_at, read_arcs
from asalbp.files.tables.rows import sort_rows
from asalbp.files.tables.table import MAX_TABLE_ROWS, Table, find_table
from asalbp.files.tables.task_rows import read_tasks
from asalbp.project import Project


@dataclass
class Reading:
    """How far the reading got. `project` is None exactly when the findings hold a fault or a question."""

    findings: Findings = field(default_factory=Findings)
    sheets: list[Sheet] = field(default_factory=list)
    table: Table | None = None
    columns: Columns | None = None
    arcs_sheet: str | None = None
    skipped: list[int] = field(default_factory=list)
    project: Project | None = None

    def summary(self) -> str:
        """'11 tasks, 12 arcs, total work 351 s; skipped rows 1 and 15'."""
        graph = self.project.graph if self.project else SGraph()
        work = " to ".join(map(format_time, dict.fromkeys(graph.work_range())))
        parts = [counted(len(graph.tasks), "task"), counted(len(graph.arcs), "arc")]
        if graph.subassemblies:
            routes = sum(len(subassembly.routes) for subassembly in graph.subassemblies)
            parts.append(f"{counted(routes, 'route')} in {counted(len(graph.routes), 'subassembly', 'subassemblies')}")
        parts.append(f"total work {work} {graph.unit}".strip())
        return ", ".join(parts) + (f"; skipped {row_list(self.skipped)}" if self.skipped else "")


def interpret(sources: Sequence[Source], options: Options) -> Reading:
    """Read one file, or a file of tasks with a file of arcs. Bad input is never raised, but found."""
    reading = Reading()
    try:
        for source in sources:
            if not isinstance(source.data, Sheet) and len(source.data) > MAX_FILE_BYTES:
                raise InputError(f"{source.name} is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
        if not _read_other_format(sources, options, reading):
            graph = _read_table(sources, options, reading)
            reading.project = _project(graph, sources, reading)
    except InputError as error:
        for fault in error.faults:
            reading.findings.fault(fault)
    return reading


def _project(graph: SGraph | None, sources: Sequence[Source], reading: Reading) -> Project | None:
    """Titled after the file that holds the tasks."""
    names = [source.name for source in sources]
    name = reading.table.sheet.name if reading.table and reading.table.sheet.name in names else names[0]
    return Project(graph, PurePath(name).stem) if graph else None


def _read_other_format(sources: Sequence[Source], options: Options, reading: Reading) -> bool:
    name, data = sources[0]
    if isinstance(data, Sheet) or (isinstance(data, bytes) and workbook.is_workbook(data)):
        return False
    text = decode(data, options.encoding, Findings())
    if name.lower().endswith(".json") or re.match(r'\s*\{\s*"', text[:100]):
        from asalbp.files.formats import project_file

        reading.project = project_file.loads(text)
    elif (is_alb := classic.is_alb(name, text)) or classic.is_in2(name, text):
        graph = (classic.read_alb if is_alb else classic.read_in2)(text, reading.findings)
        reading.project = _project(
            replace(graph, unit=options.unit) if graph and options.unit else graph, sources, reading
        )
    else:
        return False
    if len(sources) > 1:
        reading.project = None
        raise InputError(f"{name} holds a whole graph, and takes no second file")
    return True


def _read_table(sources: Sequence[Source], options: Options, reading: Reading) -> SGraph | None:
    findings = reading.findings
    reading.sheets = load_sheets(sources, options, findings)
    for named in {parse_address(address)[0] for address in options.cells} - {""}:
        if all(sheet.name != named for sheet in reading.sheets):
            raise InputError(f"a corrected cell is on sheet '{named}', which does not exist")
    reading.sheets = [sheet.corrected(options.cells, main=False) for sheet in reading.sheets]
    sheet = choose_sheet(reading.sheets, options, findings).corrected(options.cells, main=True)
    if sheet.unread:
        raise InputError(sheet.unread)
    reading.table = table = find_table(sheet, options.header_row)
    if findings.obstacles:
        return None
    if not table.rows:
        raise InputError("the table has no tasks")
    reading.columns = columns = find_columns(table, options, findings, arcs_elsewhere=len(sources) > 1)
    if (count := sum(bool(row.at(columns.task or 0)) for row in table.rows)) > MAX_TABLE_ROWS:
        findings.items.clear()
        raise InputError(f"the table has {count:,} rows; {TASK_LIMIT}")
    if findings.obstacles:
        return None
    rows = sort_rows(table, columns, options, findings)
    reading.skipped = sorted(set(rows.skipped) - {row.number for row in rows.tasks})
    if not rows.tasks:
        raise InputError("the table has no tasks")
    tasks = read_tasks(table, columns, rows, options, findings)
    links = tasks.links + _arcs_on_the_sheet(table, columns, tasks.ids, options, reading)
    links += _arcs_on_another_sheet(sheet, tasks.ids, options, reading, needed=len(sources) > 1, wanted=not links)
    meant_so = table.is_instance or options.predecessors_column is not None or len(rows.tasks) == 1
    if not (links or meant_so or findings.obstacles):
        findings.warn("no predecessors were found, so the tasks may be done in any order")
    return assemble(tasks.nodes, {"arcs": links, **tasks.pairs}, findings, **tasks.graph_fields)


def _arcs_on_the_sheet(table: Table, columns: Columns, ids: Ids, options: Options, reading: Reading) -> list[Link]:
    """Those beside the tasks, and those below them."""
    sheet, found = table.sheet, []
    if columns.arcs:
        body = replace(sheet, rows={n: cells for n, cells in sheet.rows.items() if n <= table.rows[-1].number})
        first, *others = columns.arcs
        if ids.find(table.headings[first]):
            found.append(matrix_at(body, table.header_row, columns.arcs, ids))
        else:
            found.append(ArcTable(body, table.header_row, first, others, True))
    if table.below:
        found.append(find_arc_table(replace(sheet, rows={row.number: row.cells for row in table.below}), ids))
        if found[-1] is None or found[-1].by_content:
            found.pop()
            reading.skipped += [row.number for row in table.below]
            reading.findings.warn("another table starts here, and was not read", table.place(table.below[0]))
    return [link for arcs in found if arcs for link in read_arcs(arcs, ids, options.arcs_direction, reading.findings)]


def _arcs_on_another_sheet(
    own: Sheet, ids: Ids, options: Options, reading: Reading, *, needed: bool, wanted: bool
) -> list[Link]:
    """`needed`: a second file was given for them. `wanted`: the tasks' own sheet has none."""
    if options.arcs_sheet is not None and options.arcs_sheet.casefold() == NONE:
        return []
    if options.arcs_sheet is not None:
        others, needed = [sheet_named(reading.sheets, options.arcs_sheet)], True
    else:
        others = [sheet for sheet in reading.sheets if sheet.name != own.name and (wanted or not sheet.hidden)]
    tables = [
        table for sheet in others if (table := find_arc_table(sheet, ids)) and (needed or _names_tasks(table, ids))
    ]
    tables = [table for table in tables if not table.sheet.hidden] or tables
    tables = [table for table in tables if not table.by_content] or (tables if needed or wanted else [])
    names = listed([f"'{table.sheet.name}'" for table in tables] or [f"'{sheet.name}'" for sheet in others] or [""])
    if len(tables) > 1:
        choices = [Choice(table.sheet.name, "arcs_sheet", table.sheet.name) for table in tables]
        reading.findings.ask(
            f"sheets {names} could each hold the arcs", None, [*choices, Choice("None", "arcs_sheet", NONE)]
        )
    elif tables:
        reading.arcs_sheet = tables[0].sheet.name
        if not needed and (tables[0].sheet.hidden or not wanted):
            reading.findings.warn(
                f"the arcs of sheet {names} were added", None, [Choice("Leave them out", "arcs_sheet", NONE)]
            )
        return read_arcs(tables[0], ids, options.arcs_direction, reading.findings)
    elif needed:
        reading.findings.fault(f"no arcs between these tasks were found in {names}")
    return []


def _names_tasks(table: ArcTable, ids: Ids) -> bool:
    """'From' and 'To' may also head dates or places."""
    cells = [table.sheet.cell(row, table.first) for row in table.sheet.rows if row > table.header_row][:100]
    return table.is_matrix or any(map(ids.find, cells))

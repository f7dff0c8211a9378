"""The whole way from bytes to a graph: bytes, sheets, table, columns, rows, cells, graph."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.files.assembly import assemble
from asalbp.files.cells.time_cells import unit_named
from asalbp.files.columns.find import find_columns
from asalbp.files.findings import Findings
from asalbp.files.formats import alb, classic
from asalbp.files.limits import MAX_FILE_BYTES, MEGABYTE, TASK_LIMIT
from asalbp.files.options import NONE, Options
from asalbp.files.reading import Reading
from asalbp.files.retries import add_ways_out, with_counted_rows
from asalbp.files.sheet_arcs import arcs_on_another_sheet, arcs_on_the_sheet, report_no_arcs
from asalbp.files.sheets import workbook
from asalbp.files.sheets.decoding import decode
from asalbp.files.sheets.grid import parse_address
from asalbp.files.sheets.sources import Source, load_sheets, sheet_named
from asalbp.files.sheets.task_sheet import choose_sheet
from asalbp.files.tables.rows import sort_rows
from asalbp.files.tables.table import MAX_TABLE_ROWS, Table, find_table
from asalbp.files.tables.task_rows import read_tasks
from asalbp.project import Project


def interpret(sources: Sequence[Source], options: Options) -> Reading:
    """Read one file, or a file of tasks with a file of arcs. Bad input is never raised, but found."""
    loaded = _load(sources, options)
    if not loaded.sheets:
        return loaded

    def attempt(tried: Options) -> Reading:
        return _read_sheets(sources, loaded if tried.separator == options.separator else _load(sources, tried), tried)

    reading = with_counted_rows(attempt(options), options, attempt)
    add_ways_out(reading, options, attempt)
    if account := reading.account(len(sources)):
        reading.findings.items.append(account)
    return reading


def _load(sources: Sequence[Source], options: Options) -> Reading:
    """The sheets, or the whole reading of a file that is no table."""
    loaded = Reading()
    with loaded.findings.catching():
        for source in sources:
            if len(source.data) > MAX_FILE_BYTES:
                raise InputError(f"{source.name} is larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB")
        if not _read_other_format(sources, options, loaded):
            loaded.sheets = load_sheets(sources, options, loaded.findings)
    return loaded


def _read_sheets(sources: Sequence[Source], loaded: Reading, options: Options) -> Reading:
    reading = Reading(Findings(list(loaded.findings.items)), loaded.sheets)
    with reading.findings.catching():
        reading.table = _find_table(options, reading)
        if not reading.findings.obstacles:
            graph = _read_table(reading.table, options, reading, has_arcs_file=len(sources) > 1)
            names = [source.name for source in sources]
            own = reading.table.sheet.name if reading.table.sheet.name in names else names[0]
            reading.project = _titled(Project(graph) if graph else None, own, options)
    return reading


def _titled(project: Project | None, file_name: str, options: Options) -> Project | None:
    if project and options.unit and not project.graph.unit:
        project = replace(project, graph=replace(project.graph, unit=unit_named(options.unit) or options.unit))
    return project and replace(project, title=PurePath(file_name).stem)


def _read_other_format(sources: Sequence[Source], options: Options, reading: Reading) -> bool:
    name, data = sources[0]
    if isinstance(data, list) or (isinstance(data, bytes) and workbook.is_workbook(data)):
        return False
    text = decode(data, options.encoding, Findings())
    if name.lower().endswith(".json") or re.match(r'\s*\{\s*"', text[:100]):
        from asalbp.files.formats import project_file

        reading.project = project_file.loads(text)
    elif alb.is_alb(name, text):
        reading.project = _titled(alb.read_alb(text, reading.findings), name, options)
    elif classic.is_in2(name, text):
        graph = classic.read_in2(text, reading.findings)
        reading.project = _titled(Project(graph) if graph else None, name, options)
    else:
        return False
    if len(sources) > 1:
        reading.project = None
        raise InputError(f"{name} holds a whole graph, and takes no second file")
    return True


def _find_table(options: Options, reading: Reading) -> Table:
    for named in {parse_address(address)[0] for address in options.cells} - {""}:
        if all(sheet.name != named for sheet in reading.sheets):
            raise InputError(f"a corrected cell is on sheet '{named}', which does not exist")
    reading.sheets = [sheet.corrected(options.cells, main=False) for sheet in reading.sheets]
    if options.sheet is None:
        sheet, reading.rival_sheets = choose_sheet(reading.sheets, options, reading.findings)
    else:
        sheet = sheet_named(reading.sheets, options.sheet)
    if sheet.unread:
        raise InputError(sheet.unread)
    if sheet.is_turned:
        reading.findings.warn("the tasks run along the rows, so the table was turned: row numbers count its columns")
    return find_table(sheet.corrected(options.cells, main=True), options.header_row)


def _read_table(table: Table, options: Options, reading: Reading, *, has_arcs_file: bool) -> SGraph | None:
    findings = reading.findings
    if not table.rows:
        raise InputError("the table has no tasks")
    arcs_elsewhere = has_arcs_file or (options.arcs_sheet or NONE).casefold() != NONE
    reading.columns = columns = find_columns(table, options, findings, arcs_elsewhere=arcs_elsewhere)
    if (count := sum(bool(row.at(columns.task or 0)) for row in table.rows)) > MAX_TABLE_ROWS:
        findings.items.clear()
        raise InputError(f"the table has {count:,} rows; {TASK_LIMIT}")
    if findings.obstacles:
        return None
    rows = sort_rows(table, columns, options, findings)
    reading.skipped = sorted(set(rows.skipped) - {row.number for row in rows.tasks})
    if not rows.tasks:
        raise InputError("the table has no tasks")
    free = set(range(len(table.headings))) - columns.used
    reading.unused_columns = sorted(column for column in free if any(row.at(column) for row in rows.tasks))
    tasks = read_tasks(table, columns, rows, options, findings)
    links = tasks.links + arcs_on_the_sheet(table, columns.arcs, tasks.ids, options, reading)
    links += arcs_on_another_sheet(table.sheet, tasks.ids, options, reading, needed=has_arcs_file, wanted=not links)
    meant_so = table.is_instance or options.names("predecessors") or len(rows.tasks) == 1
    if not (links or meant_so or findings.obstacles):
        report_no_arcs(table, tasks.ids, options, reading)
    return assemble(tasks.nodes, {"arcs": links, **tasks.pairs}, findings, **tasks.graph_fields)

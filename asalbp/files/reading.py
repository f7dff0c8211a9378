"""How far the reading of a file got, and the account of what it used."""

from dataclasses import dataclass, field

from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.files.columns.offers import offers
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Choice, Finding, Findings, counted, listed, row_list
from asalbp.files.sheets.grid import Sheet, letter
from asalbp.files.tables.arc_tables import ArcTable
from asalbp.files.tables.table import Table
from asalbp.project import Project

_MOST_NAMED = 30


@dataclass
class Reading:
    """`project` is None exactly when the findings hold a fault or a question."""

    findings: Findings = field(default_factory=Findings)
    sheets: list[Sheet] = field(default_factory=list)
    rival_sheets: list[Sheet] = field(default_factory=list)  # they hold tasks too, but less likely the ones meant
    table: Table | None = None
    columns: Columns | None = None
    unused_columns: list[int] = field(default_factory=list)  # those with something in a task's row
    arc_table: ArcTable | None = None  # on another sheet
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
        parts += _plant_summary(graph)
        parts.append(f"{'mean' if len(graph.models) > 1 else 'total'} work {work} {graph.unit}".strip())
        return ", ".join(parts) + (f"; skipped {row_list(self.skipped)}" if self.skipped else "")

    def account(self, file_count: int) -> Finding | None:
        """One line on the sheets that were read, and on the sheets and filled columns that were not."""
        asked = {
            choice.option for found in self.findings.obstacles if found.kind == "question" for choice in found.choices
        }
        if (table := self.table) is None or "sheet" in asked:
            return None
        arcs = self.arc_table
        said = []
        if len(self.sheets) > file_count:
            said.append(
                f"read sheet '{table.sheet.name}'" + (f", with the arcs of '{arcs.sheet.name}'" if arcs else "")
            )
        titles = [*map(table.title, self.unused_columns), *(_unused_beside(arcs) if arcs else ())]
        read = {table.sheet.name, arcs.sheet.name if arcs else ""}
        sheets = [f"'{sheet.name}'" for sheet in self.sheets if sheet.name not in read and self.project]
        if unused := [_some(noun, names) for noun, names in (("column", titles), ("sheet", sheets)) if names]:
            said.append(f"not used: {'; '.join(unused)}")
        choices = offers(table, self.columns, self.unused_columns) if self.columns and self.unused_columns else []
        choices += [Choice(f"Read {sheet.name} instead", "sheet", sheet.name) for sheet in self.rival_sheets[:5]]
        return Finding("account", "; ".join(said), None, tuple(choices)) if said else None


def _plant_summary(graph: SGraph) -> list[str]:
    paired = {key.task for pair in graph.together + graph.apart for key in pair}
    restricted = paired | {node.task for node in graph.nodes if node.allowed_stations or node.station_type}
    counts = [
        (len(graph.models), "product model", ""),
        (len(restricted), "restricted task", ""),
        (len(graph.measures), "measure", ""),
        (len({node.task for node in graph.nodes if node.max_copies > 1}), "task with copies", "tasks with copies"),
        (len(set(graph.current_stations.values())), "station today", "stations today"),
    ]
    return [counted(*count) for count in counts if count[0]]


def _unused_beside(arcs: ArcTable) -> list[str]:
    sheet, used = arcs.sheet, {arcs.first, *arcs.others}
    rows = () if arcs.is_matrix else (cells for number, cells in sheet.rows.items() if number > arcs.header_row)
    filled = {column for cells in rows for column, cell in enumerate(cells) if cell}
    headings = {column: sheet.cell(arcs.header_row, column)[:40] for column in sorted(filled - used)}
    return [f"{f'{text!r} ({letter(c)})' if text else letter(c)} of the arcs" for c, text in headings.items()]


def _some(noun: str, names: list[str]) -> str:
    shown = (
        names if len(names) <= _MOST_NAMED else [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1:,} more"]
    )
    return f"{noun}{'s' * (len(names) > 1)} {listed(shown)}"

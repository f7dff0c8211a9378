"""Keeps the table and the graph in step.

Streamlit reports a table's edits as differences from the rows that it was given, and starts afresh when given other
rows, losing the cursor and any edit on its way. So the table keeps its `base` rows while the edits are its own.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from asalbp.domain.sgraph import SGraph
from asalbp.project import Project
from asalbp.ui.editor.table.apply import apply_rows
from asalbp.ui.editor.table.rows import Entry, Row, entries_of, with_faults_kept

SPARE_ROWS = 8  # Blank rows to type in. Unlike rows that Streamlit adds, they can be marked.


@dataclass
class Sheet:
    """`entries` are the rows now shown, by their number in `base`; added rows are numbered on from there."""

    graph: SGraph = field(default_factory=SGraph)
    base: list[Row] = field(default_factory=list)
    entries: dict[int, Entry] = field(default_factory=dict)
    revision: int = 0

    @property
    def faults(self) -> dict[int, Entry]:
        return {number: entry for number, entry in self.entries.items() if entry.fault}

    def start_from(self, graph: SGraph) -> None:
        entries = with_faults_kept(entries_of(graph), list(self.entries.values()), self.graph)
        entries += [Entry()] * SPARE_ROWS
        self.graph, self.base, self.entries = graph, [entry.row for entry in entries], dict(enumerate(entries))
        self.revision += 1

    def take(self, project: Project, differences: Mapping[str, Any]) -> Project:
        """The project after all the table's edits so far, of which some may have been taken before."""
        rows = self._rows(differences)
        if rows == {number: entry.row for number, entry in self.entries.items()}:
            return project
        was = self._earlier(rows)
        applied = apply_rows(project, [(was.get(number, Entry()), row) for number, row in rows.items()])
        self.graph, self.entries = applied.project.graph, dict(zip(rows, applied.entries, strict=True))
        pasted = [number for number in rows if number not in was]
        if applied.rewrites or (len(pasted) > 1 and any(number in self.faults for number in pasted)):
            self.start_from(self.graph)
        return applied.project

    def _rows(self, differences: Mapping[str, Any]) -> dict[int, Row]:
        changes = {int(number): cells for number, cells in differences.get("edited_rows", {}).items()}
        deleted = set(differences.get("deleted_rows", ()))
        rows = {
            number: _typed(row, changes.get(number)) for number, row in enumerate(self.base) if number not in deleted
        }
        added = enumerate(differences.get("added_rows", ()), len(self.base))
        return rows | {number: _typed(Row(), cells) for number, cells in added}

    def _earlier(self, rows: dict[int, Row]) -> dict[int, Entry]:
        """What each row was. Deleting an added row renumbers those after it, so then they are known by their text."""
        if all(number in rows for number in self.entries if number >= len(self.base)):
            return self.entries
        added = {entry.row: entry for number, entry in self.entries.items() if number >= len(self.base)}
        return {
            number: self.entries.get(number, Entry()) if number < len(self.base) else added.pop(row, Entry())
            for number, row in rows.items()
        }


def _typed(row: Row, cells: Mapping[str, object] | None) -> Row:
    if not cells:
        return row
    return row._replace(
        **{column: "" if cells[column] is None else str(cells[column]) for column in Row._fields if column in cells}
    )

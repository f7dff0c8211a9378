"""What the grid reports, and how each report changes the project."""

import re
from collections.abc import Mapping
from dataclasses import replace

import msgspec
from msgspec import Struct

from asalbp.domain.sgraph import MAX_NODES
from asalbp.errors import InputError
from asalbp.files.tables.headings import LINKING, TIMING, heading, role_count
from asalbp.project.history import History
from asalbp.ui.editor.table.apply import apply_edits
from asalbp.ui.editor.table.columns import all_columns
from asalbp.ui.editor.table.sheet import Row, Sheet
from asalbp.ui.shared.component.inbox import Inbox


class RowEdit(Struct):
    """A new row stands `before` another, or last. `was` is an old row's task and route, as the grid showed them."""

    id: str
    cells: dict[str, str] = {}
    before: str = ""
    was: tuple[str, str] | None = None


class Edit(Struct, tag="edit"):
    """`pasted` is the text that the cells came from, and `overflows` says that it has more columns than fit."""

    rows: list[RowEdit] = []
    deleted: list[RowEdit] = []
    pasted: str = ""
    overflows: bool = False


class Undo(Struct, tag="undo"):
    pass


class Redo(Struct, tag="redo"):
    pass


class TableInbox(Inbox):
    """`to_import` is a paste that is waiting to be handed to the importer."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.to_import = Sheet(), ""

    def apply(self, report: object, history: History) -> History:
        gesture = msgspec.convert(report, Edit | Undo | Redo)
        history = self.caught_up(history)
        if not isinstance(gesture, Edit):
            return history.undo() if isinstance(gesture, Undo) else history.redo()
        if gesture.overflows or has_headings(gesture.pasted):
            self.to_import = gesture.pasted
            return history
        rows, edits = self._rows(gesture)
        project, sheet = apply_edits(history.present, replace(self.sheet, rows=rows), edits)
        history = history.record(project)
        self.sheet = replace(sheet, graph=history.present.graph)
        return history

    def caught_up(self, history: History) -> History:
        """Follow what was done elsewhere. If that mends a faulty row, the mend is part of the same undo step."""
        project = history.present
        if self.sheet.shows(project):
            return history
        self.sheet = self.sheet.following(project)
        if not project.faulty_rows:
            return history
        try:
            mended, self.sheet = apply_edits(project, self.sheet, {})
        except InputError:  # The graph is full.
            return history
        return history.amend(mended)

    def _rows(self, gesture: Edit) -> tuple[list[Row], Mapping[str, Mapping[str, str]]]:
        """The rows that remain, and their new cells. What was typed in a row that has gone makes a new row."""
        known = {row.id for row in self.sheet.rows}
        columns = all_columns(self.sheet.graph, "")
        # After a restart of the server, all rows have new ids.
        is_stale = any(edit.was and edit.id not in known for edit in (*gesture.rows, *gesture.deleted))
        by_key = {row.node.key[:]: row.id for row in self.sheet.rows if row.node} if is_stale else {}

        def row_id(edit: RowEdit) -> str:
            return by_key.get(edit.was, edit.id) if edit.was and edit.id not in known else edit.id

        edits, added = {}, dict[str, list[Row]]()
        for edit in gesture.rows:
            if gone := edit.cells.keys() - columns:
                raise InputError(f"the column {min(gone)} is no longer there")
            if (own := row_id(edit)) not in known and own not in edits:
                added.setdefault(edit.before if edit.before in known else "", []).append(Row(own))
            # Half of a character could not be saved.
            edits[own] = {key: text.encode(errors="replace").decode() for key, text in edit.cells.items()}
        deleted = set(map(row_id, gesture.deleted))
        rows = [each for row in self.sheet.rows for each in (*added.get(row.id, ()), row) if each.id not in deleted]
        rows += added.get("", [])
        if added and len(rows) > MAX_NODES:
            raise InputError(f"the table would have {len(rows):,} rows; the limit is {MAX_NODES:,}")
        return rows, edits


def has_headings(pasted: str) -> bool:
    """Whether the first line names a task table's columns, such as Op / Description / Time / Preceded by."""
    first, _, rest = pasted.strip().partition("\n")
    cells = [cell.strip(' "\r') for cell in re.split("\t" if "\t" in first else "[,;|]", first[:2000])]
    if not rest or any(cell[:1].isdigit() for cell in cells):
        return False
    return role_count(cells) > 1 and any(heading(cell) in (*TIMING, *LINKING) for cell in cells if cell)

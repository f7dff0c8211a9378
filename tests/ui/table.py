"""The Editor's table with no browser: it takes the gestures that the grid would send."""

from itertools import count

from asalbp.project.history import History
from asalbp.ui.editor.table.inbox import TableInbox


class Table:
    def __init__(self, project):
        self.inbox, self.new_ids = TableInbox(), map(str, count())
        self.history = self.inbox.caught_up(History(project))

    @property
    def project(self):
        return self.history.present

    @property
    def ids(self):
        return [row.id for row in self.inbox.sheet.rows]

    @property
    def faults(self):
        return {place: "; ".join(row.faults.values()) for place, row in enumerate(self.inbox.sheet.rows) if row.faults}

    def column(self, key):
        return self.inbox.sheet.cells[key]

    def rows(self):
        cells = self.inbox.sheet.cells
        return [dict(zip(cells, texts, strict=True)) for texts in zip(*cells.values(), strict=True)]

    def send(self, kind, **fields):
        self.history = self.inbox.caught_up(self.inbox.apply({"type": kind, **fields}, self.history))
        return self

    def edit(self, edited=None, added=(), deleted=(), before=None):
        """Rows are given by their place. Those that are added stand `before` a row, or last."""
        ids = self.ids
        rows = [{"id": ids[place], "cells": cells} for place, cells in (edited or {}).items()]
        below = "" if before is None else ids[before]
        rows += [{"id": next(self.new_ids), "cells": cells, "before": below} for cells in added]
        return self.send("edit", rows=rows, deleted=[{"id": ids[place]} for place in deleted])

    def elsewhere(self, project):
        """An edit that was not made in the table."""
        self.history = self.inbox.caught_up(self.history.record(project))
        return self

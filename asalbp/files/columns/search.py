"""What the steps that find a table's columns share."""

from dataclasses import dataclass

from asalbp.files.columns.evidence import Evidence
from asalbp.files.columns.roles import Columns, column_choice
from asalbp.files.findings import Findings, listed
from asalbp.files.options import Options
from asalbp.files.tables.headings import Heading
from asalbp.files.tables.table import Table

_MOST_COLUMNS = 100


@dataclass
class ColumnSearch:
    table: Table
    evidence: Evidence
    columns: Columns  # those found so far
    options: Options
    findings: Findings

    def unused(self, *kinds: Heading) -> list[int]:
        """The columns that have no role yet; with `kinds`, those under such headings."""
        used = self.columns.used
        free = [column for column in range(len(self.table.headings)) if column not in used][:_MOST_COLUMNS]
        return [column for column in free if not kinds or self.table.kinds[column] in kinds]

    def titles(self, columns: list[int]) -> str:
        return listed(map(self.table.title, columns))

    def ask(self, problem: str, role: str, candidates: list[int]) -> None:
        choices = [column_choice(self.table, role, column) for column in candidates]
        self.findings.ask(f"columns {self.titles(candidates)} {problem}", None, choices)

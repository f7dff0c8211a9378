"""Finding the columns: by their headings, and otherwise by what they hold."""

import re
from itertools import pairwise

from asalbp.files.cells.time_cells import unit_named
from asalbp.files.cells.words import fold, means_common
from asalbp.files.columns.evidence import Evidence
from asalbp.files.columns.links import find_arc_columns, find_link_columns
from asalbp.files.columns.roles import Columns, column_choice, stated_columns
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.options import NONE, Options
from asalbp.files.tables.headings import LINKING, NAMING, TIMING, Heading
from asalbp.files.tables.table import Table

_MOST_COLUMNS = 100
_MOST_ID_COLUMNS = 6
_LINE_TIME = re.compile(r"cycle|takt|ciclo|zyklus|target")
_ID_RANK = {Heading.TASK_ID: 5, Heading.TASK: 4, Heading.ID: 3, Heading.UNKNOWN: 1, Heading.NAME: 1}


def find_columns(table: Table, options: Options, findings: Findings, *, arcs_elsewhere: bool = False) -> Columns:
    """`arcs_elsewhere` says that the user has named another sheet or file for the arcs."""
    columns = stated_columns(table, options, findings)
    evidence = Evidence(table)
    find_arc_columns(evidence, columns)
    arc_columns = set(columns.arcs)
    free = [column for column in range(len(table.headings)) if column not in arc_columns][:_MOST_COLUMNS]
    finder = _Finder(evidence, options, findings, columns, free)
    if columns.task is None:
        finder.find_task()
    if columns.task is not None:
        finder.find_routes()
        find_link_columns(evidence, finder.unused(), options, findings, columns, by_content=not arcs_elsewhere)
        finder.find_time()
        finder.find_name_and_unit()
        finder.report_guesses()
    return columns


class _Finder:
    def __init__(
        self, evidence: Evidence, options: Options, findings: Findings, columns: Columns, free: list[int]
    ) -> None:
        self.table, self.evidence, self.kinds = evidence.table, evidence, evidence.table.kinds
        self.options, self.findings, self.columns, self.free = options, findings, columns, free

    def unused(self, *kinds: Heading) -> list[int]:
        used = self.columns.used
        return [column for column in self.free if column not in used and (not kinds or self.kinds[column] in kinds)]

    def ask(self, problem: str, role: str, candidates: list[int]) -> None:
        choices = [column_choice(self.table, role, column) for column in candidates]
        self.findings.ask(problem.format(listed(map(self.table.title, candidates))), None, choices)

    def find_task(self) -> None:
        """The column whose cells the links name; of several, the one with the plainest heading."""
        evidence = self.evidence
        named = [c for c in self.unused(*NAMING) if evidence.filled(c) > 0.3] or self.unused(*NAMING)[:1]
        unnamed = [
            column
            for column in self.unused(Heading.UNKNOWN, Heading.OTHER)
            if evidence.filled(column) > 0.7 and evidence.distinct(column) > (0.7 if named else 0.3)
        ]
        candidates = (named + unnamed)[:_MOST_ID_COLUMNS]
        if not candidates:
            self.findings.fault("no column holds task ids")
            return
        reach = {column: self._reach(column) for column in candidates} if len(candidates) > 1 else {}
        most = max(reach.values(), default=0)
        best = [column for column in candidates if most < 0.5 or reach[column] >= most - 0.15]
        self.columns.task = task = max(
            best, key=lambda c: (evidence.distinct(c) > evidence.filled(c) / 2, self._id_rank(c), reach.get(c, 0), -c)
        )
        rivals = [
            column
            for column in best
            if most >= 0.5
            and evidence.cells(column) != evidence.cells(task)
            and evidence.coded(column) > 0.5
            and (reach[column] > reach[task] or (reach[column] == reach[task] and self._is_rival(column, task)))
        ]
        if rivals:
            self.columns.task = None
            self.ask("columns {} could each hold the task ids that the links name", "task", sorted([task, *rivals]))

    def _reach(self, task: int) -> float:
        """How much of the links these ids explain."""
        evidence = self.evidence
        if named := self.columns.links or self.unused(*LINKING):
            return max(evidence.pointing(column, task).share for column in named)
        links = [column for column in self.unused(Heading.UNKNOWN)[:20] if evidence.may_link(column, task)]
        return max((evidence.pointing(column, task).share for column in links), default=0)

    def _id_rank(self, column: int) -> tuple[int, bool]:
        kind, coded = self.kinds[column], self.evidence.coded(column) > 0.5
        if self.table.header_row and not self.table.headings[column]:
            return 0, coded
        rank = 2 if kind == Heading.TASK and not coded else _ID_RANK.get(kind, 0)
        counts_rows = self.evidence.counts_rows(column)
        # Under no known heading, numbers may be times that happen to differ. A count of the rows is not.
        return rank, counts_rows if kind == Heading.UNKNOWN else coded and not counts_rows

    def _is_rival(self, column: int, task: int) -> bool:
        if self.kinds[task] == Heading.UNKNOWN:
            return self.evidence.counts_rows(task) and self.evidence.distinct(column) == 1 and self._rises(column)
        return self._id_rank(column)[0] == self._id_rank(task)[0]

    def _rises(self, column: int) -> bool:
        cells = self.evidence.cells(column)
        return len(cells) > 4 and all((len(a), a) < (len(b), b) for a, b in pairwise(cells))

    def find_routes(self) -> None:
        columns, options, table = self.columns, self.options, self.table
        for role, kind in (("subassembly", Heading.SUBASSEMBLY), ("route", Heading.ROUTE)):
            named = [column for column in self.unused(kind) if any(row.at(column) for row in table.rows)]
            if not options.names(role) and not columns.of(role) and named:
                setattr(columns, role, named[0])
                if role == "route" and len(named) > 1:
                    self.ask("columns {} could each name the routes", role, named)
        ignore = Choice("There are no alternative routes", "route_column", NONE)
        if columns.route is not None and columns.subassembly is None and options.subassembly_column is None:
            if len({cell for row in table.rows if not means_common(cell := row.at(columns.route))}) < 2:
                columns.route = None
                return
            groups = [c for c in self.unused() if self.evidence.may_be_routes(c, columns.route)]
            if len(groups) == 1:
                columns.subassembly = groups[0]
                self.findings.warn(f"column {table.title(groups[0])} was read as the subassemblies", None, [ignore])
                return
            choices = [column_choice(table, "subassembly", c, f"Subassemblies are in {table.title(c)}") for c in groups]
            one = Choice("They are the alternatives of one subassembly", "subassembly_column", NONE)
            problem = f"column {table.title(columns.route)} names routes, but no column names their subassemblies"
            self.findings.ask(problem, None, [*choices, one, ignore])
        elif columns.route is None and options.route_column is None:
            self._ask_about_unnamed_routes(ignore)

    def _ask_about_unnamed_routes(self, ignore: Choice) -> None:
        table, columns = self.table, self.columns
        kinds = (Heading.UNKNOWN,) if columns.subassembly is None else (Heading.UNKNOWN, Heading.OTHER, Heading.NAME)
        unknown = [column for column in self.unused(*kinds) if self.evidence.timed(column) < 0.9][:20]
        for outer in columns.of("subassembly") or unknown:
            for inner in unknown:
                if (columns.subassembly is not None or inner == outer + 1) and self.evidence.may_be_routes(
                    outer, inner
                ):
                    problem = (
                        f"columns {table.title(outer)} and {table.title(inner)} look like subassemblies and routes"
                    )
                    choice = column_choice(table, "route", inner, f"Routes are in {table.title(inner)}")
                    self.findings.ask(problem, None, [choice, ignore])
                    return
        if columns.subassembly is not None:
            self.findings.warn(f"column {table.title(columns.subassembly)} was ignored, as no column names routes")
            columns.subassembly = None

    def find_time(self) -> None:
        columns, evidence = self.columns, self.evidence
        if columns.times:
            columns.possible_times = columns.times
            return
        named = [column for column in self.unused(*TIMING) if evidence.timed(column) > 0] or self.unused(*TIMING)[:1]
        named = [column for column in named if not self._is_line_time(column)] or named
        numeric = [column for column in self.unused() if evidence.timed(column) >= 0.6]
        candidates = named
        if not any(self.kinds[column] == Heading.TIME and not self._is_line_time(column) for column in named):
            unknown = [c for c in numeric if self.kinds[c] == Heading.UNKNOWN and not evidence.counts_the_rest(c)]
            candidates = sorted(named + ([column for column in unknown if not evidence.counts_rows(column)] or unknown))
        if not candidates:
            if numeric:
                self.ask("no column is headed as the time; the numbers are in {}", "time", numeric)
            else:
                self.findings.fault("no column holds task times")
            return
        alike: dict[tuple[str, ...], int] = {}
        for column in candidates:
            alike.setdefault(tuple(row.at(column) for row in self.table.rows), column)
        columns.possible_times = list(alike.values())
        if len(alike) == 1:
            columns.time = candidates[0]
        else:
            self.ask("columns {} could each be the time", "time", columns.possible_times)

    def _is_line_time(self, column: int) -> bool:
        """The cycle time of the line, written once or copied down."""
        same = len(set(self.evidence.cells(column)) - {""}) == 1 and len(self.evidence.rows) > 1
        return same and bool(_LINE_TIME.search(fold(self.table.headings[column])))

    def find_name_and_unit(self) -> None:
        columns, evidence = self.columns, self.evidence
        if columns.name is None and self.options.name_column is None:
            wordy = [column for column in self.unused() if evidence.filled(column) and evidence.coded(column) < 0.5]
            tasks = [column for column in wordy if self.kinds[column] in NAMING]
            unknown = [c for c in wordy if self.kinds[c] == Heading.UNKNOWN and evidence.distinct(c) > 0.7]
            names = self.unused(Heading.NAME) + tasks + [column for column in unknown if evidence.timed(column) < 0.5]
            columns.name = names[0] if names else None
        if columns.unit is None and columns.time is not None:
            beside = [column for column in self.unused(Heading.UNKNOWN) if column == columns.time + 1]
            for column in self.unused(Heading.UNIT) + beside:
                units = [unit_named(cell) for cell in evidence.cells(column) if cell]
                if sum(map(bool, units)) * 2 > len(units):
                    columns.unit = column
                    return

    def report_guesses(self) -> None:
        guessed = [
            f"{self.table.title(column)} as the {role}"
            for role in ("task", "time", "predecessors", "successors")
            for column in self.columns.of(role)[:1]
            if not self.options.names(role) and self.kinds[column] in (Heading.UNKNOWN, Heading.OTHER)
        ]
        if guessed:
            self.findings.warn(f"columns were chosen by what they hold: {listed(guessed)}")

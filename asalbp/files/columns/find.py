"""Finding the columns: by the options, by their headings, and otherwise by what they hold."""

from asalbp.files.columns.evidence import Evidence
from asalbp.files.columns.links import find_arc_columns, find_link_columns
from asalbp.files.columns.roles import Columns, stated_columns
from asalbp.files.columns.routes import find_routes
from asalbp.files.columns.search import ColumnSearch
from asalbp.files.columns.tasks import find_ids, find_names, warn_of_other_tasks
from asalbp.files.columns.times import find_times
from asalbp.files.findings import Findings, listed
from asalbp.files.options import Options
from asalbp.files.tables.headings import Heading
from asalbp.files.tables.table import Table


def find_columns(table: Table, options: Options, findings: Findings, *, arcs_elsewhere: bool = False) -> Columns:
    """`arcs_elsewhere` says that the user has named another sheet or file for the arcs."""
    columns = stated_columns(table, options, findings)
    search = ColumnSearch(table, Evidence(table), columns, options, findings)
    find_arc_columns(search)
    find_ids(search)
    if columns.task is not None or columns.count_from is not None:
        find_routes(search)
        find_link_columns(search, by_content=not arcs_elsewhere)
        find_times(search)
        find_names(search)
        warn_of_other_tasks(search)
        _report_guesses(search)
    return columns


def _report_guesses(search: ColumnSearch) -> None:
    table = search.table
    guessed = [
        f"{table.title(column)} as the {role}"
        for role in ("task", "time", "predecessors", "successors", "unit")
        for column in search.columns.of(role)[:1]
        if not search.options.names(role) and table.kinds[column] in (Heading.UNKNOWN, Heading.OTHER)
        if not (role == "time" and search.columns.time_is_explained)
    ]
    if guessed:
        search.findings.warn(f"columns were chosen by what they hold: {listed(guessed)}")

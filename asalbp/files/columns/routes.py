"""Finding the columns of subassemblies and routes."""

from asalbp.files.cells.words import means_common
from asalbp.files.columns.roles import column_choice
from asalbp.files.columns.search import ColumnSearch
from asalbp.files.findings import Choice
from asalbp.files.options import NONE
from asalbp.files.tables.headings import Heading

_NO_ROUTES = Choice("There are no alternative routes", "route_column", NONE)


def find_routes(search: ColumnSearch) -> None:
    table, columns, options = search.table, search.columns, search.options
    for role, kind in (("subassembly", Heading.SUBASSEMBLY), ("route", Heading.ROUTE)):
        named = [column for column in search.unused(kind) if any(row.at(column) for row in table.rows)]
        if not options.names(role) and not columns.of(role) and named:
            columns.add(role, named[0])
            if role == "route" and len(named) > 1:
                search.ask("could each name the routes", role, named)
    if columns.route is not None and columns.subassembly is None and not options.names("subassembly"):
        _find_subassemblies(search, columns.route)
    elif columns.route is None and not options.names("route") and _ask_about_unnamed_routes(search):
        return
    if columns.route is None and not table.is_instance:
        columns.subassembly = None  # mere groups of tasks


def _find_subassemblies(search: ColumnSearch, route: int) -> None:
    table = search.table
    if len({cell for row in table.rows if not means_common(cell := row.at(route))}) < 2:
        search.columns.route = None
        return
    groups = [column for column in search.unused() if search.evidence.may_be_routes(column, route)]
    if len(groups) == 1:
        search.columns.subassembly = groups[0]
        search.findings.warn(f"column {table.title(groups[0])} was read as the subassemblies", None, [_NO_ROUTES])
        return
    choices = [column_choice(table, "subassembly", c, f"Subassemblies are in {table.title(c)}") for c in groups]
    one = Choice("They are the alternatives of one subassembly", "subassembly_column", NONE)
    problem = f"column {table.title(route)} names routes, but no column names their subassemblies"
    search.findings.ask(problem, None, [*choices, one, _NO_ROUTES])


def _ask_about_unnamed_routes(search: ColumnSearch) -> bool:
    table, known = search.table, search.columns.of("subassembly")
    kinds = (Heading.UNKNOWN, Heading.OTHER, Heading.NAME) if known else (Heading.UNKNOWN,)
    unknown = [column for column in search.unused(*kinds) if search.evidence.timed(column) < 0.9][:20]
    for outer in known or unknown:
        for inner in unknown:
            if (known or inner == outer + 1) and search.evidence.may_be_routes(outer, inner):
                problem = f"columns {search.titles([outer, inner])} look like subassemblies and routes"
                choice = column_choice(table, "route", inner, f"Routes are in {table.title(inner)}")
                search.findings.ask(problem, None, [choice, _NO_ROUTES])
                return True
    return False

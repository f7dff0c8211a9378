"""How large a file may be. The limits of the graph itself are in sgraph.py."""

from asalbp.domain.sgraph import MAX_ARCS, MAX_NODES, MAX_TASKS

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 200 * MEGABYTE
MAX_ROWS = MAX_ARCS + MAX_NODES + 1_000  # a task table, with a table of arcs below it
MAX_CELLS = 3_000_000
MAX_COLUMNS = 16_384

TASK_LIMIT = f"the limit is {MAX_TASKS:,} tasks ({MAX_NODES:,} rows with routes)"
TOO_MANY_CELLS = f"has more than {MAX_ROWS:,} filled rows, {MAX_COLUMNS:,} columns or {MAX_CELLS:,} cells; {TASK_LIMIT}"

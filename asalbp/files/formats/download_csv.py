"""CSV downloads in which no text is ever a formula."""

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

# Where lists are separated by semicolons, a spreadsheet starts a new cell at each one, even inside quotes.
_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@])")


def safe_csv(table: "pd.DataFrame") -> bytes:
    """The table without its index, in UTF-8 with the byte-order mark that Excel needs. Numbers stay numbers."""
    defused = table.astype(object).map(_defuse).rename(columns=_defuse)
    return defused.to_csv(index=False, lineterminator="\r\n").encode("utf-8-sig", errors="replace")


def _defuse(value: object) -> object:
    return _FORMULA_START.sub(r"\1'", value) if isinstance(value, str) else value

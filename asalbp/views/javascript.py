"""Joins our JavaScript modules into one, as a component or a self-contained page needs, with no build step."""

import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[^"]+)";\n', re.MULTILINE)
NAMED_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


@cache
def bundle(entry: Path) -> str:
    """The module after all that it imports. The modules share one scope, so top-level names must differ."""
    sources: dict[Path, str] = {}
    imports: dict[Path, list[Path]] = {}
    waiting = [entry.resolve()]
    while waiting:
        path = waiting.pop()
        if path not in sources:
            sources[path] = path.read_text(encoding="utf-8")
            imports[path] = [(path.parent / name).resolve() for name in IMPORT.findall(sources[path])]
            waiting += imports[path]
    order = TopologicalSorter(imports).static_order()
    return "\n".join(NAMED_EXPORT.sub("", IMPORT.sub("", sources[path])) for path in order)

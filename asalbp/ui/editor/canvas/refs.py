"""How the canvas names a shape.

A ref is ["task", id, route], ["route", subassembly, route], ["subassembly", name], or a line: "arc", "together" or
"apart", and then the id and route of each end. An arc to or from a box has those four words for each of its members.
"""

from asalbp.domain.sgraph import Arc, NodeKey
from asalbp.errors import InputError
from asalbp.project import RouteKey
from asalbp.project.edits.parts import Part, Selection

Ref = list[str]

_LINES = ("arc", "together", "apart")


def ref_of(part: Part) -> Ref:
    if isinstance(part, RouteKey):
        return ["route", part.subassembly, part.route]
    return ["subassembly", part] if isinstance(part, str) else ["task", *part]


def to_selection(refs: list[Ref]) -> Selection:
    lines = (tuple(ends for ref in refs if ref[:1] == [kind] for ends in to_arcs(ref)) for kind in _LINES)
    return Selection(tuple(to_part(ref) for ref in refs if not _is_line(ref)), *lines)


def to_arcs(ref: Ref) -> list[Arc]:
    if not _is_line(ref):
        raise InputError("that can only be done to an arc")
    return [(NodeKey(*ref[at : at + 2]), NodeKey(*ref[at + 2 : at + 4])) for at in range(1, len(ref) - 3, 4)]


def to_part(ref: Ref) -> Part:
    return to_key(ref) if ref[:1] == ["task"] else to_box(ref)


def to_key(ref: Ref) -> NodeKey:
    match ref:
        case ["task", task, route]:
            return NodeKey(task, route)
    raise InputError("that can only be done to a task")


def to_keys(refs: list[Ref]) -> list[NodeKey]:
    return list(dict.fromkeys(map(to_key, refs)))


def to_box(ref: Ref) -> RouteKey | str:
    match ref:
        case ["route", subassembly, route]:
            return RouteKey(subassembly, route)
        case ["subassembly", name]:
            return name
    raise InputError("that can only be done to a box")


def to_home(ref: Ref | None) -> RouteKey | None:
    box = to_box(ref) if ref else None
    if isinstance(box, str):
        raise InputError("a task goes in one of the routes of a subassembly")
    return box


def _is_line(ref: Ref) -> bool:
    return len(ref) >= 5 and ref[0] in _LINES

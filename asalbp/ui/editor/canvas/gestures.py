"""What the canvas reports, and the edit that each report stands for.

A ref names a shape: ["task", id, route], ["route", subassembly, route], ["subassembly", name], or
["arc", id, route, id, route].
"""

from dataclasses import replace

from msgspec import Struct

from asalbp.domain.sgraph import Node, NodeKey
from asalbp.domain.times import to_time
from asalbp.errors import InputError
from asalbp.project import Point, Project, RouteKey
from asalbp.project.edits import arcs, boxes, clipboard, tasks
from asalbp.project.edits.parts import Part, Selection, housed
from asalbp.project.layout.tidy import tidy

Ref = list[str]


class Report(Struct, tag_field="kind", tag=True, rename="camel"):
    pass


class AddTask(Report):
    task: str
    time: str
    name: str
    position: Point
    home: Ref | None = None
    after: Ref | None = None


class ChangeTask(Report):
    ref: Ref
    task: str
    time: str
    name: str


class Connect(Report):
    source: Ref
    target: Ref


class Move(Report):
    refs: list[Ref]
    by: Point


class MoveInto(Report):
    refs: list[Ref]
    by: Point
    home: Ref | None


class Delete(Report):
    refs: list[Ref]
    keep_order: bool = False


class MakeAlternatives(Report):
    refs: list[Ref]
    subassembly: str
    route: str


class AddRoute(Report):
    subassembly: str
    route: str
    copy_of: str | None = None


class Rename(Report):
    ref: Ref
    name: str


class Dissolve(Report):
    ref: Ref


class Paste(Report):
    centre: Point
    home: Ref | None = None


class Tidy(Report):
    pass


class Copy(Report):
    refs: list[Ref]


class Undo(Report):
    pass


class Redo(Report):
    pass


Edit = (
    AddTask
    | ChangeTask
    | Connect
    | Move
    | MoveInto
    | Delete
    | MakeAlternatives
    | AddRoute
    | Rename
    | Dissolve
    | Paste
    | Tidy
)
Gesture = Edit | Copy | Undo | Redo


def edited(project: Project, edit: Edit, copied: Project) -> Project:
    match edit:
        case AddTask():
            node = housed(Node(edit.task, to_time(edit.time), name=edit.name), _home(edit.home))
            return tasks.add_task(project, node, edit.position, _part(edit.after) if edit.after else None)
        case ChangeTask():
            return tasks.change_task(project, _key(edit.ref), task=edit.task, time=to_time(edit.time), name=edit.name)
        case Connect():
            return arcs.connect(project, _part(edit.source), _part(edit.target))
        case Move():
            return tasks.move(project, selection(edit.refs), *edit.by)
        case MoveInto():
            return tasks.move_into(project, list(map(_key, edit.refs)), _home(edit.home), *edit.by)
        case Delete():
            return tasks.delete(project, selection(edit.refs), edit.keep_order)
        case MakeAlternatives():
            return boxes.make_alternatives(project, list(map(_key, edit.refs)), edit.subassembly, edit.route)
        case AddRoute():
            return boxes.add_route(project, edit.subassembly, edit.route, edit.copy_of)
        case Rename():
            return boxes.rename(project, _box(edit.ref), edit.name)
        case Dissolve():
            return boxes.dissolve(project, _box(edit.ref))
        case Paste():
            return clipboard.paste(project, copied, edit.centre, _home(edit.home))
        case Tidy():
            return replace(project, positions=tidy(project.graph))


def selection(refs: list[Ref]) -> Selection:
    joins = ((NodeKey(*ref[1:3]), NodeKey(*ref[3:])) for ref in refs if _is_arc(ref))
    return Selection(tuple(_part(ref) for ref in refs if not _is_arc(ref)), tuple(joins))


def ref_of(part: Part) -> Ref:
    if isinstance(part, RouteKey):
        return ["route", part.subassembly, part.route]
    return ["subassembly", part] if isinstance(part, str) else ["task", *part]


def _is_arc(ref: Ref) -> bool:
    return len(ref) == 5 and ref[0] == "arc"


def _part(ref: Ref) -> Part:
    return _key(ref) if ref[:1] == ["task"] else _box(ref)


def _key(ref: Ref) -> NodeKey:
    match ref:
        case ["task", task, route]:
            return NodeKey(task, route)
    raise InputError("that can only be done to a task")


def _box(ref: Ref) -> RouteKey | str:
    match ref:
        case ["route", subassembly, route]:
            return RouteKey(subassembly, route)
        case ["subassembly", name]:
            return name
    raise InputError("that can only be done to a box")


def _home(ref: Ref | None) -> RouteKey | None:
    box = _box(ref) if ref else None
    if isinstance(box, str):
        raise InputError("a task goes in one of the routes of a subassembly")
    return box

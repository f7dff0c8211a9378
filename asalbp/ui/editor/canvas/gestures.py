"""What the canvas reports, and the edit that each report stands for. Shapes are named as in refs.py."""

from dataclasses import replace

from msgspec import Struct

from asalbp.domain.sgraph import Node
from asalbp.domain.times import to_time
from asalbp.project import Point, Project, doubts
from asalbp.project.edits import arcs, boxes, clipboard, order, restrictions, tasks
from asalbp.project.edits.parts import housed
from asalbp.project.layout.tidy import tidy
from asalbp.ui.editor.canvas.cells import Cells, with_cells
from asalbp.ui.editor.canvas.refs import Ref, to_arcs, to_box, to_home, to_key, to_keys, to_part, to_selection


class Report(Struct, tag_field="kind", tag=True, rename="camel"):
    pass


class AddTask(Report):
    task: str
    time: str
    name: str
    position: Point
    home: Ref | None = None
    after: Ref | None = None
    cells: Cells = {}


class ChangeTask(Report):
    ref: Ref
    task: str
    name: str
    time: str | None = None  # None where each product model has its own
    cells: Cells = {}


class SetCells(Report):
    refs: list[Ref]
    cells: Cells


class KeepTogether(Report):
    refs: list[Ref]


class KeepApart(Report):
    refs: list[Ref]


class Unrestrict(Report):
    refs: list[Ref]


class Connect(Report):
    source: Ref
    target: Ref


class Swap(Report):
    source: Ref
    target: Ref


class Slide(Report):
    ref: Ref
    past: list[Ref]


class Insert(Report):
    ref: Ref
    arc: Ref
    by: Point
    home: Ref | None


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


class Collapse(Report):
    subassembly: str
    collapsed: bool


class Paste(Report):
    centre: Point
    home: Ref | None = None


class Tidy(Report):
    pass


class Mend(Report):
    key: str
    label: str


class Dismiss(Report):
    key: str


class Reopen(Report):
    pass


class Copy(Report):
    refs: list[Ref]


class Undo(Report):
    pass


class Redo(Report):
    pass


TaskEdit = AddTask | ChangeTask | SetCells | KeepTogether | KeepApart | Unrestrict | Move | MoveInto | Delete
OrderEdit = Connect | Swap | Slide | Insert
BoxEdit = MakeAlternatives | AddRoute | Rename | Dissolve | Collapse
Edit = TaskEdit | OrderEdit | BoxEdit | Paste | Tidy | Mend | Dismiss | Reopen
Gesture = Edit | Copy | Undo | Redo


def edited(project: Project, edit: Edit, copied: Project) -> Project:
    match edit:
        case AddTask():
            node = housed(Node(edit.task, to_time(edit.time), name=edit.name), to_home(edit.home))
            added = tasks.add_task(project, node, edit.position, to_part(edit.after) if edit.after else None)
            return with_cells(added, [node.key], edit.cells)
        case ChangeTask():
            key = to_key(edit.ref)
            time = {} if edit.time is None else {"time": to_time(edit.time)}
            changed = tasks.change_task(project, key, task=edit.task, name=edit.name, **time)
            return with_cells(changed, [key._replace(task=edit.task)], edit.cells)
        case SetCells():
            return with_cells(project, to_keys(edit.refs), edit.cells)
        case KeepTogether():
            return restrictions.keep_together(project, to_keys(edit.refs))
        case KeepApart():
            return restrictions.keep_apart(project, to_keys(edit.refs))
        case Unrestrict():
            return restrictions.unrestrict(project, to_keys(edit.refs))
        case Connect():
            return arcs.connect(project, to_part(edit.source), to_part(edit.target))
        case Swap():
            return order.swap(project, to_part(edit.source), to_part(edit.target))
        case Slide():
            return order.slide(project, to_key(edit.ref), to_keys(edit.past))
        case Insert():
            return order.insert(project, to_key(edit.ref), to_arcs(edit.arc), to_home(edit.home), edit.by)
        case Move():
            return tasks.move(project, to_selection(edit.refs), *edit.by)
        case MoveInto():
            return tasks.move_into(project, to_keys(edit.refs), to_home(edit.home), *edit.by)
        case Delete():
            return tasks.delete(project, to_selection(edit.refs), edit.keep_order)
        case MakeAlternatives():
            return boxes.make_alternatives(project, to_keys(edit.refs), edit.subassembly, edit.route)
        case AddRoute():
            return boxes.add_route(project, edit.subassembly, edit.route, edit.copy_of)
        case Rename():
            return boxes.rename(project, to_box(edit.ref), edit.name)
        case Dissolve():
            return boxes.dissolve(project, to_box(edit.ref))
        case Collapse():
            return boxes.set_collapsed(project, edit.subassembly, edit.collapsed)
        case Paste():
            return clipboard.paste(project, copied, edit.centre, to_home(edit.home))
        case Tidy():
            return replace(project, positions=tidy(project.graph, project.collapsed))
        case Mend():
            return doubts.mend(project, edit.key, edit.label)
        case Dismiss():
            return doubts.dismiss(project, edit.key)
        case Reopen():
            return doubts.reopen(project)

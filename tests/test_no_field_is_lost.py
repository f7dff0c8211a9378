"""Every field outlasts every way that a project can go. The fields are found by reflection, so new ones are too."""

import random
from dataclasses import MISSING, fields, replace

import pytest

import asalbp
from asalbp.analysis import units
from asalbp.domain.sgraph import PAIR_FIELDS, Node, NodeKey, SGraph
from asalbp.files.formats import project_file
from asalbp.files.formats.instance_csv import to_csv
from asalbp.project import Project, RouteKey
from asalbp.project.edits import arcs, boxes, clipboard, columns, tasks
from asalbp.project.edits.parts import Selection
from asalbp.project.history import History
from asalbp.project.layout.tidy import laid_out
from tests.ui.table import Table
from tests.whole_project import random_whole_project

FIRST, LEFT, LAST, NEW = NodeKey("first"), NodeKey("z", "Left"), NodeKey("last"), NodeKey("new")


@pytest.fixture(scope="module")
def projects():
    return [random_whole_project(random.Random(seed)) for seed in range(20)]


def differing(one, other):
    return {each.name for each in fields(one) if getattr(one, each.name) != getattr(other, each.name)}


def lost(before, after):
    """The names of the fields that differ, in the project, its settings, its graph and its nodes."""
    old, new = before.graph, after.graph
    nodes = (differing(node, new.node[key]) if key in new.node else {"task"} for key, node in old.node.items())
    names = differing(before, after).union(differing(before.settings, after.settings), differing(old, new), *nodes)
    return names - {"graph", "settings"}


def in_table(project, *changes):
    """Each change is the id of a task, and the new cells of its first row."""
    table = Table(project)
    for task, cells in changes:
        table.edit({table.column("task").index(task): cells})
    return table.project


def without_new_row(project):
    table = Table(project)
    return table.edit(deleted=[table.column("task").index("new")]).project


# Each is an edit, and the edit that takes it back.
EDITS = {
    "move": (
        lambda project: tasks.move(project, Selection((LEFT,)), 8, 8),
        lambda project: tasks.move(project, Selection((LEFT,)), -8, -8),
    ),
    "change a name": (
        lambda project: tasks.change_task(project, LEFT, name="Other"),
        lambda project: tasks.change_task(project, LEFT, name="Fit cover"),
    ),
    "change an id": (
        lambda project: tasks.change_task(project, LAST, task="new"),
        lambda project: tasks.change_task(project, NEW, task="last"),
    ),
    "add a task": (
        lambda project: tasks.add_task(project, Node("new", 1), (0, 0), after=LAST),
        lambda project: tasks.delete(project, Selection((NEW,))),
    ),
    "draw an arc": (
        lambda project: arcs.connect(project, FIRST, LAST),
        lambda project: tasks.delete(project, Selection(arcs=((FIRST, LAST),))),
    ),
    "drag into a route": (
        lambda project: tasks.move_into(project, [LAST], RouteKey("Z", "Left"), 0, 0),
        lambda project: tasks.move_into(project, [NodeKey("last", "Left")], None, 0, 0),
    ),
    "make alternatives": (
        lambda project: boxes.make_alternatives(project, [FIRST], "Y", "Only"),
        lambda project: boxes.dissolve(project, "Y"),
    ),
    "copy a route": (
        lambda project: boxes.add_route(project, "Z", "Third", "Left"),
        lambda project: tasks.delete(project, Selection((RouteKey("Z", "Third"),))),
    ),
    "rename a route": (
        lambda project: boxes.rename(project, RouteKey("Z", "Left"), "Port"),
        lambda project: boxes.rename(project, RouteKey("Z", "Port"), "Left"),
    ),
    "rename a subassembly": (
        lambda project: boxes.rename(project, "Z", "Y"),
        lambda project: boxes.rename(project, "Y", "Z"),
    ),
    "rename a measure": (
        lambda project: columns.rename_measure(project, "Space", "Shelf"),
        lambda project: columns.rename_measure(project, "Shelf", "Space"),
    ),
    "add a product model": (
        lambda project: columns.add_models(project, "Sport"),
        lambda project: columns.remove_model(project, "Sport"),
    ),
    "relabel the unit": (
        lambda project: units.relabelled(project, "h"),
        lambda project: units.relabelled(project, "s"),
    ),
    "convert the unit": (
        lambda project: units.converted(project, "min"),
        lambda project: units.converted(project, "s"),
    ),
    "type a time": (
        lambda project: in_table(project, ("z", {"time:Top": "9"})),
        lambda project: in_table(project, ("z", {"time:Top": "7.3"})),
    ),
    "type a fault": (
        lambda project: in_table(project, ("z", {"max_copies": "many"})),
        lambda project: in_table(project, ("z", {"max_copies": "2"})),
    ),
    "type an id": (
        lambda project: in_table(project, ("last", {"task": "new"})),
        lambda project: in_table(project, ("new", {"task": "last"})),
    ),
    "type a route": (
        lambda project: in_table(project, ("z", {"route": "Port"})),
        lambda project: in_table(project, ("z", {"route": "Left"})),
    ),
    "type a row": (
        lambda project: Table(project).edit(added=[{"task": "new", "time:Top": "1", "apart_from": "z"}]).project,
        without_new_row,
    ),
}


def test_the_generator_leaves_no_field_at_its_default(projects):
    for project in projects:
        questions = [scenario.question for scenario in project.scenarios]
        for values in (
            [project],
            [project.settings],
            [project.graph],
            project.graph.nodes,
            questions,
            project.faulty_rows,
        ):
            for each in fields(values[0]):
                default = each.default if each.default_factory is MISSING else each.default_factory()
                assert any(getattr(value, each.name) != default for value in values), f"give {each.name} a value"


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_and_its_opposite_lose_nothing(projects, name):
    edit, opposite = EDITS[name]
    for project in projects:
        edited = edit(project)
        assert edited != project
        assert lost(project, back := opposite(edited)) <= {"positions"}
        assert back.positions.keys() == project.positions.keys()


@pytest.mark.parametrize("name", [*EDITS, "delete all"])
def test_undo_and_redo_lose_nothing(projects, name):
    for project in projects[:5]:
        everything = Selection((*project.graph.node, *project.graph.routes))
        edited = EDITS[name][0](project) if name in EDITS else tasks.delete(project, everything)
        undone = History(project).record(edited).undo()
        assert (lost(project, undone.present), lost(edited, undone.redo().present)) == (set(), set())


def test_a_paste_has_all_of_the_nodes_and_pairs_and_harms_nothing(projects):
    for project in projects:
        old = project.graph
        pasted = clipboard.paste(project, clipboard.copy(project, Selection((*old.node, *old.routes))), (0, 0))
        assert lost(project, pasted) <= {"nodes", "subassemblies", "positions", "collapsed", *PAIR_FIELDS}
        assert pasted.collapsed == {"W", "W 2"}
        twin = dict(zip(old.node, pasted.graph.nodes[len(old.nodes) :], strict=True))
        assert all(differing(old.node[key], twin[key]) <= {"task", "subassembly"} for key in twin)
        for name in PAIR_FIELDS:
            pairs = getattr(old, name)
            assert getattr(pasted.graph, name) == (*pairs, *((twin[one].key, twin[two].key) for one, two in pairs))


def test_the_table_shows_every_field_of_a_node_and_every_pair(projects):
    for project in projects:
        graph = replace(project.graph, station_names={}, omissions=())
        empty = SGraph(unit=graph.unit, measures=graph.measures, models=graph.models)
        retyped = Table(Project(empty)).edit(added=Table(Project(graph)).rows()).project.graph
        # Routes are in the order of their rows, and an empty one has the last.
        assert lost(Project(graph), Project(retyped)) <= {"subassemblies"}
        assert retyped.routes == graph.routes


def test_the_csv_loses_nothing_of_the_graph_but_the_notes_on_its_first_file(projects, tmp_path):
    for project in projects:
        (path := tmp_path / "graph.csv").write_text(to_csv(project.graph), encoding="utf-8")
        graph = asalbp.read(path)
        # Rows move up where the order of the routes needs it.
        in_order = replace(graph, nodes=tuple(graph.node[key] for key in project.graph.node))
        assert (len(graph.nodes), lost(project, replace(project, graph=in_order))) == (
            len(in_order.nodes),
            {"omissions"},
        )


def test_an_encoder_that_remembers_writes_the_same_files_as_a_new_one(projects):
    encoder, plain = project_file.Encoder(), laid_out(Project(SGraph((Node("1", 1),))))
    for project in (projects[0], *(edit(projects[0]) for edit, _ in EDITS.values()), plain, plain, projects[1]):
        assert encoder.dumps(project) == encoder.dumps(project) == project_file.dumps(project)


def test_the_project_file_loses_nothing(projects):
    for project in projects:
        assert lost(project, laid_out(project_file.loads(project_file.dumps(project)))) == set()

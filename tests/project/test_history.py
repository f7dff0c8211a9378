from dataclasses import replace

from asalbp.project import Project, Settings
from asalbp.project.history import History


def test_a_hundred_steps_can_be_undone_and_no_more_are_kept():
    history = History()
    for number in range(1, 151):
        history = history.record(Project(title=str(number)))
    for _ in range(120):
        history = history.undo()
    assert history.present.title == "50"


def test_a_new_edit_ends_redo_and_an_edit_that_changes_nothing_is_no_step():
    undone = History().record(Project(title="a")).undo()
    assert undone.record(Project()).redo().present.title == "a"
    assert undone.record(Project(title="b")).redo().present.title == "b"


def test_undoing_an_edit_keeps_the_settings_and_undoing_an_opening_restores_them():
    first, second = Project(title="a", settings=Settings(stations=1)), Project(title="b", settings=Settings(stations=2))
    history = History(first).record(second, whole=True).record(replace(second, title="c"))
    history = replace(history, present=replace(history.present, settings=Settings(stations=3)))
    assert history.undo().present == Project(title="b", settings=Settings(stations=3))
    assert history.undo().undo().present == first

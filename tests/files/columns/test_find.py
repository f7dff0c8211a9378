import pytest

from tests.files.reading import FAN, IDS, NAME, answers, fan, fan_shape, load, said, shape, text, xlsx

LETTER = dict(zip(IDS, "ABCDEFGHIJK", strict=True)).get
CODE = "OP-{:03}".format


def count(task):
    return IDS.index(task) + 1


@pytest.mark.parametrize(
    "header",
    [
        "Task,Description,Time,Predecessors",
        "TASK_ID,TASK_NAME,TASK_TIME,IMMEDIATE_PREDECESSORS",
        "taskId,taskName,durationSec,dependsOn",
        "#,Activity,Duration,Depends on",
        "S.No,Operation,SMV,Preceded by",
        "Op No.,Operation description,Std time,Predecessor op no.",
        "Element no,Work element,Te (s),Must be preceded by",
        "Step,What,Seconds,Prerequisites",
        "ID,Task Name,Processing time,Pred.",
        "Task,Name,Cycle time (s),Precedence",
        "Task number,Task,Task time,Task that must precede",
        "Task,Name,Performance time,Task must follow task listed below",
        "Node,Label,t,P",
        "Nº,Actividad,Duración,Precedencia",
        "Número de tarea,Nombre de la tarea,Tiempo estándar,Tareas precedentes",
        "Tarefa,Descrição,Tempo padrão,Precedência",
        "Código,Operação,Duração,Antecessoras",
        "Vorgang,Bezeichnung,Vorgabezeit,Vorgänger",
        "Lfd. Nr.,Arbeitsgang,Dauer [s],direkte Vorgaenger",
        "Arbeitsgangnummer,Tätigkeit,Taktzeit,Vorgänger-Nr.",
        "Tâche,Désignation,Durée,Antériorités",
        "N°,Opération,Temps opératoire,Tâches précédentes",
    ],
)
def test_usual_headings(header):
    reading = load([header.split(","), *fan("intp")])
    assert shape(reading) == fan_shape()
    assert reading.project.graph.nodes[1].name == "Fit motor"


@pytest.mark.parametrize(
    "heading", ["Successors", "Immediate followers", "Next task", "Precedes", "Sucesoras", "Nachfolger", "Successeurs"]
)
def test_successors(heading):
    reading = load([["Task", "Time", heading], *fan("its", none="-")])
    assert shape(reading) == fan_shape()
    assert not reading.findings.items


@pytest.mark.parametrize("id", [str, LETTER, CODE, NAME.get])
@pytest.mark.parametrize("columns", ["itp", "ipt", "pti", "tip", "its", "itps"])
@pytest.mark.parametrize("header", [[], ["Zadanie", "Czas", "Kolumna", "Inna"]])
def test_columns_are_found_by_what_they_hold(header, columns, id):
    reading = load(text([header[: len(columns)], *fan(columns, id, none="-")], "\t"))
    assert shape(reading) == fan_shape(id)
    assert "chosen by what they hold" in " ".join(said(reading, "warning"))


@pytest.mark.parametrize("columns", ["intp", "nitp", "inpt"])
@pytest.mark.parametrize("id", [str, CODE])
def test_names_beside_ids_with_no_header(columns, id):
    reading = load(fan(columns, id))
    assert shape(reading) == fan_shape(id)
    assert reading.project.graph.nodes[0].name == "Seat base on jig"


@pytest.mark.parametrize("heading", ["No.", "", "Index", "ID"])
def test_a_row_count_is_not_the_id(heading):
    assert shape(load([[heading, "Task", "Time", "Predecessors"], *fan([count, *"itp"])])) == fan_shape()


def test_a_row_count_that_the_links_also_fit_loses_to_the_task_column():
    assert shape(load(",task,time,pred\n0,1,5,\n1,2,6,1\n2,3,7,2\n"))[1] == {("1", "2"), ("2", "3")}


def test_links_may_name_the_tasks_rather_than_number_them():
    rows = [[task, *row] for task, row in zip(IDS, fan(id=NAME.get), strict=True)]
    assert shape(load([["ID", "Task", "Time", "Predecessors"], *rows])) == fan_shape(NAME.get)


def test_two_id_columns_that_both_fit_are_a_question():
    reading = load("No,Code,Time,Predecessors\n1,2,5,\n2,1,6,\n3,3,7,1\n")
    assert answers(reading) == [{"task_column": "No"}, {"task_column": "Code"}]


@pytest.mark.parametrize(
    "other",
    ["Std dev", "Cost", "Operators", "Cumulative time", "Station", "No. of predecessors", "Weight", "Xyz", "Takt time"],
)
def test_other_numbers_do_not_rival_a_time_column(other):
    value = (lambda task: 60) if other == "Takt time" else (lambda task: task % 3)
    assert shape(load([["Task", other, "Time", "Predecessors"], *fan(["i", value, "t", "p"])])) == fan_shape()


@pytest.mark.parametrize(
    "pair",
    [("Observed time", "Standard time"), ("TA", "SAM"), ("TE", "GSD"), ("Süre", "Maliyet"), ("Time A", "Time B")],
)
def test_two_possible_times_are_a_question(pair):
    rows = [["Task", *pair, "Predecessors"], *fan(["i", "t", lambda task: task + 0.5, "p"])]
    assert answers(load(rows)) == [*({"time_column": name} for name in pair), {"model_columns": list(pair)}]
    for name in (pair[0], pair[0].lower(), "B", "2", 2):
        assert shape(load(rows, time_column=name)) == fan_shape()


def test_a_copy_of_the_time_column_is_no_question():
    assert shape(load([["Task", "Time", "Duration", "Predecessors"], *fan("ittp")])) == fan_shape()


def test_an_empty_time_column_is_not_replaced_by_other_numbers():
    reading = load([["Task", "Time", "Xyz", "Predecessors"], *fan("i_tp")])
    assert len(said(reading, "fault")) == len(FAN)


def test_small_times_that_look_like_ids():
    assert shape(load("1 3 0\n2 1 1\n3 2 1\n4 2 3\n")) == (
        {"1": 3, "2": 1, "3": 2, "4": 2},
        {("1", "2"), ("1", "3"), ("3", "4")},
    )
    assert load("1 3 0\n2 0 1\n3 2 1\n4 2 3\n").project is None
    assert shape(load("1 3\n2 0\n3 2\n"))[1] == set()


@pytest.mark.parametrize("header", [["Pred 1", "Pred 2"], ["Predecessors", ""], ["Öncül 1", "Öncül 2"], None])
def test_a_list_spread_over_columns(header):
    rows = [[task, seconds, *before] for task, _, seconds, before in FAN]
    assert shape(load(xlsx([["Task", "Time", *header], *rows] if header else rows))) == fan_shape()


def test_a_headless_column_beside_the_links_is_not_always_more_of_them():
    assert (
        shape(load([["Task", "Time", "Predecessors", ""], *fan([*"itp", lambda task: 1 + task // 4])])) == fan_shape()
    )


def test_predecessors_and_successors_that_disagree_are_both_kept():
    reading = load("Task,Time,Predecessors,Successors\nA,1,,B\nB,2,A,\nC,3,B,\n")
    assert shape(reading)[1] == {("A", "B"), ("B", "C")}
    assert "disagree in row 4" in said(reading, "warning")[0]


def test_a_direction_that_nothing_shows_is_a_question():
    rows = "Task,Time,Xyz\nA,1,B\nB,2,\nC,3,B\n"
    assert answers(load(rows))[:2] == [{"predecessors_column": "Xyz"}, {"successors_column": "Xyz"}]
    assert shape(load(rows, successors_column="Xyz"))[1] == {("A", "B"), ("C", "B")}
    assert shape(load(rows, predecessors_column="none"))[1] == set()


def test_precedence_that_points_forward_is_a_question():
    assert {"successors_column": "Precedence"} in answers(load([["Task", "Time", "Precedence"], *fan("its")]))


def test_a_mistyped_link_under_an_unknown_heading_is_a_fault():
    reading = load("Görev,Süre,Öncüller\n1,15,-\n2,16,1\n3,17,2\n4,18,33\n")
    assert said(reading, "fault") == ["row 5, cell C5: predecessor '33' is not a task of the table"]


def test_a_column_that_only_partly_names_tasks_is_not_passed_over_in_silence():
    reading = load("Görev,Süre,Öncüller\n1,15,-\n2,16,1\n3,17,22\n4,18,33\n")
    assert "could each be the time" in said(reading, "question")[0]
    assert "no arcs were read" in said(load("Task,Time,Xyz\nA,1,\nB,2,A\nC,3,BB\nD,4,CC\n"), "question")[0]


@pytest.mark.parametrize(
    ("options", "fault"),
    [
        ({"time_column": "Zeit"}, "there is no column 'Zeit'; the columns are 'Task' (A), 'Time' (B) and 'Pred' (C)"),
        ({"time_column": "A", "task_column": "A"}, "column 'Task' (A) was chosen for two purposes"),
        ({"time_column": "none"}, "a table needs a time column"),
    ],
)
def test_faulty_column_options(options, fault):
    assert said(load([["Task", "Time", "Pred"], *fan()], **options), "fault") == [fault]


@pytest.mark.parametrize(
    "rows",
    [
        [["Task", "Predecessors"], *fan("ip")],
        [["Task", "Name", "Predecessors"], *fan("inp")],
        [["Task", "Predecessors"], [1, ""], [2, 1], [3, 2]],
        [["From", "To"], [1, 2], [2, 3], [3, 4]],
    ],
)
def test_a_table_with_no_times_is_refused(rows):
    assert load(rows).project is None


@pytest.mark.parametrize("other", ["num_predecessors", "# Preds", "Next station", "Requires tool", "Dependency type"])
def test_headings_that_only_resemble_links(other):
    assert shape(load([["Task", "Time", other, "Predecessors"], *fan(["i", "t", lambda task: 1, "p"])])) == fan_shape()


def test_a_heading_that_the_links_contradict_is_a_warning():
    (warning,) = load([["Task", "Time", "Following"], *fan()]).findings.warnings
    (choice,) = warning.choices
    assert shape(load([["Task", "Time", "Following"], *fan()], **{choice.option: choice.value})) == fan_shape()


def test_a_count_before_each_list_is_no_predecessor():
    lines = (" ".join(map(str, [task, seconds, len(before), *before])) for task, _, seconds, before in FAN)
    assert shape(load("\n".join(lines))) == fan_shape()


def test_a_unit_marks_the_time_in_any_language():
    assert (
        shape(load([["No", "Süre (sn)", "Öncül", "İstasyon"], *fan([*"itp", lambda task: 1 + task // 4])]))
        == fan_shape()
    )

import pytest

from tests.files.reading import DATA, answers, load, said, shape, text, xlsx

HEADER = ["Task", "Time", "Predecessors", "Subassembly", "Route"]
FULL = [
    [1, 6, "", "", ""],
    [2, 6, 1, "Drive", "Belt"],
    [3, 4, 2, "Drive", "Belt"],
    [4, 4, 1, "Drive", "Direct"],
    [5, 5, 4, "Drive", "Direct"],
    [6, 4, "3;5", "", ""],
]
LABELS_ONCE = [FULL[0], FULL[1], [3, 4, 2], [4, 4, 1, "", "Direct"], [5, 5, 4], FULL[5]]
EXPECTED = shape(load([HEADER, *FULL]))


def test_merged_cells():
    reading = load(xlsx([HEADER, *LABELS_ONCE], merge=["D3:D6", "E3:E4", "E5:E6"]))
    assert shape(reading) == EXPECTED
    assert not reading.findings.items


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_merged_cells_in_other_workbooks(suffix):
    assert shape(load((DATA / f"merged-routes.{suffix}").read_bytes())) == EXPECTED


@pytest.mark.parametrize("header", [HEADER, ["No", "Time", "Pred", "Sub-assembly", "Alternative"]])
def test_merged_cells_saved_as_text_are_a_question(header):
    assert answers(load([header, *LABELS_ONCE])) == [{"blank_routes": "above"}, {"blank_routes": "common"}]
    marked = [header, *LABELS_ONCE[:5], [6, 4, "3;5", "-", "-"]]
    assert shape(load(marked, blank_routes="above")) == EXPECTED
    assert "3" in shape(load(marked, blank_routes="common"))[0]


def test_a_subassembly_named_once_over_its_routes():
    rows = [[*row[:3], "" if index > 1 else row[3], row[4]] for index, row in enumerate(FULL)]
    reading = load([HEADER, *rows])
    assert shape(reading) == EXPECTED
    assert "rows 4, 5 and 6" in said(reading, "warning")[0]


@pytest.mark.parametrize("common", [("-", "-"), ("", "0"), ("Common", ""), ("none", "all"), ("N/A", "N/A")])
def test_ways_to_say_common(common):
    assert shape(load([HEADER, *(row if row[3] else [*row[:3], *common] for row in FULL)])) == EXPECTED


@pytest.mark.parametrize("names", [("Subconjunto", "Ruta"), ("Baugruppe", "Variante"), ("Sous-ensemble", "Gamme")])
def test_headings_in_other_languages(names):
    assert shape(load([[*HEADER[:3], *names], *FULL])) == EXPECTED


@pytest.mark.parametrize("header", [[], ["Görev", "Süre", "Öncüller", "Grup", "Yol"], [*HEADER[:4], "Way"]])
def test_routes_under_no_known_heading_are_a_question(header):
    content, options = text([header, *FULL]), {}
    while not (reading := load(content, **options)).project:
        options |= answers(reading)[0]
    assert options
    assert shape(reading) == EXPECTED


def test_routes_with_no_subassembly_column_are_a_question():
    rows = [[*row[:3], row[4]] for row in (HEADER, *FULL)]
    assert answers(load(rows)) == [{"subassembly_column": "none"}, {"route_column": "none"}]
    assert shape(load(rows, subassembly_column="none")) == EXPECTED


def test_subassemblies_with_no_routes_are_mere_groups():
    reading = load([row[:4] for row in (HEADER, *FULL)])
    assert not reading.project.graph.subassemblies
    assert said(reading, "account") == [f"not used: column '{HEADER[3]}' (D)"]


def test_a_route_typed_in_another_case_is_the_same_route():
    reading = load([HEADER, *FULL[:2], [3, 4, 2, "drive.", "ＢＥＬＴ"], *FULL[3:]])
    assert shape(reading) == EXPECTED
    assert len(said(reading, "warning")) == 2


def test_routes_may_count_from_zero():
    graph = load([HEADER, [1, 5, "", "A", 0], [1, 6, "", "A", 1]]).project.graph
    assert graph.subassemblies == (("A", ("0", "1")),)


def test_half_a_home_is_a_fault():
    assert said(load([HEADER, [1, 5, "", "", "R"], [2, 5, "", "A", ""]]), "fault") == [
        "row 2, cell D2: route R has no subassembly",
        "row 3, cell E3: subassembly A is given with no route",
    ]


def test_a_task_merged_over_its_routes():
    rows = [HEADER, [1, 5, "", "A", "R"], ["", 6, "", "", "S"]]
    assert shape(load(xlsx(rows, merge=["A2:A3", "D2:D3"])))[0] == {"1@R": 5, "1@S": 6}

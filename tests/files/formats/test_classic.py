import pytest

from tests.files.reading import load, said, shape

IN2 = "3\r\n4\r\n5\r\n6\r\n1,2\r\n1,3\r\n-1,-1\r\n\r\nZeiten geändert\r\n2,3\r\n\x1a".encode("cp850")
ALB = """<number of tasks>
3

<cycle time>
10

<order strength>
0,667

<task times>
1 4
2 5
3 6

<precedence relations>
1,2
1,3

<end>"""
GRAPH = ({"1": 4, "2": 5, "3": 6}, {("1", "2"), ("1", "3")})


@pytest.mark.parametrize(("content", "name"), [(IN2, "A.IN2"), (IN2, "a.txt"), (ALB, "a.alb"), (ALB, "a.txt")])
def test_by_name_or_by_content(content, name):
    reading = load(content, name=name)
    assert shape(reading) == GRAPH
    assert not reading.findings.items


def test_in2_with_another_name_and_no_end_mark():
    reading = load("3\n4\n5\n6\n1,2\n1,3\n", name="a.txt")
    assert shape(reading) == GRAPH
    assert "cut short" in said(reading, "warning")[0]


def test_faults_of_in2():
    assert said(load("4\n4\nx\n-6\n1,2\n2,9\nabc\n2,1\n-1,-1", name="a.in2"), "fault") == [
        "row 1: 4 tasks are announced, but 3 times follow",
        "row 3: task 2: the time 'x' is not a number",
        "row 4: task 3: the time -6 is negative",
        "row 6: the arc 2,9 names task 9, which does not exist",
        "row 7: 'abc' is not an arc such as 1,2",
        "row 8: these tasks form a cycle: 1 → 2 → 1 (rows 5 and 8)",
    ]


def test_faults_of_alb():
    assert "3 tasks are announced, but 2 are listed" in said(load(ALB.replace("2 5\n", "")), "fault")[0]
    assert "<task times> is missing" in said(load(ALB.replace("<task times>", "<times>")), "fault")[0]


def test_a_file_cut_short_and_a_section_left_out_are_warnings():
    assert "cut short" in said(load("2\n4\n5\n1,2\n", name="a.in2"), "warning")[0]
    assert "cut short" in said(load(ALB.removesuffix("<end>")), "warning")[0]
    assert "<setup times>" in said(load(ALB.replace("<end>", "<setup times>\n2,3\n<end>")), "warning")[0]

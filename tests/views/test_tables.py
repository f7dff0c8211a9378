from asalbp.views.tables import route_table, station_table, task_table
from tests.lamp import AT_55, SCREWED
from tests.made_up import no_line


def test_stations():
    table = station_table(AT_55, SCREWED)
    assert list(table["Load"]) == [46, 52, 48, 54]
    assert list(table.iloc[0]) == [1, 46, 9, 46 / 55, "1; 3", "Fit weight into base; Mount lower arm"]


def test_tasks_are_in_working_order_with_their_place_in_the_cycle():
    table = task_table(AT_55, SCREWED)
    assert list(table["Task"]) == ["1", "3", "2", "4", "6", "7", "8", "9", "10", "11"]
    assert list(table.iloc[4]) == [2, "6", "Fit head bracket", 20, 32, 52, "Head", "Screwed"]


def test_routes():
    assert route_table(AT_55, SCREWED).to_numpy().tolist() == [
        ["Head", "Bonded", False, 1, 38],
        ["Head", "Screwed", True, 2, 42],
    ]


def test_no_line_gives_empty_tables():
    assert station_table(AT_55, no_line(3)).empty
    assert task_table(AT_55, no_line(3)).empty

import signal
import threading
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from asalbp.files.formats import project_file
from tests.browser.canvas import Canvas
from tests.browser.grid import NAME, PREDECESSORS, TASK, TIME, Grid


@pytest.fixture
def canvas(page, server_url):
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    yield Canvas.visit(page, server_url)
    assert errors == []


@pytest.fixture
def grid(canvas, page):
    return Grid(page)


@contextmanager
def slowed(server):
    """The server runs for a fifth of the time, so that its answers come late and in the middle of the typing."""
    done = threading.Event()

    def stutter():
        while not done.wait(0.06):
            server.process.send_signal(signal.SIGSTOP)
            done.wait(0.24)
            server.process.send_signal(signal.SIGCONT)

    thread = threading.Thread(target=stutter)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="the server is slowed with a signal")
def test_times_typed_down_the_table_all_arrive_on_a_slow_server_before_save_and_balance(grid, canvas, page, server):
    grid.click(0, TASK).paste("\n".join(f"{task}\t{20 + task}" for task in range(15))).settled()
    times = [str(time) for time in range(30, 45)]
    with slowed(server):
        grid.click(0, TIME)
        page.keyboard.type("\n".join(times), delay=40)
        saved = project_file.loads(canvas.download("Save"))
        assert [str(node.time) for node in saved.graph.nodes] == grid.column(TIME) == times
        grid.click(14, TIME).type("99")
        page.get_by_role("link", name="Balance").click()
    expect(page.get_by_role("spinbutton", name="Exact cycle time")).to_have_value("99")


def test_rows_are_typed_mended_and_undone_and_a_faulty_one_outlives_a_reload(grid, canvas, page):
    grid.click(0, TASK).type("a\t5\nb\tsoon\ta\nc\t2,5\ta 66\n")
    expect(grid.root).to_contain_text("Row 2, task b: the time 'soon' is not a number")
    grid.settled()  # the last row too must have reached the server, and its copy the browser
    page.wait_for_function("Object.values(localStorage).some((copy) => copy.includes('66') && copy.includes('2.5'))")
    page.reload()
    assert (grid.column(TIME), grid.column(PREDECESSORS)) == (["5", "soon", "2.5"], ["", "a", "a;66"])

    grid.root.get_by_role("button", name="2 cells to correct").click()
    grid.type("4\n").press("ArrowRight", "F2", "Backspace", "Backspace").type("b\n")
    expect(page.get_by_text("3 tasks · total work 11.5")).to_be_attached()
    expect(grid.root.get_by_text("to correct")).to_be_hidden()
    assert canvas.arcs() == ["a>b", "a>c", "b>c"]

    grid.press("Control+z", "Control+z", "Control+y")
    assert (grid.column(TIME), grid.column(PREDECESSORS)) == (["5", "4", "2.5"], ["", "a", "a;66"])


def test_ranges_are_copied_pasted_and_filled_and_rows_inserted_and_deleted(grid, canvas):
    grid.click(0, TASK).paste('a\t5\t\t\t\t=1+1\r\nb\t6\ta\t\t\t"<b>x</b>, ""y"""\r\nc\t7\tb\r\n')
    assert grid.column(NAME) == ["=1+1", '<b>x</b>, "y"']
    assert grid.click(0, NAME).press("Shift+ArrowDown").copy() == '\'=1+1\n<b>x</b>, "y"'
    assert grid.click(1, NAME).press("Control+v").column(NAME) == ["=1+1", "=1+1", '<b>x</b>, "y"']
    assert grid.click(0, TIME).press("Control+Shift+ArrowDown", "Control+d").column(TIME) == ["5"] * 3

    grid.click(1, TIME).press("Control+Enter").type("n\t1\ta\n")
    assert grid.column(TASK) == ["a", "n", "b", "c"]
    grid.root.get_by_role("rowheader", name="3", exact=True).click()
    assert grid.press("Delete").column(TASK) == ["a", "n", "c"]
    assert canvas.arcs() == ["a>n"]


def test_a_paste_with_headings_goes_to_the_importer(grid, page):
    grid.click(0, TASK).paste("Op\tDescription\tTime\tPreceded by\n10\tFit base\t5\t\n20\tFit lid\t6\t10")
    page.get_by_role("button", name="Import", exact=True).click()
    expect(grid.cell(1, NAME)).to_have_text("Fit lid")
    assert (grid.column(TASK), grid.column(PREDECESSORS)) == (["10", "20"], ["", "10"])


def test_a_column_appears_only_when_it_is_asked_for_or_used(grid, page):
    headings, plain = grid.root.get_by_role("columnheader"), ["Predecessors", "Subassembly", "Route", "Name"]
    grid.click(0, TASK).paste("a\t5\nb\t6")
    expect(headings).to_have_text(["Task", "Time", *plain])
    page.get_by_role("button", name="More columns").click()
    page.get_by_text("Apart from", exact=True).click()
    page.get_by_role("textbox", name="Add a model").fill("Basic, Top")
    page.keyboard.press("Enter")
    expect(headings).to_have_text(["Task", "Basic", "Top", *plain, "Apart from"])
    page.keyboard.press("Escape")
    grid.click(0, 7).type("b\n").settled()
    page.reload()
    assert grid.column(7) == ["b", "a"]

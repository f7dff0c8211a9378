from playwright.sync_api import expect

from asalbp.files.formats import project_file
from tests.browser.canvas import Canvas, task

CONFLICT = "Axle must share a station with Seal, but Hub lies between them and must be apart from Seal"


def draw(page, server_url, *tasks):
    canvas = Canvas.visit(page, server_url)
    for fields in tasks:
        page.keyboard.press("t")
        canvas.type(*fields)
    canvas.settled().button("Fit").click()
    return canvas


def back_to(canvas):
    canvas.page.get_by_role("link", name="Editor").click()
    expect(canvas.root).to_be_visible()
    canvas.settled()


def test_a_restriction_changes_the_line_and_a_conflict_is_explained_and_lifted(page, server_url):
    canvas = draw(page, server_url, ("3", "Axle"), ("3", "Hub"), ("3", "Seal"))
    balance, status = page.get_by_role("button", name="Balance"), page.locator(".st-key-status")
    balance.click()
    page.get_by_role("spinbutton", name="Exact cycle time").fill("9")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("1 station, proven best")

    back_to(canvas)
    canvas.select(task("2"), task("3"))
    canvas.restrict("Keep apart")
    balance.click()
    expect(status).to_contain_text("2 stations, proven best")

    back_to(canvas)
    canvas.select(task("1"), task("3"))
    canvas.restrict("Keep together")
    expect(canvas.root.get_by_role("status")).to_contain_text(CONFLICT)
    balance.click()
    choices = page.locator(".st-key-conflict")
    expect(choices).to_contain_text("Hub must be apart from Seal")
    expect(page.get_by_text(CONFLICT)).to_have_count(1)
    choices.get_by_role("button", name="Lift").last.click()
    expect(status).to_contain_text("1 station, proven best")

    back_to(canvas)
    canvas.until("editor.drawing.pairs.map((pair) => pair.ref[0]).join() === 'together'")
    canvas.restrict("Hide restrictions")
    assert canvas.ask("editor.drawing.pairs.length") == 0
    canvas.click(task("2"))
    page.keyboard.type("p2-3\n")
    assert canvas.settled().ask("[editor.drawing.pairs.length, editor.drawing.tasks[1].badge]") == [1, "at 2–3"]


def test_the_task_form_grows_when_asked_and_loses_nothing_that_was_typed(page, server_url):
    canvas = draw(page, server_url, ("5", "Axle"))
    form = canvas.root.get_by_role("form", name="Task")
    page.keyboard.press("Enter")
    expect(form.get_by_role("textbox")).to_have_count(3)
    canvas.button("More").click()
    form.get_by_role("textbox", name="Max copies").fill("99")
    canvas.button("+ Measure").click()
    canvas.type("Space", "1,5")
    expect(form.get_by_role("alert")).to_contain_text("The number of copies must lie between 1 and")
    form.get_by_role("textbox", name="Max copies").fill("2")
    [node] = project_file.loads(canvas.download("Save")).graph.nodes
    assert (node.max_copies, dict(node.measures)) == (2, {"Space": 1.5})

    canvas.click(task("1"))
    page.keyboard.type("tsoon")
    expect(form.get_by_role("textbox")).to_have_count(5)
    page.get_by_role("button", name="Balance").click()
    expect(form.get_by_role("alert")).to_have_text("Type the time as a number, zero or more.")
    form.get_by_role("textbox", name="Time").fill("7")
    page.get_by_role("button", name="Balance").click()
    expect(page.get_by_role("spinbutton", name="Exact cycle time")).to_be_visible()
    expect(page.get_by_text("2 tasks").first).to_be_visible()

from playwright.sync_api import expect

from tests.browser.canvas import Canvas, task

TWO, THREE, ARC = task("2", "Route 2"), task("3", "Route 2"), ("arc", "2", "Route 2", "3", "Route 2")
AS_COPIED, REORDERED = ["1>2", "2>3", "3>4"], ["1>3", "2>4", "3>2"]


def with_copied_route(page, server_url):
    """1 → 2 → 3 → 4, with 2 and 3 in two routes."""
    canvas = Canvas.visit(page, server_url)
    page.keyboard.type("t5\nt5\nt5\nt5\n")
    canvas.settled().button("Fit").click()
    canvas.select(task("2"), task("3"))
    page.keyboard.type("a\nr\n")
    canvas.settled().button("Tidy").click()
    assert canvas.route_arcs("Route 2") == AS_COPIED
    return canvas


def swap_two_tasks(canvas):
    canvas.select(TWO, THREE)
    canvas.button("Swap").click()


def reverse_the_arc(canvas):
    canvas.click(ARC)
    canvas.page.keyboard.press("s")


def drag_along_the_route(canvas):
    canvas.drag(canvas.place(TWO), canvas.place(THREE, "handle"))


def draw_the_opposite_arc(canvas):
    canvas.drag_handle(THREE, canvas.place(TWO))
    canvas.button("Reverse the arc").click()


def join_by_keyboard(canvas):
    canvas.click(THREE)
    canvas.page.keyboard.type("j2\n\n")


def test_each_way_of_reordering_a_route_takes_its_outer_arcs_along(page, server_url):
    canvas = with_copied_route(page, server_url)
    for reorder in (swap_two_tasks, reverse_the_arc, drag_along_the_route, draw_the_opposite_arc, join_by_keyboard):
        reorder(canvas)
        assert (canvas.route_arcs("Route 1"), canvas.route_arcs("Route 2")) == (AS_COPIED, REORDERED), reorder
        assert canvas.place(THREE) < canvas.place(TWO)
        expect(canvas.root.get_by_role("status")).to_be_empty()
        page.keyboard.press("Control+z")
        assert canvas.route_arcs("Route 2") == AS_COPIED

    canvas.click(ARC)
    page.keyboard.press("Delete")
    canvas.drag_handle(THREE, canvas.place(TWO))
    assert canvas.route_arcs("Route 2") == REORDERED

    page.keyboard.press("Escape")
    canvas.add_task(300, 480, "7")
    canvas.settled().drag(canvas.place(task("5")), canvas.place(("arc", "3", "Route 2", "2", "Route 2")))
    assert canvas.route_arcs("Route 2") == ["1>3", "2>4", "3>5", "5>2"]
    expect(canvas.root.get_by_role("alert")).to_have_text("Task 5 now comes between 3 and 2.")


def test_a_lost_order_is_shown_on_balance_and_is_mended_or_dismissed(page, server_url):
    canvas = with_copied_route(page, server_url)
    canvas.click(ARC)
    page.keyboard.press("Delete")
    doubt = "Route “Route 2” of Subassembly 1 lets task 4 be done before task 1, unlike “Route 1”."
    expect(canvas.root.get_by_role("status")).to_contain_text(doubt)
    canvas.button("It is meant").click()
    expect(canvas.settled().root.get_by_role("status")).to_be_empty()
    canvas.button("Show 1 dismissed").click()

    page.get_by_role("button", name="Balance").click()
    beside_result = page.locator(".st-key-doubts")
    expect(beside_result).to_contain_text(doubt)
    beside_result.get_by_role("button", name="Show in the Editor").click()
    expect(canvas.root).to_be_visible()
    canvas.until("editor.selected[0]?.name === 'Route 2'")

    page.get_by_role("button", name="Balance").click()
    beside_result.get_by_role("button", name="Keep the order").click()
    expect(beside_result).to_have_count(0)
    page.get_by_role("link", name="Editor").click()
    expect(canvas.root.get_by_role("status")).to_be_empty()
    assert {"1>3", "2>4"} <= set(canvas.route_arcs("Route 2"))

from urllib.parse import urlsplit

from playwright.sync_api import expect

from benchmarks.harness import app_server
from tests.browser.canvas import Canvas


def test_two_tabs_keep_their_own_work_and_opening_can_be_undone(page, server_url):
    first = Canvas.visit(page, server_url).add_chain("1")
    second = Canvas.visit(page.context.new_page(), server_url)
    assert second.tasks() == ["1"]
    second.open_sample("Desk lamp")
    expect(page.get_by_text("also being used in another tab")).to_be_visible()

    page.reload()
    assert first.tasks() == ["1"]
    first.open_sample("Desk lamp")
    first.button("Undo").click()
    assert first.tasks() == ["1"]


def test_the_graph_and_an_edit_made_meanwhile_outlive_a_restart_of_the_server(page):
    with app_server() as server:
        canvas = Canvas.visit(page, server.url).add_chain("1", "2")
    canvas.add_task(600, 400, "3")
    with app_server(port=urlsplit(server.url).port):
        expect(page.get_by_text("3 tasks · total work 6")).to_be_visible(timeout=90_000)
        assert canvas.arcs() == ["1>2"]

"""Drives the Editor with real mouse and key events. It asks the canvas only where things are and what it shows."""

import json

from playwright.sync_api import expect

_PLACE = """(root, [id, part]) => {
  const { camera, drawing } = root.editor;
  const { rect } = drawing.byId.get(id);
  const [x, y] = [(rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2];
  const point = { middle: [x, y], handle: [rect.right, y], label: [rect.left + 40, rect.top + 14] }[part];
  const { left, top } = root.querySelector("canvas").getBoundingClientRect();
  const [across, down] = camera.toScreen(point);
  return [left + across, top + down];
}"""


def task(name, route=""):
    return ("task", name, route)


class Canvas:
    def __init__(self, page):
        self.page = page
        self.root = page.get_by_role("application", name="S-graph canvas")

    @classmethod
    def visit(cls, page, server_url):
        page.goto(f"{server_url}/editor")
        return cls(page).settled()

    def settled(self):
        """Waits until Python has answered every gesture."""
        expect(self.root).to_have_attribute("data-pending", "0")
        return self

    def ask(self, expression):
        return self.root.evaluate(f"({{editor}}) => {expression}")

    def until(self, expression):
        self.page.wait_for_function(f"({{editor}}) => {expression}", arg=self.root.element_handle())

    def tasks(self):
        return self.settled().ask("editor.drawing.tasks.map((t) => t.route ? `${t.task}@${t.route}` : t.task)")

    def arcs(self):
        return sorted(self.settled().ask("editor.drawing.precedences.map(([from, to]) => `${from.task}>${to.task}`)"))

    def route_arcs(self, route):
        touching = f"editor.drawing.precedences.filter((arc) => arc.some((end) => end.route === {json.dumps(route)}))"
        return sorted(self.settled().ask(f"{touching}.map(([from, to]) => `${{from.task}}>${{to.task}}`)"))

    def point(self, x, y):
        box = self.root.bounding_box()
        return box["x"] + x, box["y"] + y

    def place(self, ref, part="middle"):
        return self.root.evaluate(_PLACE, [json.dumps(ref, separators=(",", ":"), ensure_ascii=False), part])

    def click(self, ref, part="middle"):
        self.page.mouse.click(*self.place(ref, part))

    def select(self, first, *others):
        self.click(first)
        self.page.keyboard.down("Shift")
        for ref in others:
            self.click(ref)
        self.page.keyboard.up("Shift")

    def restrict(self, label):
        self.button("Restrict").click()
        self.button(label).click()

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down()
        mouse.move(*end, steps=3)
        mouse.up()

    def drag_handle(self, ref, end):
        self.page.mouse.move(*self.place(ref, "middle" if ref[0] == "task" else "label"))
        self.drag(self.place(ref, "handle"), end)

    def type(self, *fields):
        """Fills the open form from the field that has the cursor, and accepts it."""
        for number, text in enumerate(fields):
            if number:
                self.page.keyboard.press("Tab")
            self.page.keyboard.type(text)
        self.page.keyboard.press("Enter")

    def add_task(self, x, y, *fields):
        self.page.mouse.dblclick(*self.point(x, y))
        self.type(*fields)

    def add_follower(self, ref, distance, *fields):
        x, y = self.place(ref, "handle")
        self.drag_handle(ref, (x + distance, y))
        self.type(*fields)

    def add_chain(self, *times):
        self.add_task(150, 250, times[0])
        for number, time in enumerate(times[1:], 1):
            self.add_follower(task(str(number)), 120, time)
        return self.settled()

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def download(self, label):
        if label != "Save":
            self.page.get_by_role("button", name="Download").first.click()
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=label).click()
        self.page.keyboard.press("Escape")
        return download.value.path().read_bytes()

    def open_sample(self, title):
        self.page.get_by_role("button").filter(has_text="Open").click()
        self.page.get_by_role("dialog").get_by_role("button", name=title, exact=True).click()
        expect(self.page.get_by_role("textbox", name="Product")).to_have_value(title)
        expect(self.page.get_by_role("dialog")).to_have_count(0)

"""Drives the Editor's table with real mouse and key events."""

from playwright.sync_api import expect

TASK, TIME, PREDECESSORS, SUBASSEMBLY, ROUTE, NAME = range(6)


class Grid:
    def __init__(self, page):
        page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page, self.root = page, page.locator("div.table")
        self.settled()

    def settled(self):
        expect(self.root).to_have_attribute("data-unanswered", "0")
        return self

    def cell(self, row, column):
        return self.root.locator(f'[aria-rowindex="{row + 2}"]').get_by_role("gridcell").nth(column)

    def click(self, row, column):
        # By force: the field that takes the typing lies over the cursor's cell.
        self.cell(row, column).click(force=True)
        return self

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self

    def type(self, text):
        for letter in text:
            self.page.keyboard.press({"\t": "Tab", "\n": "Enter"}.get(letter, letter))
        return self

    def paste(self, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        return self.press("Control+v")

    def copy(self):
        return self.press("Control+c").page.evaluate("navigator.clipboard.readText()")

    def column(self, column):
        """Its texts once Python has answered, down to the last that is not empty."""
        cells = self.settled().root.locator(f"[role=rowgroup] [role=row] > :nth-child({column + 2})")
        return "\n".join(cells.all_text_contents()).rstrip("\n").split("\n")

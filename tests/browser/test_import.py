from playwright.sync_api import expect

from tests.files.reading import DATA


def upload(page, *paths):
    page.locator("input[type=file]").first.set_input_files(paths)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_a_factory_sheet_is_imported_after_one_question_and_balanced(page, server_url):
    page.goto(server_url)
    upload(page, DATA / "factory-sheet.xlsx")
    expect(page.get_by_text("Columns 'TA' (E) and 'SAM' (F) could each be the time")).to_be_visible()
    expect(button(page, "Import")).to_be_disabled()
    button(page, "TA").click()
    expect(page.get_by_text("11 tasks, 12 arcs, total work 5.85; skipped rows 1, 3, 17, 19 and 21")).to_be_visible()
    button(page, "Import").click()
    expect(page.get_by_text("6 stations, proven best")).to_be_visible()
    expect(page.get_by_text("Read factory-sheet.xlsx: 11 tasks")).to_be_visible()


def test_a_clean_file_opens_at_once_and_a_bad_one_leaves_it_open(page, server_url):
    page.goto(server_url)
    upload(page, DATA / "successors.csv")
    expect(page.get_by_text("Read successors.csv: 11 tasks, 12 arcs, total work 351.")).to_be_visible()
    page.get_by_role("link", name="Start").click()
    expect(page.get_by_text("Continue with successors")).to_be_visible()
    upload(page, DATA / "bad" / "unknown-predecessor.csv")
    expect(page.get_by_text("Row 3, cell C3: predecessor '17' is not a task")).to_be_visible()
    expect(page.get_by_text("Continue with successors")).to_be_visible()
    cell = page.get_by_label("Correct cell C3")
    cell.fill("1")
    cell.press("Enter")
    expect(page.get_by_text("2 tasks, 1 arc, total work 10")).to_be_visible()


def test_a_pasted_table_and_a_changed_column(page, server_url):
    page.goto(server_url)
    page.get_by_role("button", name="Paste a table").click()
    page.get_by_label("Cells copied from").fill("Task\tTime\tOld time\tPredecessors\nA\t4\t40\t\nB\t5\t50\tA")
    button(page, "Read the table").click()
    button(page, "Time").click()
    expect(page.get_by_text("2 tasks, 1 arc, total work 9", exact=True)).to_be_visible()
    page.get_by_role("combobox", name="Time").click()
    page.get_by_role("option", name="Old time").click()
    expect(page.get_by_text("2 tasks, 1 arc, total work 90")).to_be_visible()
    page.get_by_role("button", name="Undo").click()
    expect(page.get_by_text("2 tasks, 1 arc, total work 9", exact=True)).to_be_visible()


def test_tasks_and_arcs_in_two_files(page, server_url, tmp_path):
    (tmp_path / "arcs.csv").write_text("From,To\nA,B\n")
    (tmp_path / "tasks.csv").write_text("Task,Time\nA,4\nB,5\n")
    page.goto(server_url)
    upload(page, tmp_path / "arcs.csv", tmp_path / "tasks.csv")
    expect(page.get_by_text("2 tasks, 1 arc, total work 9.")).to_be_visible()


def test_a_plants_columns_are_offered_and_count_once_taken(page, server_url):
    page.goto(server_url)
    upload(page, DATA / "kettle-plant.csv")
    button(page, "These are product models").click()
    expect(page.get_by_text("7 tasks, 7 arcs, 2 product models, mean work 118 s")).to_be_visible()
    page.get_by_role("button", name="today's station").click()
    expect(page.get_by_text("2 product models, 4 stations today")).to_be_visible()
    page.get_by_role("button", name="Other columns").click()
    page.get_by_role("combobox", name="Fixed station").click()
    page.get_by_role("option", name="allowed stations").click()
    expect(page.get_by_text("2 restricted tasks, 4 stations today")).to_be_visible()
    expect(page.get_by_text("Not used: columns 'Not with' (H), 'Zone' (I), 'Shelf (m)' (J) and")).to_be_visible()
    page.keyboard.press("Escape")
    button(page, "Import").click()
    expect(page.get_by_text("Read kettle-plant.csv: 7 tasks, 7 arcs, 2 product models, 2 restricted")).to_be_visible()

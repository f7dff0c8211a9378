"""Web pages and Excel 2003 XML, as ERP systems export them under the name .xls."""

from tests.files.reading import fan, fan_shape, load, said, shape

TABLE = [["Task", "Name", "Time", "Predecessors"], *fan("intp")]


def test_a_page_with_a_title_and_a_table_inside_its_layout():
    rows = "".join("<TR>" + "".join(f"<TD><font>\n {cell or '&nbsp;'}</font>" for cell in row) for row in TABLE)
    page = f"<html><style>td {{}}</style><table><tr><td>Line 3<tr><td><table>{rows}</table></table>"
    reading = load(page, name="export.xls")
    assert shape(reading) == fan_shape()
    assert said(reading, "account") == ["read sheet 'Table 2'; not used: sheet 'Table 1'"]


def test_spans_breaks_stored_numbers_and_the_declared_encoding():
    page = """<meta charset="windows-1254"><table>
    <tr><td colspan=5>Şaft</td></tr>
    <tr><th>Task<th>Subassembly<th>Route<th>Time<th>Predecessors</tr>
    <tr><td>Ş<td colspan=2><td x:num="4.25">4,3<td></tr>
    <tr><td>a<td rowspan=3>Drive<td rowspan=2>Belt &amp; pulley<td>5<td>Ş</tr>
    <tr><td>b<td>6<td>Ş<br>a</tr>
    <tr><td>c<td>Direct<td>7</table>"""
    reading = load(page.encode("cp1254"), name="export.xls")
    times, arcs = shape(reading)
    assert times == {"Ş": 4.25, "a@Belt & pulley": 5, "b@Belt & pulley": 6, "c@Direct": 7}
    assert (len(arcs), reading.findings.items) == (3, [])


def test_excel_2003_xml():
    def cell(column, value):
        kind = "Number" if value.isdecimal() else "String"
        return f'<Cell ss:Index="{column}"><Data ss:Type="{kind}">{value}</Data></Cell>' if value else ""

    rows = "".join(f"<Row>{''.join(cell(*each) for each in enumerate(row, 2))}</Row>" for row in TABLE)
    book = f'<?xml version="1.0"?><Workbook><Worksheet ss:Name="Fan"><Table>{rows}</Table></Worksheet></Workbook>'
    assert shape(load(book, name="export.xls", sheet="Fan")) == fan_shape()


def test_spans_past_the_limits():
    assert "cells" in said(load("<table><tr><td colspan=99999>a</table>"), "fault")[0]
    assert "cells" in said(load("<table><tr><td colspan=16000 rowspan=9999>a" + "<tr>" * 9999), "fault")[0]

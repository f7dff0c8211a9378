import pytest

from asalbp.files.findings import Findings
from asalbp.files.sheets.decoding import decode
from tests.files.reading import load, said

TABLE = "Task;Name;Time\r\n1;{};5\r\n2;Plain;6\r\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_warning(encoding):
    findings, content = Findings(), TABLE.format("Déjà 组装")
    assert decode(content.encode(encoding), None, findings) == content
    assert not findings.items


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Fixação do motor – nº 2", "cp1252"),
        ("Gehäuse schließen", "cp1252"),
        ("Kapağı sıkıştır", "cp1254"),
        ("Założyć pokrywę i śruby", "cp1250"),
        ("Gehäuse prüfen", "cp850"),
        ("Gehäuse prüfen, Öl einfüllen", "mac_roman"),
        ("Установить двигатель и закрепить крышку", "cp1251"),
        ("Диго Бемосу", "cp1251"),
        ("安装电机并拧紧螺丝，检查外观", "gbk"),
        ("モーターを取り付けてねじを締める", "cp932"),
    ],
)
def test_a_code_page_is_found_and_told(name, encoding):
    findings = Findings()
    assert decode(TABLE.format(name).encode(encoding), None, findings) == TABLE.format(name)
    assert "not UTF-8" in findings.warnings[0].message


def test_a_stray_byte_in_utf8():
    assert decode("Déjà vu, ".encode() + b"caf\xe9", None, Findings()) == "Déjà vu, café"


def test_the_encoding_can_be_given():
    data = TABLE.format("Šroub").encode("iso-8859-2")
    assert load(data, encoding="iso-8859-2").project.graph.nodes[0].name == "Šroub"
    assert "not written in utf-8" in said(load(data, encoding="utf-8"), "fault")[0]
    assert "not the name of an encoding" in said(load(data, encoding="hex"), "fault")[0]


@pytest.mark.parametrize("data", [b"%PDF-1.7\n1 0 obj\n", b"\x89PNG\r\n\x1a\n" + bytes(range(256))])
def test_other_kinds_of_file_are_named_as_such(data):
    assert "neither text nor" in said(load(data), "fault")[0]

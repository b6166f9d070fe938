import datetime
import io
import random
import re
import zipfile

import pytest

from app.schema.faults import InvalidInput
from tests.formats.importing import demands_of, links_of, refusal, told, topology, workbook

HEADER = ["source", "target", "capacity", "latency"]
LINKS = {"Links": [HEADER, ["a", "b", 1000, 1.125]]}
SHEET = "xl/worksheets/sheet1.xml"


def numbers(data, **options):
    return links_of(data, "capacity_mbps", "latency_ms", **options)


def rewritten(old, new, data=None, part=SHEET):
    """A workbook with other XML in one part."""
    source, saved = zipfile.ZipFile(io.BytesIO(data or workbook(LINKS))), io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as copy:
        for path in source.namelist():
            content = source.read(path)
            assert path != part or old.encode() in content
            copy.writestr(path, content.replace(old.encode(), new.encode(), path == part))
    return saved.getvalue()


def with_rows(xml):
    return rewritten("</sheetData>", xml + "</sheetData>")


def with_shared_text(text, cells):
    """A workbook that stores a text once, as Excel does, and shows it in so many cells."""
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    listed = f'<Override PartName="/texts.xml" ContentType="{kind}"/></Types>'
    data = with_rows('<row><c t="s"><v>0</v></c></row>' * cells)
    saved = io.BytesIO(rewritten("</Types>", listed, data, "[Content_Types].xml"))
    namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    with zipfile.ZipFile(saved, "a") as archive:
        archive.writestr("texts.xml", f'<sst xmlns="{namespace}"><si><t>{text}</t></si></sst>')
    return saved.getvalue()


SWOLLEN = {
    "spaces": lambda: with_rows(" " * 20_000_000),
    "empty cells": lambda: with_rows("<row>" + "<c/>" * 900_000 + "</row>"),
    "a far row": lambda: with_rows('<row r="2000000000"><c><v>1</v></c></row>'),
    "far columns": lambda: with_rows('<row><c r="XFD3"><v>1</v></c></row>' * 5000),
    "a shared text": lambda: with_shared_text("x" * 30_000, cells=20_000),
    "defaults": lambda: rewritten(
        "<worksheet", '<!DOCTYPE w [<!ATTLIST c a CDATA "x">]><worksheet'
    ),
}


def test_the_sheets_of_a_workbook_are_its_tables():
    data = workbook(
        {
            "Read me": [["Name", "Role"], ["Kim", "planner"]],
            "Sheet2": [["Site", "vCPU"], ["a", 8], [7, 4.0]],
            "Links": [
                ["Backbone"],
                [],
                [None, "from", "to", "bandwidth"],
                [None, "a", 7, 10, "new"],
            ],
            "Traffic": [["from", "to", "bandwidth", "optional"], [7, "a", 1.125, True]],
            "Old": [HEADER, ["a", 7, 1, 1]],
            "Empty": [],
        },
        lambda book: setattr(book["Old"], "sheet_state", "hidden"),
    )
    assert [node["id"] for node in topology(data, default_latency=2)["nodes"]] == ["a", "7"]
    assert numbers(data, default_latency=2) == [("a", "7", 10, 2)]
    assert demands_of(data, default_latency=2) == {("7", "a"): 1.125}
    notes = told(data, default_latency=2)
    for words in ("'Read me': left out", "'Old': left out, as it is hidden", "such as 'new'"):
        assert words in notes
    assert numbers(data, sheets=["Old"]) == [("a", "7", 1, 1)]
    assert "no sheet 'Odl'" in refusal(data, sheets=["Old", "Odl"])


@pytest.mark.parametrize(
    ("value", "number_format", "mbps"),
    [
        (2.5, '0.0 "Gbps"', 2500),
        (2.5, r"0.0\ \G\b\p\s", 2500),
        (2.5e9, '#,##0.0,,, "Gbps"', 2500),
        (2500, '[>=1000]0.0," Gbps";0" Mbps"', 2500),
        (2500.25, "#,##0", 2500.25),
        (2500, '0.0,"k"', 2500),
        ("2,5 Gbps", "@", 2500),
    ],
)
def test_a_unit_may_stand_in_a_cells_format(value, number_format, mbps):
    rows = {"Links": [HEADER, ["a", "b", value, 1]]}
    data = workbook(rows, lambda book: setattr(book["Links"]["C2"], "number_format", number_format))
    assert numbers(data) == [("a", "b", mbps, 1)]


def test_merged_cells_hold_for_each_of_their_rows():
    def merge(book):
        for area in ("A1:A2", "B1:B2", "A3:A4", "C3:C4"):
            book["Links"].merge_cells(area)

    rows = [HEADER, [None, None, "Gbps", "ms"], ["a", "b", 1, 2], [None, "c", None, 3]]
    assert numbers(workbook({"Links": rows}, merge)) == [("a", "b", 1000, 2), ("a", "c", 1000, 3)]


def test_a_formula_gives_its_stored_result():
    data = workbook({"Links": [HEADER, ["a", "b", "=2*5", 1]]})
    assert "no stored result" in refusal(data, default_capacity=7)
    assert numbers(rewritten("</f><v />", "</f><v>10</v>", data)) == [("a", "b", 10, 1)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["#REF!", "b", 1, 1], "sheet 'Links', row 2: 'source' holds '#REF!'"),
        (["a", "b", 1, datetime.date(2026, 5, 1)], "'latency' holds '2026-05-01"),
        (["a", "b", "1.250", 0.5], "--decimal"),
    ],
)
def test_a_bad_cell_is_named(row, cause):
    assert cause in refusal(workbook({"Links": [HEADER, row]}))


def test_a_sheet_that_is_nearly_a_table_is_not_passed_over():
    sheets = {"Sites": [["id"], ["a"]], "Sheet2": [HEADER[1:], ["a", 1, 1]]}
    assert "no column for `source`" in refusal(workbook(sheets))
    assert "no table is read" in refusal(workbook({"Notes": [["hello"]]}))


def test_the_size_that_a_sheet_states_or_formats_does_not_matter():
    expected = [("a", "b", 1000, 1.125)]
    assert numbers(rewritten('ref="A1:D2"', 'ref="A1"')) == expected
    assert numbers(with_rows('<row r="1048576"><c r="A1048576" s="0"/></row>')) == expected


@pytest.mark.parametrize("kind", SWOLLEN)
def test_a_swollen_workbook_is_refused(kind):
    assert any(words in refusal(SWOLLEN[kind]()) for words in ("unpacks", "expand", "defaults"))


def test_another_archive_is_named():
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        archive.writestr("links.csv", "source,target")
    assert "no .xlsx workbook" in refusal(saved.getvalue())


def test_a_damaged_workbook_is_read_rightly_or_refused():
    rng, whole, refused = random.Random(0), workbook(LINKS), 0
    for _ in range(100):
        data = bytearray(whole)
        data[rng.randrange(len(data))] = rng.randrange(256)
        try:
            assert numbers(bytes(data)) == [("a", "b", 1000, 1.125)]
        except InvalidInput:
            refused += 1
    assert refused
    assert "damaged workbook" in refusal(rewritten("</sheetData>", "<"))


def test_a_zero_that_a_program_stored_for_a_formula_is_no_result():
    data = rewritten("</f><v />", "</f><v>0</v>", workbook({"L": [HEADER, ["a", "b", 1, "=0*5"]]}))
    assert "'=0*5', which is a formula with no stored result" in refusal(data)
    saved_by_a_spreadsheet = rewritten('fullCalcOnLoad="1"', "", data, "xl/workbook.xml")
    assert numbers(saved_by_a_spreadsheet) == [("a", "b", 1, 0)]


def test_strict_open_xml_is_read():
    source, saved = zipfile.ZipFile(io.BytesIO(workbook(LINKS))), io.BytesIO()
    usual = rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/"
    with zipfile.ZipFile(saved, "w") as copy:
        for path in source.namelist():
            copy.writestr(path, re.sub(usual, rb"purl.oclc.org/ooxml/\1/", source.read(path)))
    assert numbers(saved.getvalue()) == [("a", "b", 1000, 1.125)]


def test_escapes_in_text_are_decoded():
    rows = [HEADER, ["New_x000D_\nYork_x000D_", "a_x005F_x0041_", 1, 1]]
    assert links_of(workbook({"Links": rows})) == [("New York", "a_x0041_")]

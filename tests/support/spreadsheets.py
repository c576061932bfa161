"""Reads and writes .xlsx with Python's own libraries, as an oracle for ours."""
import io
import re
import zipfile
from xml.etree import ElementTree

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def packed(files):
    bytes_ = io.BytesIO()
    with zipfile.ZipFile(bytes_, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return bytes_.getvalue()


def workbook(rows, strings="", styles="", prologue=""):
    """An .xlsx of one tab, from the XML of its rows, shared strings and styles."""
    links = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
    return packed({
        "xl/workbook.xml": f'<x:workbook xmlns:x="{MAIN}" xmlns:q="{KINDS}"><x:sheets>'
                           '<x:sheet name="Work" sheetId="4" q:id="a"/></x:sheets></x:workbook>',
        "xl/_rels/workbook.xml.rels": links.format('<Relationship Id="a" Target="/xl/worksheets/other.xml"/>'),
        "xl/sharedStrings.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}">{styles}</styleSheet>',
        "xl/worksheets/other.xml": f'{prologue}<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'})


def cells(path):
    """The first tab of one of our own files, as {"B3": text}."""
    with zipfile.ZipFile(path) as archive:
        tab = ElementTree.fromstring(archive.read("xl/worksheets/sheet1.xml"))
    return {cell.get("r"): "".join(cell.itertext()) for cell in tab.iter(f"{{{MAIN}}}c")}


def fill(path, typed):
    """Types into the empty cells of one of our own files."""
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    for place, text in typed.items():
        files["xl/worksheets/sheet1.xml"], count = re.subn(
            rf'(<c r="{place}" s="\d+")/>', lambda cell: f'{cell[1]} t="inlineStr"><is><t>{text}</t></is></c>',
            files["xl/worksheets/sheet1.xml"])
        assert count == 1, f"{place} is not an empty cell"
    path.write_bytes(packed(files))

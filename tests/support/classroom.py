"""Works a class's homework as students would, with no help from numtrace, and hands it in."""
import json
import subprocess
from xml.sax.saxutils import escape

from program import NUMTRACE
from spreadsheets import packed as as_zip


def set_class(folder, roster, kinds="egcd", count=2, name="hw"):
    """Gives each id its problems, as (command, a, b)."""
    (folder / "class.csv").write_text(roster, encoding="utf-8")
    subprocess.run([NUMTRACE, "worksheet", kinds, "--roster", "class.csv", "--seed", "7", "--count", str(count),
                    "--title", "Homework 3", "-o", name + "/"], cwd=folder, check=True, capture_output=True)
    done = subprocess.run([NUMTRACE, "check", "-", "--assignment", name, "-f", "json"], cwd=folder, input=b"",
                          capture_output=True)
    return {row["student"]: [(command, int(a), int(b)) for command, a, b, *_ in
                             (problem["problem"].split() for problem in row["problems"])]
            for row in json.loads(done.stdout)}


def working(command, a, b):
    """Euclid's divisions, and then the answer."""
    lines, old, new = [], (a, 1, 0), (b, 0, 1)
    if a < b:
        old, new = new, old
    while new[0]:
        q = old[0] // new[0]
        lines.append(f"{old[0]} = {q}*{new[0]} + {old[0] % new[0]}")
        old, new = new, tuple(u - q * v for u, v in zip(old, new))
    d, x, y = old
    return lines + [f"gcd({a}, {b}) = {d}" if command == "gcd" else f"{d} = {a}*({x}) + {b}*({y})"]


def script(problems, student=None, only=None):
    """The lines of right work, on all the problems or on those numbered in `only`."""
    lines = [f"Student: Someone ({student})"] if student else []
    for number, problem in enumerate(problems, 1):
        if only is None or number in only:
            lines += ["", f"Problem {number}", *working(*problem)]
    return lines


def as_text(lines):
    return "".join(line + "\n" for line in lines)


def as_workbook(lines):
    """The least that is an .xlsx, with a line to a row."""
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    links = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
    rows = "".join(f'<row r="{r}"><c r="A{r}" t="inlineStr"><is><t>{escape(line)}</t></is></c></row>'
                   for r, line in enumerate(lines, 1))
    return as_zip({
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
        "_rels/.rels": links.format(f'<Relationship Id="a" Type="{kinds}/officeDocument" Target="xl/workbook.xml"/>'),
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{kinds}"><sheets>'
                           '<sheet name="Work" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels":
            links.format(f'<Relationship Id="a" Type="{kinds}/worksheet" Target="worksheets/sheet1.xml"/>'),
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{main}"><sheetData>{rows}</sheetData></worksheet>'})

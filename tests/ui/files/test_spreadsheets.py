"""Spreadsheets and zips: ours read by another reader, and others' read by ours."""
import csv
import json
import unittest
import zipfile

from program import Case, examples, output, run
from spreadsheets import cells, fill, packed, workbook

# gcd(285, 165), worked by hand
DIVISIONS = [(285, 165, 1, 120), (165, 120, 1, 45), (120, 45, 2, 30), (45, 30, 1, 15), (30, 15, 2, 0)]
HEADINGS = "<row>" + "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in "abqr") + "</row>"


def rows_of(table, **replaced):
    rows = "".join("<row>" + "".join(f"<c><v>{value}</v></c>" for value in row) + "</row>" for row in table)
    for value, cell in replaced.items():
        rows = rows.replace(f"<c><v>{value[1:]}</v></c>", cell, 1)
    return HEADINGS + rows


class Files(Case):
    def check(self, content, name="mine.xlsx", problem="gcd 285 165 -m equations"):
        (self.folder / name).write_bytes(content)
        return run(["check", name, "--problem", problem, "-f", "json"], cwd=self.folder)

    def assert_unread(self, content, words, **options):
        done = self.check(content, **options)
        self.assertEqual(done.returncode, 2, done.stdout)
        self.assertIn(words, done.stderr + done.stdout)


class Ours(Files):
    def test_every_table_has_the_cells_of_its_csv_and_is_marked_alike(self):
        for line in examples():
            with self.subTest(line):
                output(f"{line} -o t.xlsx", cwd=self.folder)
                output(f"{line} -o t.csv", cwd=self.folder)
                table = csv.reader((self.folder / "t.csv").read_text().splitlines())
                self.assertEqual(list(cells(self.folder / "t.xlsx").values()), [text for row in table for text in row])
                marked = json.loads(run(["check", "t.csv", "t.xlsx", "--problem", line, "-f", "json"],
                                        cwd=self.folder).stdout)
                self.assertEqual(*[(report["result"], report.get("right")) for report in marked])

    def test_a_blank_is_filled_in_marked_by_its_rows_and_not_written_over(self):
        line, path = "gcd 285 165 -m equations --blank -o mine.xlsx", self.folder / "mine.xlsx"
        output("egcd 240 46 --blank -o mine.xlsx", cwd=self.folder)
        output(line, cwd=self.folder)
        empty = {place for place, text in cells(path).items() if not text}
        worked = {f"{column}{row}": value for row, values in enumerate(DIVISIONS, 3)
                  for column, value in zip("ACBD", values)}
        fill(path, {place: value for place, value in {**worked, "B7": 3}.items() if place in empty})
        [report] = json.loads(run("check mine.xlsx -f json", cwd=self.folder).stdout)
        self.assertEqual([(found["line"], found["written"]) for found in report["findings"]], [(7, "3")])
        self.assert_refused(line, "someone's work", cwd=self.folder)


class Theirs(Files):
    def test_numbers_strings_and_formulas_are_read_as_they_show(self):
        rows = rows_of(DIVISIONS, _120="<c><v>1.2E2</v></c>", _45="<c><f>A3-B3</f><v>45.000000000000007</v></c>",
                       _30='<c t="s"><v>1</v></c>', _0="<c><v>-0</v></c>")
        strings = "<si><t>unused</t></si><si><r><t>3</t></r><r><t>_x0030_</t></r><rPh><t>9</t></rPh></si>"
        [report] = json.loads(self.check(workbook(rows, strings)).stdout)
        self.assertEqual(report["result"], "right")

    def test_what_a_spreadsheet_has_spoilt_is_not_blamed_on_the_student(self):
        styles = ('<numFmts><numFmt numFmtId="164" formatCode="d\\-mmm"/></numFmts>'
                  '<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/></cellXfs>')
        self.assert_unread(workbook(rows_of(DIVISIONS, _45='<c s="1"><v>46056</v></c>'), styles=styles), "date")
        self.assert_unread(workbook(rows_of([(2**64 + 1, 2**64, 1, 1)])), "rounded",
                           problem="gcd 2^64+1 2^64 -m equations")

    def test_damage_and_size_are_named(self):
        good = workbook(rows_of(DIVISIONS))
        self.assert_unread(good[:len(good) // 2], "cut short")
        self.assert_unread(workbook("<row><c>"), "damaged")
        self.assert_unread(workbook('<row><c t="s"><v>7</v></c></row>'), "damaged")
        self.assert_unread(workbook(rows_of(DIVISIONS), prologue='<!DOCTYPE a [<!ENTITY b "c">]>'), "damaged")
        self.assert_unread(workbook('<row r="999999"><c r="XFD999999"><v>1</v></c></row>'), "past the limits")
        self.assert_unread(packed({"a.txt": " " * (17 << 20)}), "16 MiB", name="a.zip")

    def test_other_kinds_of_file_are_named_whatever_they_are_called(self):
        for content, kind in [(b"%PDF-1.4\n1 = 1\n", "a PDF"), (b"\xff\xd8\xff\xe0", "a photograph"),
                              (packed({"word/document.xml": "<a/>"}), "word processor"),
                              (b"\xd0\xcf\x11\xe0\xa1", "old Excel")]:
            self.assert_unread(content, kind, name="mine.txt")

    def test_one_bad_entry_of_a_zip_spares_the_rest(self):
        with zipfile.ZipFile(self.folder / "in.zip", "w") as archive:
            archive.writestr("a\\RenXe.txt", "7 = 2*3 + 1\n")
            archive.writestr("spoilt.txt", "9 = 2*4 + 1\n")
        content = (self.folder / "in.zip").read_bytes().replace(b"RenXe", b"Ren\x82e").replace(b"2*4", b"2*5")
        (self.folder / "in.zip").write_bytes(content)
        reports = json.loads(run("check in.zip -f json", cwd=self.folder).stdout)
        self.assertEqual([(report["file"], report["result"]) for report in reports],
                         [("in.zip/a/Renée.txt", "right"), ("in.zip/spoilt.txt", "unreadable")])


if __name__ == "__main__":
    unittest.main()

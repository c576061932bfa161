import csv
import io
import json
import re
import unittest

from program import Case, examples, output, run

PROBLEM = "egcd 240 46"
# Worked by hand: 240 = 5·46 + 10, 46 = 4·10 + 6, 10 = 6 + 4, 6 = 4 + 2, 4 = 2·2.
RIGHT = """i,r,q,x,y,check
0,240,,1,0,240
1,46,5,0,1,46
2,10,4,1,-5,10
3,6,1,-4,21,6
4,4,1,5,-26,4
5,2,2,-9,47,2
"""
# x₃ loses its sign, and x₄ = 1 − 4 and x₅ = 4 + 3 follow. Then y₅ = 21 + (−26) adds.
SLIPPED = """i,r,q,x,y
0,240,,1,0
1,46,5,0,1
2,10,4,1,-5
3,6,1,4,21
4,4,1,-3,-26
5,2,2,7,-5
"""
SLIPPED_FINDINGS = [("mistake", 4, "x"), ("follows", 5, "x"), ("follows", 6, "x"), ("mistake", 6, "y")]


def rows_of(text):
    return list(csv.reader(io.StringIO(text)))


def text_of(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **{"lineterminator": "\n", **dialect}).writerows(rows)
    return text.getvalue()


def headed(header):
    return header + SLIPPED[SLIPPED.index("\n"):]


def without(text, *lines):
    return "".join(line for number, line in enumerate(text.splitlines(True), 1) if number not in lines)


class Marking(Case):
    def command(self, table, problem):
        path = self.folder / "table.csv"
        path.write_bytes(table if isinstance(table, bytes) else table.encode())
        return ["check", path, *(["--problem", problem] if problem else [])]

    def marks(self, table, problem=PROBLEM):
        done = run([*self.command(table, problem), "-f", "json"])
        self.assertEqual(done.stderr, "")
        [marks] = json.loads(done.stdout)
        self.assertEqual(done.returncode, 1 if marks["findings"] else 0)
        return marks

    def findings(self, table, problem=PROBLEM):
        return [(found["kind"], found["row"], found["column"]) for found in self.marks(table, problem)["findings"]]

    def refused(self, table, words, problem=PROBLEM):
        self.assert_refused(self.command(table, problem), words)


class EveryMethod(Marking):
    def test_its_own_table_passes_and_a_changed_cell_is_found(self):
        for line in examples():
            with self.subTest(line):
                rows = rows_of(output(line + " -f csv"))
                self.assertEqual(self.findings(text_of(rows), line), [])
                filled = [(r, c) for r in range(1, len(rows)) for c in range(len(rows[0]))
                          if re.search(r"\d", rows[r][c])]
                # A changed Jacobi row may still be true; test_tables.py has its invariant.
                for r, c in (filled[0], filled[len(filled) // 2], filled[-1]) * (not line.startswith("jacobi")):
                    changed = [list(row) for row in rows]
                    changed[r][c] += "1"
                    self.assertEqual(self.findings(text_of(changed), line), [("mistake", r, rows[0][c])])

    def test_every_blank_panel_is_unanswered_until_it_is_filled(self):
        for line in examples():
            for number, panel in enumerate(json.loads(output(line + " -f json"))["panels"], 1):
                with self.subTest(line, panel=number):
                    blank, full = (output(f"{line} --panel {number} -f csv {option}") for option in ("--blank", ""))
                    if panel["kind"] == "grid":
                        self.refused(full, "is a grid", f"{line} --panel {number}")
                        continue
                    title, *rows = rows_of(blank)
                    # The name of a rule is left out too, but carries no mark.
                    gaps = sum(a != b and key not in ("rule", "action")
                               for pair in zip(rows, rows_of(full)) for key, a, b in zip(rows[0], *pair))
                    marks = self.marks(blank, None)
                    self.assertEqual((marks["unanswered"], marks["cells"], marks["right"]), (gaps, gaps, 0))
                    self.assertLessEqual({found["kind"] for found in marks["findings"]}, {"unanswered"})
                    self.assertEqual(self.findings(text_of([title]) + full, None), [])


class ByHand(Marking):
    def test_follow_through_is_told_from_a_new_mistake(self):
        self.assertEqual(self.findings(SLIPPED), SLIPPED_FINDINGS)
        text = run(["check", "-", "--problem", PROBLEM], input=SLIPPED).stdout
        for words in ("First mistake at line 5, row i = 3, column x: 4 should be -4", "x₃ = x₁ − q₂·x₂ = 0 − 4·1 = −4",
                      "wrong sign", "New mistake at line 7, row i = 5, column y", "added for subtracted",
                      "line 6, row i = 4, column x: -3 should be 5", "not marked: check"):
            self.assertIn(words, text)

    def test_a_wrong_quotient_spoils_the_next_row(self):
        marks = self.marks("i,r,q,x,y\n0,240,,1,0\n1,46,4,0,1\n2,56,0,1,-4\n")
        self.assertEqual(marks["findings"][0]["slips"], ["quotient off by one"])
        self.assertEqual([marks[key] for key in ("mistakes", "follow_through", "missing_rows")], [1, 3, 3])

    def test_a_number_that_is_copied_wrongly_is_one_mistake(self):
        self.assertEqual(self.findings("a,q,b,r\n46,4,10,6\n10,3,3,1\n3,3,1,0\n", "gcd 46 10"),
                         [("mistake", 2, "b"), ("follows", 2, "q"), ("follows", 2, "r"), ("follows", 3, "a"),
                          ("follows", 3, "b"), ("follows", 3, "q"), ("follows", 3, "r")])

    def test_a_semicolon_in_a_quoted_title_parts_no_fields(self):
        work = "numtrace matmul '1 2; 3 4' '5 6; 7 8'\nAnswer: [[19, 22], [43, 50]]\n"
        self.assertIn("the answer is right", output("check -", input=work))

    def test_only_a_false_gcd_of_the_problem_is_a_mistake(self):
        for first, status in ("gcd = 1", 1), ("33 and 26 have gcd = 1", 0), ("gcd = 3", 0):
            done = run("check - --problem 'egcd 99 78'", input=f"{first}\nx = -11, y = 14\n")
            self.assertEqual(done.returncode, status, done.stdout)

    def test_single_cells(self):
        for old, new, found in [("2,10,4", "2,10,2.5", ("mistake", 3, "q")), ("2,10,4", "2,10,?", ("unanswered", 3, "q")),
                                ("2,10,4", "2,10,—", ("unanswered", 3, "q")), ("3,6,1", "4,6,1", ("mistake", 4, "i")),
                                ("0,240,,", "1,240,,", ("mistake", 1, "i")), ("240,,1", "240,5,1", ("mistake", 1, "q")),
                                ("1,46,", "1,64,", ("mistake", 2, "r"))]:
            with self.subTest(new):
                self.assertEqual(self.findings(RIGHT.replace(old, new)), [found])

    def test_missing_and_extra_rows(self):
        for line in range(2, 8):
            self.assertEqual(self.findings(without(RIGHT, line)), [("missing_row", line - 1, None)])
        self.assertEqual(self.findings(without(RIGHT, 5) + "6,0,,23,-120,0\n"), [("missing_row", 4, None)])
        for table, line in [(RIGHT + "6,1,2,3,4,5\n", 8), (RIGHT.replace("3,6,1", "2,10,4,1,-5,10\n3,6,1"), 5)]:
            self.assertEqual([(found["kind"], found["line"]) for found in self.marks(table)["findings"]], [("extra_row", line)])

    def test_a_row_left_empty_keeps_its_place(self):
        self.assertEqual(self.findings("a,b,q,r\n46,10,4,6\n,,,\n6,4,1,2\n4,2,2,0\n", "gcd 46 10 -m table"),
                         [("unanswered", 2, column) for column in "abqr"])

    def test_digits_and_words(self):
        self.assertEqual(self.findings("l,l_binary\n24,11000\n", "gcd 24 36 -m binary")[0][0], "missing_row")
        self.assertEqual(self.findings("l,l_binary\n24,24\n", "gcd 24 36 -m binary")[0], ("mistake", 1, "l_binary"))
        self.assertEqual(self.findings("congruence\nx≡1 (mod 2)\nX ≡ 2(mod 3)\nx == 2 (mod 8)\n", "crt 5:6 2:9 -m split"),
                         [("mistake", 3, "congruence")])


class AsPeopleSaveIt(Marking):
    def test_the_marks_are_those_of_a_clean_file(self):
        rows = rows_of(SLIPPED)
        semicolons = SLIPPED.replace(",", ";")
        ways = {
            "BOM": SLIPPED.encode("utf-8-sig"), "UTF-16": SLIPPED.replace(",", "\t").encode("utf-16"),
            "Windows-1252": ("Übung 3\n" + SLIPPED.replace("-", "–")).encode("cp1252"),
            "CRLF": SLIPPED.replace("\n", "\r\n"), "semicolons": semicolons, "sep=": "sep=;\n" + semicolons,
            "title": "Homework 3, question 1; Euclid\n\n" + SLIPPED, "own title": "numtrace egcd 240 46,,,,\n" + SLIPPED,
            "empty rows": SLIPPED.replace("\n", "\n,,,,\n\n"), "empty columns": text_of(["", *row[:2], "", *row[2:]] for row in rows),
            "trailing": SLIPPED.replace("\n", ",,\n"), "reversed": text_of(row[::-1] for row in rows),
            "left out": text_of(row[3:] for row in rows), "quoted": text_of(rows, quoting=csv.QUOTE_ALL),
            "spaces": SLIPPED.replace(",", " , "), "minus": SLIPPED.replace("-", "−"), "dash": SLIPPED.replace(",,", ",-,"),
            "5.0": SLIPPED.replace("46,5", "46.00,5.0"), "5,0": semicolons.replace("46;5", "46,00;5,0"),
            "fences": f"```csv\n{SLIPPED}```\n", "zero row": SLIPPED + "6,0,,23,-120\n",
            **{f"from {start}": text_of([rows[0], *([int(row[0]) + start, *row[1:]] for row in rows[1:])]) for start in (-1, 1)},
            **{header: headed(header) for header in ("I,R,Q,X,Y", "i,r_i,qᵢ,xi,y[i]", "i,remainder,Quotient,s,t", "i,r,q,u_i,v_i", "i,r,q,x")},
        }
        for way, table in ways.items():
            with self.subTest(way):
                self.assertEqual(self.findings(table), SLIPPED_FINDINGS)

    def test_headings_and_thousands(self):
        self.assertEqual(self.findings(RIGHT.replace("check", "a·xᵢ + b·yᵢ")), [])
        self.assertEqual(self.findings("r′,r,s’,s\n4,2,1,0\n2,0,0,1\n", "egcd 4 2 -m registers"), [])
        for number in ('"1,000"', "1 000", "1'000", '"1,000.00"', "'1000", "1.000E+03"):
            self.assertEqual(self.findings(f"a,q,b,r\n{number},2,500,0\n", "gcd 1000 500"), [])

    def test_what_cannot_be_known_is_refused(self):
        for number, words in [("1.000", "ambiguous"), ("(1000)", "ambiguous"), ("1,000", "split a number such as 1,000"),
                              ("1.00E+03", "rounded"), ("04-Mar", "a date"), ("3/4/2025", "a date"), ("#NAME?", "error"),
                              ('"1000', "never closed")]:
            self.refused(f"a,q,b,r\n{number},2,500,0\n", words, "gcd 1000 500")
        self.refused("a,q,b,r\n1,000,2,500,\n", "split", "gcd 1000 500")
        self.refused("a;q;b;r\n1,000;2;500;0\n", "ambiguous", "gcd 1000 500")
        self.refused("a,q,b,r\n123456789012346000,,2,\n", "15 digits", "gcd 123456789012345678 2")

    def test_headers_and_titles_that_do_not_fit(self):
        self.refused(RIGHT.replace("1,46,5", "1,46,,5"), "no heading")
        self.refused("i\n0\n", "nothing to mark")
        self.refused("", "empty")
        self.refused(RIGHT, "--problem", None)
        self.refused(RIGHT, "no numbers", "egcd")
        self.refused("numtrace egcd 240 47\n" + RIGHT, "The title says 'egcd 240 47'")

    def test_a_file_near_the_limit(self):
        self.assertEqual(self.marks(RIGHT + "9,9,9,9,9,999999999999999999999\n" * 500_000)["extra_rows"], 500_000)


class AClass(Marking):
    def setUp(self):
        super().setUp()
        self.files = {"=1+1.csv": RIGHT, "b\x1b[2J.csv": "i,\x1b[2J\n", "c.csv": SLIPPED.replace(",21", ",\x1b[2J")}
        for name, table in self.files.items():
            (self.folder / name).write_text(table)

    def check(self, *options):
        return run(["check", *self.files, "--problem", PROBLEM, *options], cwd=self.folder)

    def test_each_file_has_a_row_and_nothing_in_it_acts(self):
        for form, lines in (("text", 3), ("csv", 4), ("json", None)):
            done = self.check("-f", form)
            self.assertEqual(done.returncode, 2)
            self.assertNotIn("\x1b", done.stdout + done.stderr)
            self.assertEqual(done.stdout.count("\n") if lines else len(json.loads(done.stdout)), lines or 3)
        self.check("-o", "marks.csv")
        self.assertEqual([(row[0], row[2]) for row in rows_of((self.folder / "marks.csv").read_text())[1:]],
                         [("'=1+1.csv", "right"), ("b?[2J.csv", "unreadable"), ("c.csv", "wrong")])

    def test_an_input_is_never_written_over(self):
        self.assertIn("write over", self.check("-o", "./c.csv").stderr)
        with open(self.folder / "c.csv") as table:
            self.assert_refused("check - -o c.csv", "write over", stdin=table, cwd=self.folder)
        self.assertEqual((self.folder / "c.csv").read_text(), self.files["c.csv"])


if __name__ == "__main__":
    unittest.main()

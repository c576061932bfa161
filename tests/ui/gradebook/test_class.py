"""A class is set work, hands it in as its platform packs it, and is marked."""
import csv
import io
import json
import unicodedata
import unittest
import zipfile

from classroom import as_text, as_workbook, as_zip, script, set_class, working
from program import Case, run

MOODLE = """First name,Last name,ID number,Email address
Ada,Lovelace,20401,ada@example.org
José,García Núñez,20402,jose@example.org
Sam,Lee,20403,sam1@example.org
Sam,Lee,20404,sam2@example.org
Việt,Nguyễn,20405,+viet@example.org
=1+1,<b>O'Neil,20406,neil@example.org
Софья,Ковалевская,20407,sofia@example.org
"""
CANVAS = """Student;ID;SIS User ID;SIS Login ID;Section;Quiz 1 (77)
    Points Possible;;;;;5
Lovelace, Ada;311;20401;ada;A;4
García Núñez, José;312;20402;jose;A;
Lee, Sam;313;20403;sam1;B;3
Lee, Sam;314;20404;sam2;B;5
"""
PHOTO = b"\xff\xd8\xff\xe0\x00\x10JFIF\x00" + bytes(200)


def moodle(name, number, file="mine.txt"):
    return f"{name}_{number}_assignsubmission_file/{file}"


class Class(Case):
    roster = MOODLE

    def setUp(self):
        super().setUp()
        self.problems = set_class(self.folder, self.roster, "gcd")
        self.ids = list(self.problems)

    def work(self, at, signed=False, only=None):
        return as_text(script(self.problems[self.ids[at]], self.ids[at] if signed else None, only))

    def write(self, files):
        for name, content in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())

    def check(self, line):
        return run(f"check {line} --assignment hw", cwd=self.folder)

    def scores(self, files=None, line="in.zip"):
        """Each student's score, or else their status."""
        if files:
            self.write({"in.zip": as_zip(files)})
        self.done = self.check(line + " -f json")
        return [row["score"] if row["status"] == "marked" else row["status"] for row in json.loads(self.done.stdout)]

    def grades(self, line="in.zip", delimiter=","):
        return list(csv.reader(io.StringIO(self.check(line + " -f csv").stdout), delimiter=delimiter))


class Moodle(Class):
    def test_every_form_of_name_and_file(self):
        typed = "".join(f"<p>{line.replace('*', '&times;')}&nbsp;</p>" for line in self.work(4).splitlines())
        self.assertEqual(self.scores({
            moodle("Ada Lovelace", 20402, "one.txt"): self.work(0, only=[1]),
            moodle("Ada Lovelace", 20402, "two.xlsx"): as_workbook(self.work(0, only=[2]).splitlines()),
            unicodedata.normalize("NFD", "García Núñez José_2_assignsubmission_file_a.txt"): self.work(1),
            "Sam Lee_3_assignsubmission_file_/a.txt": self.work(3, signed=True),
            moodle("Sam Lee", 4, "20403.txt"): self.work(2, only=[2]),
            unicodedata.normalize("NFD", "Việt Nguyễn_5_assignsubmission_onlinetext/onlinetext.html"): typed,
            moodle("КОВАЛЕВСКАЯ Софья", 7, "hw.zip"): as_zip({"hw/a.txt": self.work(6), "__MACOSX/hw/._a.txt": b"\0"}),
            ".DS_Store": b"\0", moodle("Sam Lee", 4, "~$20403.xlsx"): b"\0",
        }), [20, 20, 10, 20, 20, "missing", 20])
        self.assertEqual((self.done.returncode, self.done.stderr), (1, ""))
        row = json.loads(self.done.stdout)[2]
        self.assertEqual(list(row), ["student", "score", "out_of", "status", "problems"])
        self.assertEqual([(each["score"], each["answer"]) for each in row["problems"]][1], (10, "right"))
        grades = self.grades()
        self.assertEqual(grades[0], ["First name", "Last name", "ID number", "Email address", "Homework 3"])
        self.assertEqual(grades[5:7], [["Việt", "Nguyễn", "20405", "+viet@example.org", "20"],
                                       ["'=1+1", "<b>O'Neil", "20406", "neil@example.org", "0"]])

    def test_what_needs_a_person_is_listed_and_not_scored(self):
        self.assertEqual(self.scores({
            moodle("Ada Lovelace", 1, "page.jpg"): PHOTO,
            moodle("José García Núñez", 2, "a.pdf"): b"%PDF-1.4\n1 0 obj\n",
            moodle("José García Núñez", 2): self.work(1),
            moodle("Sam Lee", 3, "which.txt"): self.work(2),
            moodle("Việt Nguyễn", 5, "cut.xlsx"): as_workbook(["1 = 1"])[:300],
            moodle("Софья Ковалевская", 7, "a.docx"): as_zip({"[Content_Types].xml": "", "word/document.xml": "1"}),
            moodle("Zed Stranger", 20406, "stray.txt"): "1 = 1\n",
        }), ["unreadable", 20, "unreadable", "unreadable", "unreadable", "missing", "unreadable"])
        self.assertEqual(self.done.returncode, 2)
        self.assertEqual([row[-1] for row in self.grades()[1:]], ["", "20", "", "", "", "", ""])
        table = self.check("in.zip --feedback back").stdout
        page = (self.folder / "back/summary.html").read_text()
        for name in "page.jpg", "a.pdf", "which.txt", "cut.xlsx", "a.docx", "stray.txt", "several students":
            for text in self.done.stderr, table, page:
                self.assertIn(name, text)
        self.assertNotIn("document.xml", table)
        self.assertNotIn("<b>O", page)
        self.assertLessEqual(max(map(len, table.splitlines())), 80)

    def test_the_label_outranks_a_classmates_form(self):
        form = "Student: José (20402)\n" + self.work(0)
        self.assertEqual(self.scores({moodle("Ada Lovelace", 1, "20402.txt"): form})[:2], [20, "missing"])
        self.assertIn("José García Núñez (20402)", self.done.stderr)

    def test_a_stranger_does_not_earn_marks_for_the_owner_of_a_form(self):
        self.assertEqual(self.scores({moodle("Zed Stranger", 1): self.work(0, signed=True),
                                      moodle("Participant", 2): self.work(1, signed=True)})[:2], ["unreadable", 20])

    def test_the_last_submission_counts_and_the_other_is_listed(self):
        self.write({"late/20401 (1).txt": self.work(0), "late/Ada Lovelace.jpg": PHOTO})
        self.assertEqual(self.scores({moodle("Ada Lovelace", 1): self.work(0, only=[1])}, "in.zip late")[0], 20)
        self.assertRegex(self.done.stderr, r"mine.txt\s+A second submission")
        self.assertEqual(self.scores(line="late in.zip")[0], 10)

    def test_loose_files_and_links(self):
        self.write({"in/a/b/20401.txt": self.work(0), "in/x.txt": self.work(1, signed=True),
                    "in/hw3_20403_final.txt": self.work(2), "in/20404/1.txt": self.work(3), "20405.txt": self.work(4)})
        (self.folder / "in/loop").symlink_to(".")
        (self.folder / "in/20405.txt").symlink_to("../20405.txt")
        self.assertEqual(self.scores(line="in/")[:5], [20, 20, 20, 20, "unreadable"])
        self.assertIn("is a link", self.done.stderr)

    def test_zips_within_zips_end(self):
        packed = as_zip({"a.txt": self.work(0)})
        for _ in range(3):
            packed = as_zip({"a.zip": packed})
        self.assertEqual(self.scores({moodle("Ada Lovelace", 1, "a.zip"): packed,
                                      "../../20402.txt": self.work(1)})[:2], ["unreadable", 20])

    def test_student_says_whose_files_are(self):
        self.write({"scan.txt": self.work(2)})
        done = self.check("scan.txt --student 20403")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertIn("Score: 20 out of 20", done.stdout)
        self.assertEqual(self.scores({f"{self.ids[i]}.txt": self.work(i, only=[1]) for i in range(3)},
                                     "in.zip --student 20402"), [10])
        self.assertEqual(self.done.stderr, "")
        self.assert_refused("check scan.txt --assignment hw --student 9", "No student", cwd=self.folder)
        self.assert_refused("check scan.txt --student 20403", "--assignment", cwd=self.folder)

    def test_answers_only(self):
        answers = [f"Problem {n}\n1 = 2\n{working(*each)[-1]}" for n, each in enumerate(self.problems["20401"], 1)]
        self.assertEqual(self.scores({"20401.txt": as_text(answers)}, "in.zip --answers-only")[0], 20)
        self.assertLess(self.scores()[0], 20)

    def test_feedback_shows_where_it_went_wrong(self):
        lines = self.work(0).splitlines()
        lines[2] += "1"
        self.write({"in/20401.txt": as_text(lines)})
        self.check("in --feedback back")
        feedback = (self.folder / "back/20401.txt").read_text()
        self.assertIn(f"3 ✗  {lines[2]}", feedback)
        self.assertIn("First mistake at line 3", feedback)
        self.assertRegex(feedback, r"Problem 2: .*\n10 out of 10")
        self.assertEqual(feedback.count(lines[-1]), 1)
        self.assertIn("No work of yours", (self.folder / "back/20402.txt").read_text())

    def test_marking_again_replaces_only_its_own_results(self):
        self.write({"in/20401.txt": self.work(0)})
        for name in "marks.csv", "marks.xlsx", "marks.json", "marks.txt":
            for _ in range(2):
                done = self.check(f"in -o in/{name} --feedback in/back")
                self.assertEqual((done.returncode, done.stderr), (1, ""), name)
        with zipfile.ZipFile(self.folder / "in/marks.xlsx") as workbook:
            self.assertIn("<v>20</v>", workbook.read("xl/worksheets/sheet1.xml").decode())
        files = {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}
        form = next((self.folder / "hw").rglob("20401.txt"))
        for line in ["-o class.csv", "-o in/20401.txt", "-o hw/assignment.json", f"-o {form}", "--feedback in",
                     f"--feedback {form.parent}"]:
            self.assert_refused(f"check in --assignment hw {line}", "write over", cwd=self.folder)
        self.assert_refused("check in --assignment hw --student 20401 -o in/marks.csv", "class's", cwd=self.folder)
        self.assert_refused("check inn --assignment hw -o in/marks.csv", "Cannot read inn", cwd=self.folder)
        self.assertEqual(files, {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()})


class Canvas(Class):
    roster = CANVAS

    def test_labels_and_the_gradebook(self):
        body = "<br>".join(self.work(3).splitlines())
        self.assertEqual(self.scores({
            "kingada_LATE_311_9001_my_work-1.txt": self.work(0),
            "leesam_314_text.html": f"<html><head><title>3 = 4</title></head><body><h1>Homework 3: Sam Lee</h1>"
                                    f"<div>{body}</div></body></html>",
            "leesam_313_9002_a.txt": self.work(2, only=[1]),
        }), [20, "missing", 10, 20])
        self.assertEqual(self.grades(delimiter=";"), [
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework 3"],
            ["    Points Possible", "", "", "", "", "20"],
            ["Lovelace, Ada", "311", "20401", "ada", "A", "20"],
            ["García Núñez, José", "312", "20402", "jose", "A", "0"],
            ["Lee, Sam", "313", "20403", "sam1", "B", "10"],
            ["Lee, Sam", "314", "20404", "sam2", "B", "20"]])

    def test_a_namesake_from_outside_and_a_link(self):
        self.assertEqual(self.scores({"lovelaceada_999_1_a.txt": self.work(0), "leesam_313_link.html": "<p>1 = 1</p>"}),
                         ["unreadable", "missing", "unreadable", "missing"])


class CanvasWithAnotherRoster(Class):
    def test_squeezed_names(self):
        self.assertEqual(self.scores({"garcanezjos_1_1_a.txt": self.work(1), "nguyễnviệt_2_2_a.txt": self.work(4),
                                      "lovelaceada_LATE_3_3_a.txt": self.work(0)}),
                         [20, 20, "missing", "missing", 20, "missing", "missing"])


class NoAssignment(Case):
    def reports(self, line):
        return json.loads(run(f"check {line} -f json", cwd=self.folder).stdout)

    def test_folders_zips_and_workbooks(self):
        (self.folder / "in").mkdir()
        (self.folder / "in/a.xlsx").write_bytes(as_workbook(["17 = 3*5 + 2"]))
        (self.folder / "in/b.zip").write_bytes(as_zip({"c.txt": "17 = 3*5 + 3\n", "d.jpg": PHOTO}))
        self.assertEqual([(each["file"], each["result"]) for each in self.reports("in")],
                         [("in/a.xlsx", "right"), ("in/b.zip/c.txt", "wrong"), ("in/b.zip/d.jpg", "unreadable")])
        self.assert_refused("check in -f csv -o in/b.zip", "write over", cwd=self.folder)
        self.assert_refused("check in -f csv -o in/a.xlsx", "write over", cwd=self.folder)

    def test_typed_answers(self):
        for html, result in [
                ("<p>2<sup>10</sup> = 1024</p>", "right"), ("<p>2<sup>10</sup> = 210</p>", "wrong"),
                ("2<sup>3+1</sup> &equiv; 2 (mod&nbsp;7)", "right"), ("101<sub>2</sub> = 5", "right"),
                ("7 &minus; 2 = <s>6</s>5<br>3 &lt; &#52;", "right"), ("<p>1 + 1 = 2</p><p>3 = 1 + 2</p>", "right"),
                ('<img alt="a > b" data-equation-content="3\\cdot4=13">', "wrong"),
                ("<p>egcd 7 5</p><table><tr><th>r<th>q<th>x<th>y<tr><td><p>7</p><td>&nbsp;<td>1<td>0"
                 "<tr><td>5<td>1<td>0<td>1<tr><td>2<td>2<td>1<td>-1<tr><td>1<td>2<td>-2<td>3</table>", "right")]:
            (self.folder / "onlinetext.html").write_text(html)
            self.assertEqual(self.reports("onlinetext.html")[0]["result"], result, html)


if __name__ == "__main__":
    unittest.main()

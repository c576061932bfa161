"""Setting an assignment: rosters, who gets which problems, and what is never written over."""
import json
import shutil
import unittest

import spreadsheets
from classroom import set_class, working
from program import ROOT, Case, output, run


def roster(ids):
    return "Name,ID\n" + "".join(f"Student {n},{n}\n" for n in ids)


class Setting(Case):
    def set(self, content, line="egcd", name="hw"):
        (self.folder / "class").write_bytes(content if isinstance(content, bytes) else content.encode())
        self.done = run(f"worksheet {line} --roster class --seed 7 -o {name}/", cwd=self.folder)
        self.assertEqual(self.done.returncode, 0, self.done.stderr)
        return self.stored(name)

    def stored(self, name="hw"):
        return {each["id"]: each for each in json.loads((self.folder / name / "assignment.json").read_text())["students"]}

    def test_rosters(self):
        cell = '<c t="inlineStr"><is><t>{}</t></is></c>'.format
        for n, content in enumerate([
                "First name,Surname,ID number,Email address\nZoë,Lee,0204,z@example.org\n",
                "\ufeffVorname;Nachname;ID-Nummer;E-Mail-Adresse\r\nZoë;Lee;0204;z@example.org\r\n",
                'Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n"Lee, Zoë",31,0204,z,A\n'
                '"Student, Test",32,,0a1,A\n',
                "Number theory\n\nStudent ID\tName\tRole\n0204\tZoë Lee\tStudent\n0100\tAl Ray\tTeacher\n".encode("utf-16"),
                "0204,Zoë Lee\n".encode("cp1252"),
                spreadsheets.workbook(f"<row>{cell('Name')}{cell('ID')}</row><row>{cell('Zoë Lee')}{cell('0204')}</row>")]):
            students = self.set(content, name=f"hw{n}")
            self.assertEqual([(key, each["name"]) for key, each in students.items()], [("0204", "Zoë Lee")], content)

    def test_rosters_that_are_refused(self):
        for content, words in [("Name,ID\nAl,7001\nBo,7001\n", "both have the id"), ("Name,ID\n", "no students"),
                               ("Name,ID\nAl,2.04118E+06\n", "rounded"), ('Name,ID\n"Al,7001\nBo,7002\n', "quotation")]:
            (self.folder / "class").write_text(content)
            self.assert_refused("worksheet gcd --roster class -o hw/", words, cwd=self.folder)
            self.assertEqual([path.name for path in self.folder.iterdir()], ["class"])

    def test_ids_stay_inside_the_folder(self):
        students = self.set("Name,ID\nAl,../up\nBo,key\nCy,a/b\nDi,a_b\n")
        self.assertEqual(len({each["file"].lower() for each in students.values()}), 4)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["class", "hw"])
        self.assertTrue(all(path.is_file() for path in (self.folder / "hw").iterdir()))

    def test_a_late_enrolment_changes_nobody(self):
        first = self.set(roster(range(7001, 7006)), "egcd,crt")
        longer = self.set(roster([7009, *range(7005, 7000, -1)]), "egcd,crt", "again")
        self.assertEqual({key: longer[key] for key in first}, first)
        form = (self.folder / "hw/7001.txt").read_bytes()
        output("worksheet --assignment hw --roster class", cwd=self.folder)
        self.assertEqual(self.stored(), longer)
        self.assertEqual((self.folder / "hw/7001.txt").read_bytes(), form)
        self.assertEqual(output("worksheet --assignment hw --student 7001", cwd=self.folder).encode(), form)
        self.assert_refused("worksheet gcd --roster class -o hw/", "assignment already", cwd=self.folder)

    def test_problems_of_one_kind_are_equally_hard(self):
        students = self.set(roster(range(7001, 7031)), "crt,gcd --count 2").values()
        self.assertEqual(len({each["problems"][0].count(":") for each in students}), 1)
        pairs = [tuple(map(int, each["problems"][1].split()[1:3])) for each in students]
        self.assertEqual(len({len(working("gcd", *pair)) for pair in pairs}), 1)
        self.assertGreater(len(set(pairs)), 27)

    def test_the_lecturers_own_problem(self):
        students = self.set(roster([7001, 7002]), "gcd --problem 'Solve 14x ≡ 30 (mod 100)' --count 2")
        for each in students.values():
            self.assertIn("congruence 14 30 100 -m gcd", each["problems"])

    def test_an_edited_assignment_is_refused(self):
        set_class(self.folder, roster([7001]), "gcd", 1)
        path = self.folder / "hw/assignment.json"
        path.write_text(path.read_text().replace('"gcd ', '"gcd 1'))
        self.assert_refused("check hw/7001.txt --assignment hw", "edited", cwd=self.folder)

    def test_a_released_assignment_and_its_forms(self):
        shutil.copytree(ROOT / "tests/released/0.2", self.folder, dirs_exist_ok=True)
        stored = self.stored("homework")
        rows = json.loads(run("check handed-in --assignment homework -f json", cwd=self.folder).stdout)
        self.assertEqual([[each["score"] for each in row["problems"]] for row in rows], [[10, 7], [10, 0]])
        (self.folder / "late.csv").write_text(roster([7001, 7002]))
        output("worksheet egcd,gcd --count 2 --roster late.csv --seed 7 -o again/", cwd=self.folder)
        self.assertEqual(self.stored("again"), stored)


if __name__ == "__main__":
    unittest.main()

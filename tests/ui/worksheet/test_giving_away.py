"""What a sheet or a blank must not tell, and that a blank without those words is still marked."""
import json
import re
import unittest

from program import Case, output, run

FORMATS = ("text", "markdown", "latex", "beamer", "html")

# By hand: (6/11) = (2/11)(3/11) = −(3/11) = (11/3) = (2/3) = −(1/3) = −1.
JACOBI = [("take out 2", "3 11 -1"), ("flip", "11 3 1"), ("reduce", "2 3 1"), ("take out 2", "1 3 -1")]


class Sheets(Case):
    def test_no_format_has_the_command(self):
        command = json.loads(output("worksheet egcd --count 1 --seed 7 -f json"))["sheets"][0]["problems"][0]
        for name in FORMATS:
            sheet = output(f"worksheet egcd --count 1 --seed 7 -f {name}")
            self.assertIn(command.split()[1], sheet)
            self.assertIn("Extended Euclid", sheet)
            self.assertNotIn("egcd", sheet, name)

    def test_methods_of_one_title_are_told_apart(self):
        self.assertIn("back-substitution", output("worksheet inverse -m backward --seed 1"))
        self.assertNotIn("back-substitution", output("worksheet inverse -m search --seed 1"))

    def test_room_is_left_only_for_work_that_has_no_table(self):
        for command in ("congruence", "crt", "diophantine", "rsa", "lcm"):
            self.assertIn("Room for Euclid", output(f"worksheet {command} --seed 1"), command)
        for command in ("gcd", "egcd", "inverse", "sieve"):
            self.assertNotIn("Room for", output(f"worksheet {command} --seed 1"), command)

    def test_an_equation_with_no_solution_has_as_many_gaps_as_any(self):
        line = "worksheet diophantine --count 20 --seed 7"
        sheet = output(f"{line} --key key.txt", cwd=self.folder)
        self.assertIn("has no solution", (self.folder / "key.txt").read_text())
        self.assertEqual({row.count("_ ") + 1 for row in re.findall(r"(?m)^ +_[_ ]*$", sheet)}, {9})


class Blanks(Case):
    def test_words_that_are_answers_are_left_out(self):
        for line, words in [("jacobi 6 11", "flip|take out"), ("gcd 171 75 -m binary", "halve|swap"),
                            ("crt 1:4 2:6", r"≢|not\\equiv|&#x?(2262|8802)"),
                            ("crt 1:4 2:6 -m substitute", r"∤|nmid|&#x?(2224|8740)"),
                            ("inverse 4 6 -m euler", "shared")]:
            for name in ("text", "markdown", "latex", "html"):
                self.assertRegex(output(f"{line} -f {name}").split("</style>")[-1], words)
                self.assertNotRegex(output(f"{line} -f {name} --blank").split("</style>")[-1], words)
        self.assertNotIn("flip", output("jacobi 6 11 -f csv --blank"))
        self.assertNotIn("flip", str(json.loads(output("jacobi 6 11 -f json --blank"))["panels"]))

    def marks(self, rows, form):
        lines = output(f"jacobi 6 11 --blank -f {form}").splitlines()
        start = next(i for i, line in enumerate(lines) if "start" in line)
        for i, (words, numbers) in enumerate(rows, start + 1):
            fields = [words, *numbers.split()]
            lines[i] = {"text": "  ".join(fields), "csv": ",".join(fields),
                        "markdown": f"| {' | '.join(fields)} |"}[form]
        text = "\n".join(lines).replace("Answer:", "Answer: -1") + "\n"
        return json.loads(run(["check", "-", "-f", "json"], input=text).stdout)[0]

    def test_the_words_may_be_ours_or_others_or_none(self):
        for form in ("text", "markdown", "csv"):
            gap = "__________" if form == "text" else ""
            for reword in (str, lambda _: gap, lambda _: "", lambda words: words.replace("take", "pull"),
                           lambda words: words.replace("flip", "by reciprocity")):
                rows = [(reword(words), numbers) for words, numbers in JACOBI]
                with self.subTest(form=form, rows=rows):
                    self.assertEqual(self.marks(rows, form)["result"], "right")
                    rows[1] = (rows[1][0], "11 3 -1")
                    self.assertEqual(self.marks(rows, form)["findings"][0]["kind"], "mistake")

    def test_the_wrong_sign_is_not_passed(self):
        for sign, right in (("≢", True), ("___", True), ("≡", False)):
            text = re.sub(r"(=|mod) +___", r"\1 2", output("crt 1:4 2:6 --blank"))
            text = text.replace("___", sign).replace("Answer:", "Answer: no solution")
            marks = json.loads(run(["check", "-", "-f", "json"], input=text).stdout)[0]
            self.assertEqual(marks["result"] == "right", right, marks)


if __name__ == "__main__":
    unittest.main()

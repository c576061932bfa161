"""Worksheets: what is drawn, what is printed, and what is refused."""
import json
import math
import shlex
import unittest
from pathlib import Path

from program import Case, output, registry, run

METHODS = [f"{entry['command']} -m {entry['method']}" for entry in registry()]
COMMANDS = sorted({method.split()[0] for method in METHODS})


def sheets(line):
    return [sheet["problems"] for sheet in json.loads(output(f"worksheet {line} -f json"))["sheets"]]


def problems(line):
    return [problem for sheet in sheets(line) for problem in sheet]


def operands(problem):
    return [int(word) for word in problem.split()[1:3]]


def divisions(a, b):
    return 1 + divisions(b, a % b) if b else 0


def main_rows(problem):
    head, *rows = output(f"{problem} -f csv").splitlines()
    if not head.startswith(("line,quantity", "row,place")):
        return len(rows)
    panel = next(panel for panel in json.loads(output(f"{problem} -f json"))["panels"] if panel["main"])
    return len(panel["lines"])


def has_few(request):
    """A table modulo M is as long as M is large, so few problems are of a like length."""
    return request.startswith("modtable")


class Drawing(Case):
    def test_a_seed_gives_what_it_always_has(self):
        """Sheets in print depend on these. Add lines for a new method, and never change one."""
        pinned = dict(line.split(": ", 1) for file in (Path(__file__).parent / "seed-7").iterdir()
                      for line in file.read_text().splitlines())
        self.assertLessEqual(set(METHODS), set(pinned))
        for request, expected in pinned.items():
            drawn = sheets(f"{request} --seed 7 --count 2 --sheets {2 if has_few(request) else 10}")
            arguments = [problem.split(" ", 1)[1].rsplit(" -m ", 1)[0] for problem in drawn[0] + drawn[-1]]
            self.assertEqual(" | ".join(arguments), expected, request)

    def test_a_search_that_stretches_its_range_finds_what_it_always_has(self):
        """The counts are those of a release that ran every problem afresh."""
        self.assert_refused("worksheet factor -m fermat --count 100 --sheets 50 --seed 1",
                            "Only 774 different problems of 8 to 22 rows")
        self.assert_refused("worksheet mod -m split --rows 200", "The nearest is --rows 14.")

    def test_every_method_keeps_to_a_length(self):
        for method in (each for each in METHODS if not has_few(each)):
            rows = main_rows(problems(f"{method} --seed 1 --count 1")[0])
            for problem in problems(f"{method} --seed 2 --count 2 --rows {rows}"):
                self.assertEqual(main_rows(problem), rows, problem)

    def test_every_command_serves_a_class(self):
        for command in (each for each in COMMANDS if not has_few(each)):
            self.assertEqual(len(set(problems(f"{command} --seed 3 --sheets 30"))), 90, command)

    def test_rows_are_divisions_of_small_numbers(self):
        drawn = [operands(problem) for problem in problems("gcd -m table --rows 5..6 --sheets 30 --seed 4")]
        self.assertEqual({divisions(a, b) for a, b in drawn}, {5, 6})
        self.assertLess(max(map(max, drawn)), 2000)

    def test_problems_are_distinct_and_not_degenerate(self):
        drawn = [frozenset(operands(problem))
                 for problem in problems("multiply,multiply -m grid --rows 1 --count 2 --sheets 10 --seed 5")]
        self.assertEqual(len(set(drawn)), 20)
        self.assertTrue(all(len(pair) == 2 and min(pair) > 1 for pair in drawn), drawn)

    def test_one_sheet_can_be_made_again(self):
        line = "gcd,sieve --count 2 --seed 6"
        third = sheets(f"{line} --sheets 5")[2]
        for rest in ("", "--sheets 1", "--sheets 30"):
            self.assertEqual(sheets(f"{line} --sheet 3 {rest}"), [third])
        self.assertTrue(output(f"worksheet {line} --sheet 3").startswith("Sheet 3 (seed 6)\n"))

    def test_a_chosen_seed_is_told(self):
        done = run("worksheet gcd")
        self.assertEqual(output(f"worksheet gcd --seed {done.stderr.split()[-1]}"), done.stdout)

    def test_methods_and_options_go_where_they_fit(self):
        drawn = [shlex.split(problem) for problem in problems("euclid,add,power -m table --base 2 --mod 13 --count 4")]
        self.assertEqual([words[:1] + words[3:] for words in drawn],
                         [["gcd", "-m", "table"], ["add", "--base", "2", "-m", "columns"],
                          ["power", "--mod", "13", "-m", "right-to-left"], ["gcd", "-m", "table"]])
        self.assertTrue(all("--to 5 " in problem for problem in problems("base --to 5 --count 9")))


class Printing(Case):
    def test_every_method_has_a_sheet_and_a_key(self):
        for method in METHODS:
            sheet = output(f"worksheet {method} --count 1 --seed 1 --key key.txt", cwd=self.folder)
            self.assertRegex(sheet, r"(?s)Name: _.*Problem 1\. .*Answer:", method)
            self.assertNotIn("check:", sheet)
            self.assertIn("check:", (self.folder / "key.txt").read_text(), method)

    def test_every_command_has_a_question(self):
        for command in COMMANDS:
            sheet = " ".join(output(f"worksheet {command} --count 1 --seed 1").split())
            self.assertRegex(sheet, r"Problem 1\. [A-Z][^@$]+ [^@$]+\. Answer")
        self.assertIn("Problem 1. Find gcd(441, 273).", output("worksheet gcd --seed 7"))

    def test_the_key_answers_the_sheets(self):
        line = "gcd --sheets 2 --seed 8"
        output(f"worksheet {line} -o quiz.tex --key key.txt", cwd=self.folder)
        quiz, key = ((self.folder / name).read_text() for name in ("quiz.tex", "key.txt"))
        self.assertEqual(quiz.count("page 1 of 1"), 2)
        for a, b in map(operands, problems(line)):
            self.assertIn(f"({a},{b})", quiz)
            self.assertIn(f"gcd({a}, {b}) = {math.gcd(a, b)}\n", key)

    def test_a_blank_table_has_no_conclusion(self):
        for name in ("text", "markdown", "latex", "beamer", "html", "json"):
            self.assertRegex(output(f"prime 59 -f {name}"), r"(?<!whether it )is\W+prime", name)
            self.assertNotRegex(output(f"prime 59 --blank -f {name}"), r"(?<!whether it )is\W+prime", name)
        self.assertNotIn("5¹⁹", output("power 5 19 -m left-to-right --blank"))

    def test_a_power_is_not_said_to_equal_itself(self):
        self.assertNotIn("5² = 5²", output("power 5 2 -m left-to-right"))
        self.assertNotIn("5⁴ = 5⁴", output("power 5 4"))


class Refusals(Case):
    def test_nothing_is_written(self):
        for line, words in [
                ("", "Name the commands"), ("gdc", "Did you mean 'gcd'"), ("gcd 24 36", "draws its own"),
                ("gcd,lcm -m grid", "no method 'grid'"), ("gcd --base 2", "does not take --base"),
                ("add --base 1", "base"), ("gcd --rows 6..5", "rising range"), ("gcd --count 0", "from 1 to"),
                ("gcd --sheet 2", "--seed"), ("gcd -f csv", "not a worksheet"),
                ("gcd -f json --fragment", "--fragment is for latex and beamer"),
                ("gcd --count 100 --sheets 51", "50 sheets of 100"),
                ("matmul --rows 3", "nearest is --rows 7"), ("lcm --rows 4", "nearest is --rows 1"),
                ("sieve --rows 3 --sheets 30", "Only 24 different"),  # 25 to 48
                ("gcd --key ./quiz.tex", "same file"), ("gcd --key none/key.tex", "Cannot write")]:
            self.assert_refused(f"worksheet -o quiz.tex --key key.tex {line}", words, cwd=self.folder)
            self.assertEqual(list(self.folder.iterdir()), [], line)

    @unittest.skipUnless(Path("/dev/full").exists(), "needs a full disk")
    def test_neither_file_is_replaced_alone(self):
        old = self.folder / "old.txt"
        old.write_text("old")
        for files in ("-o old.txt --key /dev/full", "-o /dev/full --key old.txt"):
            self.assert_refused(f"worksheet gcd {files}", "Cannot write", cwd=self.folder)
            self.assertEqual((old.read_text(), list(self.folder.iterdir())), ("old", [old]))


if __name__ == "__main__":
    unittest.main()

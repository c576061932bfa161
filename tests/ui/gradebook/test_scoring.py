"""The rule of docs/scoring.md, on work that is done here without numtrace, and on every method's form."""
import json
import math
import re
import shlex
import unittest

import spreadsheets
from classroom import as_text, as_zip, set_class, working
from program import Case, output, registry, run


def roster(size):
    return "Name,ID\n" + "".join(f"Student {n},{20400 + n}\n" for n in range(size))


def table(a, b, slip_at=None):
    """The rows i, r, q, x, y, with one x too large by 1 and used as it stands."""
    rows = [[0, a, "", 1, 0], [1, b, "", 0, 1]]
    while True:
        (_, r0, _, x0, y0), (i, r1, _, x1, y1) = rows[-2:]
        q = rows[-1][2] = r0 // r1
        if r0 == q * r1:
            return rows
        rows.append([i + 1, r0 - q * r1, "", x0 - q * x1 + (i + 1 == slip_at), y0 - q * y1])


def as_csv(rows, columns=range(5)):
    return [",".join(str(row[c]) for c in columns) for row in ["irqxy", *rows]]


def slipped(a, b, at):
    """Euclid's divisions with one remainder too large by 1, and the gcd that they lead to."""
    lines, first = [], (a, b)
    a, b = max(first), min(first)
    while b:
        q, r = divmod(a, b)
        r += len(lines) == at
        lines.append(f"{a} = {q}*{b} + {r}")
        a, b = b, r
    return lines + [f"gcd{first} = {a}"], a


class Scoring(Case):
    def mark(self, files, options=""):
        (self.folder / "in.zip").write_bytes(as_zip({f"{name}.txt": as_text(lines) for name, lines in files.items()}))
        self.done = run(f"check in.zip --assignment hw -f json {options}", cwd=self.folder)
        return {row["student"]: row for row in json.loads(self.done.stdout)}

    def scores(self, files, options=""):
        rows = self.mark(files, options)
        return {name: rows[name]["score"] or 0 for name in files}


class Rule(Scoring):
    def set(self, kind, size=12):
        return {name: problems[0][1:] for name, problems in set_class(self.folder, roster(size), kind, 1).items()}

    def assert_deleting_never_pays(self, files):
        whole = self.scores(files)
        for at in range(max(map(len, files.values()))):
            for cut in (lambda lines: lines[:at] + lines[at + 1:]), (lambda lines: lines[:at + 1]):
                for name, score in self.scores({name: cut(lines) for name, lines in files.items()}).items():
                    self.assertLessEqual(score, whole[name], cut(files[name]))

    def test_tables(self):
        pairs = self.set("egcd")
        self.assertEqual(set(self.scores({n: as_csv(table(*p)) for n, p in pairs.items()}).values()), {10})
        slips = {n: as_csv(table(*p, slip_at=2)) for n, p in pairs.items()}
        self.assertEqual(set(self.scores(slips).values()), {7})
        self.assert_deleting_never_pays(slips)
        self.assertLessEqual(max(self.scores({n: as_csv(table(*p, 2), [0, 1, 2, 4]) for n, p in pairs.items()}).values()), 7)
        self.assertEqual(set(self.scores(slips, "--answers-only").values()), {0})

    def test_lines(self):
        pairs = self.set("gcd")
        right = {n: working("gcd", *p) for n, p in pairs.items()}
        self.assertEqual(set(self.scores(right).values()), {10})
        self.assertEqual(set(self.scores({n: lines[:-2] + lines[-1:] for n, lines in right.items()}).values()), {10})
        answers = {n: lines[-1:] for n, lines in right.items()}
        self.assertEqual(set(self.scores(answers).values()), {3})
        self.assertEqual(set(self.scores(answers, "--answers-only").values()), {10})
        self.assertEqual(set(self.scores({n: lines[:1] * 9 + lines[-1:] for n, lines in right.items()}).values()),
                         set(self.scores({n: lines[:1] + lines[-1:] for n, lines in right.items()}).values()))
        self.assert_deleting_never_pays(right)
        for at in 1, 2:
            slips = {n: slipped(*p, at)[0] for n, p in pairs.items()}
            for name, score in self.scores(slips).items():
                self.assertTrue(6 <= score <= 9, (score, slips[name]))
            self.assert_deleting_never_pays({n: slips[n] for n, p in pairs.items() if slipped(*p, at)[1] != math.gcd(*p)})

    def test_an_easier_problem_earns_nothing(self):
        self.set("egcd", 4)
        easy = ["egcd 7 5", "egcd 7 5 -f csv", "egcd 7 5 -m backward"]
        files = {str(20400 + n): output(line).splitlines() for n, line in enumerate(easy)}
        files["20401"].insert(0, "numtrace egcd 7 5")
        files["20403"] = ["Problem 1. Find the gcd of 7 and 5.", *working("egcd", 7, 5)]
        self.assertEqual(set(self.scores(files).values()), {0})
        for name in files:
            self.assertIn(name, self.done.stderr)


class Ways(Scoring):
    def test_what_counts_as_working(self):
        (self.folder / "class.csv").write_text(roster(1))
        for n, (problem, lines, least, most) in enumerate([
                ("congruence 16 15 31", ["Answer: 30"], 3, 3),
                ("congruence 16 15 31", ["32x = 30 mod 31", "x = 30 mod 31"], 10, 10),
                ("diophantine 27 29 3", ["27 + 29 = 56", "Answer: x = 1 + t, y = 2 - t"], 0, 0),
                ("mod 7^222 11", ["7 + 11 = 18", "222 = 2*111", "Answer: 5"], 3, 3),
                ("inverse 17 105", [*working("gcd", 105, 17)[:-1], "Answer: 0"], 1, 4),
                ("gcd 486 154", ["486 divided by 154 is 3 with remainder 24.", "154 divided by 24 is 6 with remainder 10.",
                                 "24 divided by 10 is 2 with remainder 4.", "10 divided by 4 is 2 with remainder 2.",
                                 "So the gcd is 2."], 10, 10),
                ("egcd 99 78", ["33 and 26 have gcd = 1", "x = -11, y = 14"], 3, 6),
                ("base 135 --to 8", ["8 | 135", "8 | 16   r 7", "8 | 2    r 0", "    0    r 2", "Answer: 207 base 8"], 10, 10),
                ("factor 795", ["795 = 5×159 = 3×5×53"], 10, 10),
                ("factor 918", ["918 = 2*469", "469 = 7*67", "Answer: 2*7*67"], 6, 7),
                ("factor 516", ["516 = 4*129", "129 = 3*43", "Answer: 2x2x3x43"], 10, 10),
                ("divide 455 17", ["455 = 17*26 + 13"], 10, 10),
                ("divide 455 17", ["Answer: quotient 26, remainder 13"], 3, 3),
                ("divide 455 17", ["Answer: quotient 13, remainder 26"], 0, 0),
                ("divide 510 6", ["6*85 = 510", "Answer: 85, no remainder"], 10, 10),
                ("egcd 240 46", ["Answer: 2, -9, 47"], 3, 3), ("egcd 240 46", ["Answer: gcd=2,x=-9,y=47"], 3, 3),
                ("egcd 240 46", ["Answer: gcd = 4, x = -9, y = 47"], 0, 0),
                ("egcd 240 46", ["Answer: 4, -9, 47"], 0, 0), ("base 215 --to 8", ["Answer: 327(8)"], 3, 3)]):
            with self.subTest(lines):
                output(["worksheet", "--problem", problem, "--roster", "class.csv", "-o", f"hw{n}/"], cwd=self.folder)
                (self.folder / "20400.txt").write_text(as_text(lines), encoding="utf-8")
                row, = json.loads(run(f"check 20400.txt --assignment hw{n} -f json", cwd=self.folder).stdout)
                self.assertTrue(least <= (row["score"] or 0) <= most, row["score"])


class Parting(Scoring):
    def test_ways_to_tell_problems_apart(self):
        heads = [["Problem {}"], ["## Question {}:"], ["Q{})"], ["{}."], ["({})"], [""], [],
                 ["\\section*{{Problem {}}}"], ["\\item[{}.]"]]
        problems = set_class(self.folder, roster(len(heads) + 4), "egcd", 3)
        names = list(problems)
        files = {name: [line for n, each in enumerate(problems[name], 1)
                        for line in [*(h.format(n) for h in head), *working(*each)]]
                 for name, head in zip(names, heads)}
        tables, backward, misnumbered, steps = names[len(heads):]
        files[tables] = [line for _, a, b in problems[tables] for line in as_csv(table(a, b))]
        files[backward] = [line for each in reversed(problems[backward]) for line in ["", *working(*each)]]
        files[misnumbered] = [line for each in problems[misnumbered] for line in ["Problem 1", *working(*each)]]
        files[steps] = [f"{n}. {line}" for each in problems[steps] for n, line in enumerate(working(*each), 1)]
        self.assertEqual(self.scores(files), dict.fromkeys(names, 30))
        self.assertEqual((self.done.returncode, self.done.stderr), (0, ""))

    def test_a_short_table_keeps_to_its_own_title(self):
        (self.folder / "class.csv").write_text(roster(1))
        problems = ["congruence 18 24 62", "gcd 448 172"]
        output(["worksheet", *(word for each in problems for word in ("--problem", each)), "--roster", "class.csv",
                "-o", "hw/"], cwd=self.folder)
        lines = ["numtrace " + problems[0], "d,remainder,a,b,m,inverse,x", "2,0,9,12,31,7,22",
                 "numtrace " + problems[1], *working("gcd", 448, 172)]
        self.assertEqual(self.scores({"20400": lines}), {"20400": 20})

    def test_a_list_of_answers(self):
        problems = set_class(self.folder, roster(1), "gcd", 3)["20400"]
        answers = [f"{n}. {math.gcd(a, b) + (n == 2)}" for n, (_, a, b) in enumerate(problems, 1)]
        self.assertEqual(self.scores({"20400": answers}, "--answers-only"), {"20400": 20})


class Forms(Scoring):
    def test_the_text_form_and_the_workbook(self):
        (_, a, b), second = set_class(self.folder, roster(1), "egcd", 2)["20400"]
        rows = table(a, b)
        form = (self.folder / "hw/20400.txt").read_text()
        self.assertNotIn("egcd", form)
        answer = f"x = {rows[-1][3]}, y = {rows[-1][4]}"
        for value in [a, rows[1][2], b] + [value for _, r, q, x, y in rows[2:] for value in (r, q, x, y, r)]:
            form = re.sub("_{3,}", str(value), form, count=1)
        form = re.sub("_{3,}", answer, form, count=1)
        # The second blank is ignored, for lines of the student's own.
        form = re.sub(r"Answer: _+", "\n".join(working(*second)), form)
        self.assertEqual(self.scores({"20400": form.splitlines()}), {"20400": 20})

        book = self.folder / "hw/20400.xlsx"
        cells = spreadsheets.cells(book)
        top = min(int(place[1:]) for place, text in cells.items() if text == "check") + 1
        typed = {f"{'ABCDEF'[c]}{top + r}": value for r, row in enumerate(rows) for c, value in enumerate([*row, row[1]])}
        typed[f"B{min(int(place[1:]) for place, text in cells.items() if text == 'Answer:')}"] = answer
        mine = self.folder / "20400.xlsx"
        mine.write_bytes(book.read_bytes())
        spreadsheets.fill(mine, {place: text for place, text in typed.items() if text != "" and not cells[place]})
        row, = json.loads(run("check 20400.xlsx --assignment hw -f json", cwd=self.folder).stdout)
        self.assertEqual([each["score"] for each in row["problems"]], [10, 0])

    def test_every_method(self):
        """An untouched form scores 0, and the worked solution of its problem full marks."""
        (self.folder / "class.csv").write_text(roster(1))
        for n, entry in enumerate(registry()):
            line = shlex.join([entry["command"], *entry["example"], "-m", entry["method"]])
            with self.subTest(line):
                output(["worksheet", "--problem", line, "--roster", "class.csv", "-o", f"hw{n}/"], cwd=self.folder)
                (self.folder / "20400.txt").write_text(output(line + " --bare"))
                for file, score in (f"hw{n}/20400.txt", 0), (f"hw{n}/20400.xlsx", 0), ("20400.txt", 10):
                    done = run(f"check {file} --assignment hw{n} -f json", cwd=self.folder)
                    row, = json.loads(done.stdout)
                    self.assertEqual((row["status"], row["score"]), ("marked", score), file + done.stderr)
                    self.assertEqual("Nothing is written" in done.stderr, score == 0, file + done.stderr)


if __name__ == "__main__":
    unittest.main()

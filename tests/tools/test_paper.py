"""Worksheets and traces as PDF, read back page by page."""
import json
import math
import os
import re
import subprocess
import unicodedata
import unittest

from program import Case, output, require, run

require("pdflatex", "pdftotext", "pdfinfo")

QUIZ = "worksheet egcd --count 4 --rows 5..6 --seed 7"


class Paper(Case):
    def tool(self, *words):
        return subprocess.run(words, cwd=self.folder, capture_output=True, encoding="utf-8", check=True).stdout

    def read(self, name):
        return unicodedata.normalize("NFC", self.tool("pdftotext", "-layout", name, "-")).split("\f")[:-1]

    def pages(self, line):
        output(f"{line} -o out.pdf", cwd=self.folder)
        return self.read("out.pdf")


class Sheets(Paper):
    def test_four_problems_of_extended_euclid_fit_a_page(self):
        for paper, size, sheets in (("a4", "A4", 3), ("letter", "letter", 12)):
            pages = self.pages(f"{QUIZ} --sheets {sheets} --paper {paper}")
            self.assertEqual(len(pages), sheets)
            self.assertIn(f"({size})", self.tool("pdfinfo", "out.pdf"))
            for number, page in enumerate(pages, 1):
                self.assertRegex(page, rf"^Sheet {number} \(seed 7\) +page 1 of 1\s+Name:")
                self.assertRegex(page, r"(?s)Problem 1\.[^\n]*Problem 2\..*Problem 3\.[^\n]*Problem 4\.")
                self.assertEqual(page.count("Answer:"), 4)

    def test_problems_are_whole_and_sheets_start_on_a_front(self):
        pages = self.pages("worksheet congruence,crt,rsa,inverse,matmul,jacobi,multiply --sheets 3 --seed 2")
        heads = [re.match(r"Sheet (\d).* (?:page (\d) of (\d)|blank back)", page).groups() for page in pages]
        self.assertIn(None, [number for _, number, _ in heads])
        for at, (page, (sheet, number, count)) in enumerate(zip(pages, heads)):
            self.assertEqual(len(re.findall(r"Problem \d\.", page)), page.count("Answer:"))
            self.assertEqual(sheet, heads[at - at % 2][0])
            if number:
                self.assertEqual(int(count), sum(head[0] == sheet and head[1] is not None for head in heads))
        self.assertEqual("".join(pages).count("Answer:"), 21)

    def test_sides_can_be_chosen(self):
        self.assertEqual(["blank back" in page for page in self.pages(f"{QUIZ} --sheets 2 --sides 2")],
                         [False, True, False])
        self.assertNotIn("blank back", output("worksheet matmul --count 3 --sheets 2 --sides 1 -f latex"))

    def test_a_problem_taller_than_a_page_keeps_every_row(self):
        pages = self.pages("worksheet egcd --count 1 --rows 45 --seed 1")
        self.assertGreater(len(pages), 1)
        self.assertTrue(all("Problem 1, continued" in page for page in pages[1:]))
        rows = {int(row) for page in pages for row in re.findall(r"(?m)^ *(\d+)(?: |$)", page)}
        self.assertLessEqual(set(range(45)), rows)

    def test_the_key_has_each_sheet_s_answers(self):
        self.pages(f"{QUIZ} --sheets 2 --key key.pdf")
        sheets = json.loads(output(f"{QUIZ} --sheets 2 -f json"))["sheets"]
        key = self.read("key.pdf")
        self.assertEqual(len(key), 2)
        for page, sheet in zip(key, sheets):
            for a, b in (map(int, problem.split()[1:3]) for problem in sheet["problems"]):
                self.assertIn(f"gcd({a},{b})={math.gcd(a, b)}=", page.replace(" ", ""))


class Compiling(Paper):
    def environment(self, script=None):
        """With a pdflatex of our own, or none, and a temporary folder that can be watched."""
        for name in ("bin", "tmp"):
            (self.folder / name).mkdir(exist_ok=True)
        if script:
            (self.folder / "bin/pdflatex").write_text(f"#!/bin/sh\n{script}\n")
            (self.folder / "bin/pdflatex").chmod(0o755)
        return {**os.environ, "PATH": str(self.folder / "bin"), "TMPDIR": str(self.folder / "tmp")}

    def assert_fails(self, line, words, script=None):
        (self.folder / "old.pdf").write_text("old")
        done = run(line, cwd=self.folder, env=self.environment(script))
        self.assertEqual(done.returncode, 2)
        self.assertRegex(done.stderr, words)
        self.assertEqual((self.folder / "old.pdf").read_text(), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["bin", "old.pdf", "tmp"])
        self.assertEqual(os.listdir(self.folder / "tmp"), [])

    def test_a_trace_is_compiled(self):
        self.assertIn("gcd(1071,462)=21", self.pages("gcd 1071 462 -f latex")[0].replace(" ", ""))

    def test_a_missing_pdflatex_is_explained(self):
        self.assert_fails("gcd 4 6 -o old.pdf", r"texlive.*-o FILE\.tex")
        self.assert_fails("worksheet gcd --seed 1 -o old.pdf --key key.txt", "not installed")

    def test_a_failure_gives_its_cause(self):
        self.assert_fails("gcd 4 6 -o old.pdf", r"booktabs\.sty not found.*texlive",
                          "echo part > numtrace.pdf; echo '! LaTeX Error: File booktabs.sty not found.'; exit 1")

    def test_slides_are_compiled_without_shell_escape(self):
        script = 'read -r line < numtrace.tex; printf "%s " "$line" "$@" > numtrace.pdf'
        output("gcd 4 6 -f beamer -o slides.pdf", cwd=self.folder, env=self.environment(script))
        self.assertRegex((self.folder / "slides.pdf").read_text(), r"\{beamer\}.* -no-shell-escape ")

    def test_a_terminal_gets_no_pdf(self):
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        done = run(["gcd", "4", "6", "-f", "pdf", "-o", os.ttyname(theirs)])
        self.assertIn("cannot be shown in a terminal", done.stderr)


if __name__ == "__main__":
    unittest.main()

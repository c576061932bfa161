import csv
import io
import json
import re
import unittest

from program import Case, examples, output


def records(line):
    return list(csv.reader(io.StringIO(output(line + " -f csv"))))


class Csv(Case):
    def test_it_is_rfc_4180(self):
        output("egcd 19 11 -o t.csv", cwd=self.folder)
        self.assertEqual((self.folder / "t.csv").read_bytes(),
                         b"i,r,q,x,y,check\r\n0,19,,1,0,19\r\n1,11,1,0,1,11\r\n2,8,1,1,-1,8\r\n"
                         b"3,3,2,-1,2,3\r\n4,2,1,3,-5,2\r\n5,1,2,-4,7,1\r\n")

    def test_long_numbers_are_whole(self):
        a, b = 2 ** 200 + 1, 3 ** 100
        for i, r, q, x, y, check in records(f"egcd {a} {b}")[1:]:
            self.assertEqual([int(r), int(check)], [a * int(x) + b * int(y)] * 2)

    def test_a_chain_of_divisions_is_a_table(self):
        self.assertEqual(records("gcd -18 12"), [list("aqbr"), ["18", "1", "12", "6"], ["12", "2", "6", "0"]])

    def test_blank_names_its_problem_and_step_stops_early(self):
        self.assertEqual(records("gcd 18 12 -m table --blank"),
                         [["numtrace gcd 18 12 -m table", "", "", ""], list("abqr"), ["18", "12", "", ""], [""] * 4])
        self.assertEqual(records("gcd 18 12 -m table --step 2")[1:], [["18", "12", "1", ""]])

    def test_every_panel_of_every_method(self):
        for line in examples():
            panels = json.loads(output(line + " -f json"))["panels"]
            for number, panel in enumerate(panels, 1):
                with self.subTest(line, panel=number):
                    rows = records(f"{line} --panel {number}")
                    self.assertEqual({len(row) for row in rows}, {len(rows[0])})
                    if panel["kind"] == "table":
                        self.assertEqual(rows, [panel["columns"], *[[v or "" for v in row] for row in panel["rows"]]])
                    if panel["main"]:
                        self.assertGreater(len(rows), 1)
                        self.assertEqual(records(line), rows)
        self.assert_refused("gcd 4 6 --panel 2 -f csv", "no such panel")
        self.assert_refused("gcd 4 6 --panel 1", "for csv")


class Markdown(Case):
    def test_a_table_is_a_table_and_a_layout_is_fenced(self):
        self.assertIn("| a | b | q | r |\n|---:|---:|---:|---:|\n| 18 | 12 |  |  |\n", output("gcd 18 12 -m table --blank -f md"))
        self.assertIn("```text\n18 = 1 × 12 + 6  ← gcd\n12 = 2 ×  6 + 0\n```\n", output("gcd 18 12 -f markdown"))

    def test_steps_that_skip_are_no_numbered_list_which_would_be_counted_afresh(self):
        text = output("sieve 10001 -f markdown --explain")
        steps = [int(step) for step in re.findall(r"^- Step (\d+): ", text, re.M)]
        self.assertGreater(steps[-1], len(steps))
        self.assertNotRegex(text, r"(?m)^\d+\. ")

    def test_every_method(self):
        for line in examples():
            with self.subTest(line):
                kinds = [panel["kind"] for panel in json.loads(output(line + " -f json"))["panels"]]
                text = output(line + " -f markdown --explain --ascii")
                self.assertTrue(text.isascii())
                self.assertEqual(text.count("\n|---") + text.count("\n|:---"), kinds.count("table"))
                self.assertEqual(text.count("```text\n"), 1 + len(kinds) - kinds.count("table"))
                self.assertIn("\n1. ", text)


if __name__ == "__main__":
    unittest.main()

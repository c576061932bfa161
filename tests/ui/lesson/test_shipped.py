"""The shipped lessons as handouts, what they claim, and the limits on a lesson's commands."""
import re
import unittest

from program import ROOT, SANITIZED, Case, output


def source(name):
    return " ".join(next((ROOT / "lessons").glob(f"*-{name}.md")).read_text(encoding="utf-8").split())


class Shipped(Case):
    def test_a_handout_has_every_trace_whole_and_asks_for_no_key(self):
        for line in output("lesson").splitlines():
            text = output(["lesson", line.split()[0]])
            self.assertNotRegex(text, r"at step \d+ of|\b[Pp]ress\b", line)
        self.assertIn("\n31 is prime\n", output("lesson primes"))

    def test_the_sieve_strikes_as_often_as_the_lesson_says(self):
        often = {2: "twice", 3: "three times"}
        strikes = [often[sum(n % p == 0 and n >= p * p for p in [2, 3, 5])] for n in [12, 30]]
        self.assertIn("12 {}, and 30 {}.".format(*strikes), source("sieve"))

    def test_a_section_that_another_lesson_names_is_there(self):
        lesson, section = re.search(r'lesson `(\w+)`, the section "(.*?)"', source("euclid")).groups()
        self.assertRegex(source(lesson), f"## {section} [^#]* -m differences")


class Commands(Case):
    def lesson(self, lines):
        (self.folder / "l.md").write_text("```numtrace\n" + "\n".join(lines) + "\n```\n")
        return f"lesson {self.folder / 'l.md'}"

    def test_start_leaves_a_handout_whole(self):
        self.assertEqual(output(self.lesson(["gcd 12 18 --start 3"])), output(self.lesson(["gcd 12 18"])))
        self.assert_refused(self.lesson(["gcd 12 18 --start 9"]), "--start a number from 1 to 8")

    @unittest.skipIf(SANITIZED, "the limits are far off under the sanitizers")
    def test_plots_and_comparisons_are_limited_by_their_work(self):
        self.assertEqual(output(self.lesson(["growth gcd -m equations"] * 100)).count("grows as"), 100)
        self.assertEqual(output(self.lesson(["growth prime", "growth pell", "growth multiply"])).count("grows as"), 3)
        self.assert_refused(self.lesson(["growth multiply"] * 100), "growth lines may compute")
        self.assert_refused(self.lesson(["compare egcd fib(9000) fib(8999) -m table,shifted"] * 100), "256 MiB")


if __name__ == "__main__":
    unittest.main()

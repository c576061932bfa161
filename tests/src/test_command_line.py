"""The command line, and the text and JSON exports, as a script sees them."""
import json
import unittest

from program import Case, examples, output, run


class CommandLine(Case):
    def test_a_pipe_gets_the_lecture_table(self):
        self.assertIn("""
  i      rᵢ   qᵢ    xᵢ     yᵢ   a·xᵢ + b·yᵢ
  ─────────────────────────────────────────
  0   40902          1      0         40902
  1   24140    1     0      1         24140
  2   16762    1     1     −1         16762
""", output("egcd 40902 24140", env={"LC_ALL": "C"}))

    def test_options_stand_anywhere(self):
        self.assertEqual(output("-f json --method=table gcd -14 21"), output("GCD -14 -m TABLE 21 -fjson"))

    def test_refusals_are_one_message_and_status_2(self):
        for line, words in [("gcd 12", "at least 2"), ("gcd 12 twelve", "twelve"), ("gcd '9^9^9' 2", "too large"),
                            ("egcd 5 3 -m nosuch", "Its methods are"), ("lsit", "Did you mean 'list'"),
                            ("gcd 4 6 --fromat json", "--format"), ("gcd 4 6 -f doc", "text (.txt)"), ("mine.md", "numtrace lesson mine.md"),
                            ("gcd 4 6 -o a.docx", "add --format"), ("gcd 4 6 --step 99", "from 1 to"),
                            ("gcd 4 6 --step", "needs a value"), ("help nosuch", "numtrace list"),
                            ("list --step 2", "does not take")]:
            self.assert_refused(line, words, cwd=self.folder)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_no_numbers_means_the_example_and_says_so(self):
        done = run("egcd")
        self.assertEqual(done.stdout, output("egcd 40902 24140"))
        self.assertIn("standard example", done.stderr)

    def test_a_file_gets_the_format_of_its_extension(self):
        self.assertEqual(output("gcd 12 18 -o out.json", cwd=self.folder), "")
        self.assertEqual(json.loads((self.folder / "out.json").read_text())["result"], {"gcd": "6"})

    def test_a_step_shows_nothing_from_later(self):
        text = output("egcd 40902 24140 --step 20")
        self.assertIn("x₅ = x₃ − q₄·x₄ = −1 − 3·3 = −10", text)
        self.assertNotIn("646", text)
        trace = json.loads(output("egcd 40902 24140 --step 20 -f json"))
        self.assertEqual(trace["panels"][0]["rows"][-1], ["5", "1360", None, "-10", None, None])
        self.assertIsNone(trace["result"])

    def test_blank_keeps_the_start_and_hides_the_work(self):
        text = output("egcd 40902 24140 --blank")
        self.assertRegex(text, r"1 +24140 +___ +0 +1 +_+\n")
        self.assertNotIn("337", text)

    def test_practice_in_a_pipe(self):
        self.assertIn("Score: 4/4", output("practice gcd 18 12", input="1\n6\n2\n0\n"))
        drawn = [output(f"practice egcd --rows 5 --seed {seed}").splitlines()[0] for seed in (7, 7, 8)]
        self.assertEqual(drawn[0], drawn[1])
        self.assertNotEqual(drawn[0], drawn[2])
        self.assertEqual(len(output(drawn[0].split(": ")[1] + " -f csv").splitlines()), 1 + 5)
        self.assert_refused("practice gcd 18 12 --rows 4", "one or the other")
        self.assert_refused("practice", "A command is missing")

    def test_a_long_number_is_exported_whole(self):
        self.assertIn(str(2 ** 521 - 1) + " = ", output("gcd 2^521-1 1000"))

    def test_a_large_sieve_gives_its_summary_and_primes_without_the_grid(self):
        self.assertIn("(9973)", output("sieve 10000"))
        text = output("sieve 10007")
        self.assertNotIn("(9973)", text)
        self.assertIn("9973 10007", " ".join(text.split()))

    def test_every_method_exports_and_is_in_the_help(self):
        for line in examples():
            with self.subTest(line):
                trace = json.loads(output(line + " -f json"))
                self.assertEqual(json.loads(output(line + " -f json --ascii"))["result"], trace["result"])
                self.assertTrue(trace["check"]["holds"])
                self.assertEqual([step["step"] for step in trace["steps"]], list(range(1, trace["last_step"] + 1)))
                made = set()
                for step in trace["steps"]:
                    self.assertIn(step["line"], range(1, len(trace["pseudocode"]) + 1))
                    made.update(step["writes"])
                    self.assertLessEqual(set(step["reads"]), made)
                self.assertEqual(made, {cell["id"] for cell in trace["cells"]})

                explained = output(line + " --explain")
                self.assertTrue(all(step["text"] in explained for step in trace["steps"]))
                self.assertTrue(output(line + " --explain --ascii").isascii())
                self.assertIn(f"-m {trace['method']}", output(f"help {trace['command']}"))
                self.assertIn(f"\n  {trace['command']} ", output("--help"))


if __name__ == "__main__":
    unittest.main()

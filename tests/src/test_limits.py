"""Every method, under a cap on its memory, either succeeds or names a limit and a way round it."""
import json
import resource
import sys
import unittest
from concurrent.futures import ThreadPoolExecutor

import limit_cases
import program

ADDRESS_SPACE = 1 << 30
REGISTRY = json.loads(program.output("list -f json"))
# What is said for a method that has no advice of its own.
NO_ADVICE = "Try smaller numbers."


def brief(arguments):
    shown = arguments if len(arguments) < 16 else [*arguments[:4], "...", *arguments[-8:]]
    return " ".join(word[:20] for word in shown)


class Limits(unittest.TestCase):
    def assert_clean_refusal(self, done, limit):
        self.assertEqual((done.returncode, done.stdout[:80]), (2, ""), done.stderr)
        self.assertEqual(done.stderr.count("\n"), 1, done.stderr)
        self.assertIn(limit, done.stderr)
        self.assertRegex(done.stderr, r"(limit of|up to|at most|more than) \d.*\. [A-Z].*\w")
        self.assertNotIn(NO_ADVICE, done.stderr)

    def test_hostile_commands(self):
        commands = limit_cases.hostile_commands(REGISTRY)
        with ThreadPoolExecutor(2) as pool:
            for (arguments, limit), done in zip(commands, pool.map(program.run, (c.arguments for c in commands))):
                with self.subTest(brief(arguments)):
                    if limit or done.returncode != 0:
                        self.assert_clean_refusal(done, limit)

    def test_every_listed_case_has_a_method(self):
        names = {name for entry in REGISTRY for name in (entry["command"], f"{entry['command']} {entry['method']}")}
        self.assertLessEqual(set(limit_cases.PAST_A_LIMIT), names)

    def test_what_fits_is_not_refused(self):
        for line in ("power 1 999999 -m naive",  # exactly 1,000,000 steps
                     "power 2 140000 --mod 2^33000 -m naive",  # the residues soon become 0
                     "multiply 10^999 2^3000 -m shift-add"):  # many pairs of digits, but one row
            with self.subTest(line):
                program.output([*line.split(), *limit_cases.QUIETLY])


if __name__ == "__main__":
    if program.SANITIZED:
        print("The sanitizers reserve more address space than the cap allows.")
        sys.exit(program.SKIPPED)
    # The programs that are run inherit the cap.
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))
    unittest.main()

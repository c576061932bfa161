"""The page's engine says what the native program says."""
import json
import random
import re
import shlex
import subprocess
import sys
import unicodedata

from limit_cases import cases, with_operands
from program import NUMTRACE, ROOT, examples, output, registry, run
from student import PageCase

sys.path.append(str(ROOT / "tests/ui/report"))
import test_working  # noqa: E402

WIDTHS = [(31, 32), (33, 17), (63, 64), (65, 40), (130, 127)]  # in bits: round the ends of C's types
LONGEST_OUTPUT = 1 << 20
LOWER_LIMIT = "limit of 256 MiB for a trace"  # the page may meet it before the limit that the native program meets


def natively(arguments):
    """The output or the refusal, as the page's engine gives them; None if there is too much to compare."""
    with subprocess.Popen([NUMTRACE, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        body = process.stdout.read(LONGEST_OUTPUT)
        if len(body) == LONGEST_OUTPUT:
            process.kill()
            return None
        message, *offers = process.stderr.read().decode().splitlines() or [""]
        if process.wait() == 0:
            return {"body": body.decode()}
    return {"refusal": message.removeprefix("numtrace: ").removesuffix(" Nearest:"),
            "offers": [offer.removeprefix("  numtrace ") for offer in offers]}


def digits_in(text):
    return sorted(re.findall(r"\d", unicodedata.normalize("NFKC", text)))


class Agreement(PageCase):
    maxDiff = 2000

    def compare(self, arguments, format_name="json", *flags):
        expected = natively([*arguments, "-f", format_name, *(f"--{flag}" for flag in flags)])
        if expected:
            with self.subTest(shlex.join(arguments)[:200], format=format_name):
                found = self.student.served("export", shlex.join(arguments), format_name, *flags)
                if LOWER_LIMIT in found.get("refusal", ""):
                    expected["refusal"] = re.sub(r"limit of [^.]*", LOWER_LIMIT, expected.get("refusal", ""))
                self.assertEqual(found, expected)
        return expected

    def test_every_example_in_every_format(self):
        for line in examples():
            for format_name, *flags in ["text"], ["text", "explain"], ["markdown"], ["latex"], ["csv", "blank"], ["json"]:
                self.assertIsNotNone(self.compare(shlex.split(line), format_name, *flags))
            with self.subTest(line, format="html"):
                markup = self.student.served("trace", line, 0)["body"]
                self.assertRegex(markup, r"(?s)^<section.*</section>\n$")
                self.assertTrue(markup in output(f"{line} -f html"))

    def test_seeded_wide_operands(self):
        generator, outcomes = random.Random(16), []
        for entry in registry():
            for widths in WIDTHS:
                operands = [str(generator.getrandbits(bits) | 1 << bits - 1 | 1) for bits in widths]
                outcomes.append(self.compare([entry["command"], *with_operands(entry, operands), "-m", entry["method"]]))
        self.assertGreater(sum("body" in outcome for outcome in outcomes if outcome), len(outcomes) // 3)

    def test_long_numbers(self):
        for line in ("mod 3^2000 2^4423-1", "multiply 7^9000 3^16000 -m karatsuba --cutoff 8000", "divide 7^9000 3^8000 -m theorem",
                     "prime 2^521-1 -m miller-rabin", "rsa 2^521-1 2^607-1 65537 42", "fraction 7^5000/3^6000+1/21^3000",
                     "base 7^500 --to 2^32", "karatsuba 1234 5678 --cutoff 2^32+1", "pell 661", "sqrtmod 2 2^521-1"):
            self.assertIn("body", self.compare(line.split(), "text"), line)

    def test_refusals(self):
        lines = [[entry["command"], *operands, "-m", entry["method"]]
                 for entry in registry() for operands, limit in cases(entry) if limit]
        lines += map(shlex.split, ["egcd 240 x", "egdc 240 46", "solve 3", "divide 5 0", "egcd 1 2 -m zz", "gcd 1.5 2",
                                   "base 19 --from 8", "base 5 --to 2^32+1", "roots x^2+1 2^32+15"])
        for arguments in lines:
            self.assertIn("refusal", self.compare(arguments, "csv"), arguments)

    def test_the_questions_of_worksheets(self):
        for command in sorted({entry["command"] for entry in registry()}):
            sheet = " ".join(output(f"worksheet {command} --seed 16 --count 1").split())
            question = re.search(r"Problem 1\. (.*?) Answer:", sheet)[1]
            expected = json.loads(output(f"worksheet {command} --seed 16 --count 1 -f json"))["sheets"][0]["problems"][0]
            with self.subTest(question):
                self.assertEqual(self.student.served("export", question, "json"), natively([question, "-f", "json"]))
                self.assertEqual(self.student.served("trace", question, 0)["command"].split()[0], expected.split()[0])

    def test_marking(self):
        for _, problem, lines in test_working.cases():
            text = f"numtrace {problem}\n" * bool(problem) + "".join(line[2:] + "\n" for line in lines)
            with self.subTest(text):
                expected, found = test_working.marks(text), self.student.served("check", text, 0)
                if "refusal" in found:
                    self.assertIn(found["refusal"], expected["unread"])
                    continue
                self.assertEqual([finding["line"] for finding in found["findings"]],
                                 [finding["line"] or 0 for finding in expected["findings"]])
                for ours, theirs in zip(found["findings"], expected["findings"]):
                    self.assertIn(theirs.get("why") or "", ours["said"][0]["text"])
                if expected["answer"] in ("right", "wrong"):
                    self.assertIn(f"the answer is {expected['answer']}", found["standing"][0]["text"])

    def test_practice_shows_no_more_than_the_terminal_does(self):
        """At each of the first questions, the digits in view are among those that `table` prints. It leaves
        out the titles of panels."""
        for line in examples():
            with self.subTest(line):
                self.student.ask(f"practice {line}")
                seen = self.student.evaluate("""(async () => {
                    const seen = [], label = document.querySelector(".quiz label");
                    while (label.firstChild && seen.length < 24) {
                        const panels = document.querySelector(".panels").cloneNode(true);
                        panels.querySelectorAll(".later, .said, .legend, .square small, figcaption").forEach((it) => it.remove());
                        seen.push([label.firstChild.textContent.trim(), panels.textContent]);
                        [...document.querySelectorAll(".answering button")].find((it) => it.textContent === "Hint").click();
                        do await new Promise((go) => setTimeout(go)); while (document.body.matches(".busy"));
                    }
                    return seen;
                })()""")
                dialogue = run(f"practice {line}", input="table\n?\n" * len(seen)).stdout
                _, *turns = re.split(r"^(Question \d+ of \d+):.*\n", dialogue, flags=re.MULTILINE)
                self.assertTrue(seen)
                for (label, shown), asked, table in zip(seen, turns[::4], turns[1::4]):
                    self.assertEqual(label, asked)
                    rest = iter(digits_in(table))
                    self.assertTrue(all(digit in rest for digit in digits_in(shown)), f"{label}\n{shown}\n{table}")

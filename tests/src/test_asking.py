"""Every question that a worksheet prints reads back as its own problem, and so do its respellings."""
import json
import random
import re
import shlex
import unittest
from concurrent.futures import ThreadPoolExecutor

from program import Case, output, registry, run

PROBLEMS, RESPELLINGS = 2, 6
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")

# Each keeps the meaning. A pair is a pattern and what may stand for it.
SPELLINGS = [
    ("·", ["*", " × ", r" \\cdot ", "⋅", " * "]),
    ("−", ["-", "–"]),
    (" ≡ ", ["≡", " = ", r" \\equiv ", " == "]),
    (r"\(mod (\d+)\)", [r"mod \1", r"(mod\1)", r"\\pmod{\1}", r"modulo \1", r"(\\bmod \1)"]),
    (r"modulo (\d+)", [r"mod \1", r"(mod \1)", r"$\\pmod{\1}$", r"in $\\mathbb{Z}_{\1}$"]),
    ("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", [lambda m: "^{" + m[0].translate(RAISED) + "}", lambda m: "^(" + m[0].translate(RAISED) + ")"]),
    (r"(?<=\d)·(?=[xyz]\b)", ["", " "]),
    (r"\bgcd\(", ["hcf(", r"\\gcd(", "GCD ("]),
    (r"(?<=\d), (?=\d)", [",", " , "]),
    (" ", ["  ", "\u00a0"]),
    (r"^Find\b", ["Determine", "Compute", "What is", "Calculate by hand", "find", "Use any method to find"]),
    ("^", ["Exercise 4. ", "3. ", "(b) ", "Q2) ", "**Problem 12.** ", "[5 marks] "]),
    (r"\.$", ["", "?", ", if any.", ". Show all your work.", ". (3 points)"]),
]


def problem_of(trace):
    """What makes two traces the same problem. An expression may be spaced or bracketed otherwise."""
    return trace["command"], re.sub(r"[ '()]", "", trace["arguments"]), trace["result"]


def printed(entry, options):
    """Each problem of a sheet: its command, and its question in text and in LaTeX."""
    sheet = ["worksheet", entry["command"], "-m", entry["method"], "--seed", 10, "--count", PROBLEMS, *options]
    commands = json.loads(output([*sheet, "-f", "json"]))["sheets"][0]["problems"]
    texts = re.findall(r"Problem \d+\..*?Answer:\s+_+", output(sheet), re.S)
    latex = re.findall(r"\\ntstrong\{Problem \d+\.\}.*?(?=\\par)", output([*sheet, "-f", "latex"]), re.S)
    assert len(commands) == len(texts) == len(latex) == PROBLEMS, sheet
    return zip(commands, texts, latex)


def respell(question, chance):
    question = re.sub(r"^Problem \d+\. | Answer:.*", "", re.sub(r"\s+", " ", question))
    for pattern, spellings in SPELLINGS:
        if chance.random() < 0.4:
            question = re.sub(pattern, chance.choice(spellings), question)
    return question


def faults_of(entry):
    """What is misread or wrongly refused, and how many respellings were read."""
    faults, read = [], 0
    chance = random.Random(entry["command"] + entry["method"])
    for options in [[]] + [["--base", 16]] * ("base" in entry["options"]):
        for command, text, latex in printed(entry, options):
            wanted = problem_of(json.loads(output([*shlex.split(command), "-f", "json"])))
            respelt = [respell(text, chance) for _ in range(0 if options else RESPELLINGS // PROBLEMS)]
            for question in [text, latex, *respelt]:
                done = run([question, "-m", entry["method"], "-f", "json"])
                if done.returncode == 0 and problem_of(json.loads(done.stdout)) == wanted:
                    read += question in respelt
                elif done.returncode != 2 or question not in respelt:
                    faults.append(f"{question!r} is {command}, but: {done.stderr or done.stdout[:150]}")
    return faults, read


class Asking(Case):
    def test_printed_questions_and_their_respellings_are_their_own_problems(self):
        entries = registry()
        with ThreadPoolExecutor(2) as pool:
            results = list(pool.map(faults_of, entries))
        self.assertFalse("\n".join(fault for faults, _ in results for fault in faults))
        self.assertGreater(sum(read for _, read in results), 0.9 * RESPELLINGS * len(entries))

    def test_a_question_works_wherever_a_command_does(self):
        question = "Find the hcf of 240 and 46."
        self.assertIn("gcd 240 46", output(["compare", question, "-m", "equations,binary"]))
        self.assertIn("gcd 240 46", output(["practice", question], input="quit\n"))
        self.assertIn("sieve 29", output("list the primes below 30"))
        (self.folder / "l.md").write_text(f"```numtrace\n{question}\nSolve $3x + 1 \\equiv 5 \\pmod 7$\n```\n")
        self.assertRegex(output("lesson l.md", cwd=self.folder), r"(?s)gcd 240 46.*congruence 3 4 7")
        (self.folder / "t.csv").write_text("a,q,b,r\n240,5,46,10\n46,4,10,6\n10,1,6,4\n6,1,4,2\n4,2,2,0\n")
        report = json.loads(output(["check", "t.csv", "--problem", question, "-f", "json"], cwd=self.folder))[0]
        self.assertEqual((report["problem"], report["result"]), ("gcd 240 46", "right"))

    def test_a_refusal_ends_in_commands_that_run(self):
        self.assert_refused(["Find the second smallest prime factor of 1001"], "Nearest:\n  numtrace factor 1001\n")
        (self.folder / "l.md").write_text("```numtrace\nprime 97 101\n```\n")
        self.assertIn("Nearest: prime 97; prime 101", run("lesson l.md", cwd=self.folder).stderr)


if __name__ == "__main__":
    unittest.main()

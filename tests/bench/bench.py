"""The benchmark. Rivals are run in turn within one run, and compared by their medians."""
import fcntl
import json
import os
import random
import re
import resource
import select
import shlex
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path
from statistics import median

from classroom import as_text, as_workbook, as_zip, script, set_class
from limit_cases import hostile_commands
from page_timing import time_to_export, time_to_trace

BUILD = Path(sys.argv[1])
HERE = Path(__file__).parent
NUMTRACE = str(BUILD / "numtrace")
missed = []


def report(what, value, most, unit="×", detail=""):
    holds = value <= most
    print(f"  {what:<46}{value:8.2f}{unit:<4} {'ok  ' if holds else 'MISS'} at most {most:g}  {detail}", flush=True)
    if not holds:
        missed.append(what)


def race(commands, rounds, runs):
    """The median seconds and the peak MiB of each command."""
    times, peaks = [[] for _ in commands], [0.0 for _ in commands]
    for _ in range(rounds):
        for i, command in enumerate(commands):
            *seconds, peak = subprocess.check_output([BUILD / "stopwatch", str(runs), *command]).split()
            times[i] += map(float, seconds)
            peaks[i] = int(peak) / 1024
    return [median(each) for each in times], peaks


def printed(command):
    return subprocess.check_output(command, stdin=subprocess.DEVNULL)


def export():
    generator = random.Random(1)
    large = sorted((generator.getrandbits(4096) | 1 << 4095 for _ in range(2)), reverse=True)
    for name, numbers, most, runs in [("class size", (40902, 24140), 2, 20), ("4096 bits", large, 1.25, 2)]:
        a, b = map(str, numbers)
        os.environ.update(A=a, B=b)
        commands = [[NUMTRACE, "egcd", a, b, "-f", "csv"], [BUILD / "bare_egcd", a, b],
                    ["gp", "-q", "-f", HERE / "egcd.gp"], [sys.executable, "-I", "-S", HERE / "egcd.py", a, b]]
        tables = [printed(command).split() for command in commands]
        assert all(table == tables[0][1:] for table in tables[1:]), "the rivals print different tables"
        (ours, bare, pari, python), peaks = race(commands, 10, runs)
        report(f"egcd, {name}: against the bare loop", ours / bare, most, detail=f"({ours * 1e3:.2f} ms)")
        report(f"egcd, {name}: against PARI/GP", ours / pari, 1)
        report(f"egcd, {name}: against Python", ours / python, 1)
    report("egcd, 4096 bits: memory", peaks[0], 32, " MiB")


def sieve():
    (ours, theirs), peaks = race([[NUMTRACE, "sieve", "10^7"], ["primesieve", "1e7", "-p", "-t1"]], 10, 2)
    report("sieve 10^7: against primesieve", ours / theirs, 4, detail=f"({ours * 1e3:.0f} ms)")
    report("sieve 10^7: memory", peaks[0], 128, " MiB")


class Stepper:
    """The real program in an 80x24 pseudo-terminal."""

    def __init__(self, line):
        self.terminal, inner = os.openpty()
        fcntl.ioctl(inner, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.process = subprocess.Popen([NUMTRACE, *shlex.split(line)], stdin=inner, stdout=inner, stderr=inner,
                                        env={"TERM": "xterm-256color", "LC_ALL": "C.UTF-8"})
        os.close(inner)
        seen = b""
        while not (steps := re.search(rb"step 1/(\d+)\D", seen)):
            seen += os.read(self.terminal, 1 << 16)
        self.steps = int(steps[1])
        self.drain(0.05)

    def drain(self, quiet):
        """Reads until nothing has come for a while; gives the bytes and the time of the last."""
        seen, last = b"", None
        while select.select([self.terminal], [], [], quiet)[0]:
            seen += os.read(self.terminal, 1 << 16)
            last = time.perf_counter()
        return seen, last

    def press(self, keys):
        """The seconds from the keys to the last byte of their frame."""
        start = time.perf_counter()
        os.write(self.terminal, keys.encode())
        select.select([self.terminal], [], [])
        return self.drain(0.004)[1] - start

    def close(self):
        os.write(self.terminal, b"q")
        self.process.wait()
        os.close(self.terminal)


# For each kind of panel: a class-size trace, and one of 100,000 steps or more.
PANELS = {
    "table": ("egcd 40902 24140", "egcd fib(20002) fib(20001)"),
    "equations": ("gcd 40902 24140", "gcd fib(33400) fib(33399)"),
    "matrices": ("egcd 40902 24140 -m matrix", "egcd fib(20100) fib(20099) -m matrix"),
    "grid": ("sieve 100", "sieve 60000"),
    "paper": ("multiply 4786 953", "multiply 7^380 3^670"),
    "tree": ("karatsuba 1234 5678", "karatsuba 7^700 3^1250"),
}


def keys():
    for kind, lines in PANELS.items():
        steppers = [Stepper(line) for line in lines]
        assert steppers[1].steps >= 100_000, f"{lines[1]} has only {steppers[1].steps} steps"
        times = [{}, {}]
        for _ in range(40):
            for stepper, taken in zip(steppers, times):
                for name, key in [("middle", f"{stepper.steps // 2}G"), ("next", "l"), ("back", "h"), ("End", "G")]:
                    taken.setdefault(name, []).append(stepper.press(key))
        ratios = {name: median(times[1][name]) / median(times[0][name]) for name in times[0]}
        worst = max(ratios, key=ratios.get)
        report(f"key to frame, {kind}: the worst key", ratios[worst], 2,
               detail=f"({worst}, {median(times[1][worst]) * 1e3:.2f} ms, {steppers[1].steps} steps)")
        for stepper in steppers:
            stepper.close()


# For each kind of panel, two traces of which the second has about ten times the steps.
GROWTH = {
    "table": ("prime 400000009", "prime 40000000003"),
    "equations": ("gcd fib(1000) fib(999)", "gcd fib(10000) fib(9999)"),
    "matrices": ("egcd fib(500) fib(499) -m matrix", "egcd fib(5000) fib(4999) -m matrix"),
    "grid": ("sieve 1200", "sieve 10000"),
    "paper": ("multiply 7^120 3^210", "multiply 7^380 3^670"),
    "tree": ("karatsuba 7^150 3^268", "karatsuba 7^700 3^1250"),
}


def growth():
    for kind, lines in GROWTH.items():
        commands = [[NUMTRACE, *line.split()] for line in lines]
        output = len(printed(commands[1])) / len(printed(commands[0]))
        (short, long), (small, large) = race(commands, 7, 1)
        report(f"tenfold steps, {kind}: time over output", long / short / output, 1.3)
        report(f"tenfold steps, {kind}: memory over output", large / small / output, 1.3)


def marking():
    kinds = {"divisions": lambda n: f"{7 * n + 3} = {n}*7 + 3",
             "one chain": lambda n: f"= {n} - {n - 1}" if n > 1 else "1 = 1",
             "congruences": lambda n: f"{7 * n + 3}x ≡ 1 (mod 7)"}
    for kind, line in kinds.items():
        files = [BUILD / f"working-{count}.txt" for count in (10_000, 100_000)]
        for file, count in zip(files, (10_000, 100_000)):
            file.write_text("".join(line(n) + "\n" for n in range(1, count + 1)))
        (short, long), _ = race([[NUMTRACE, "check", file] for file in files], 3, 1)
        report(f"tenfold lines of working, {kind}", long / short / 10, 1.3, detail=f"({long:.1f} s)")


def homework():
    forms = {"txt": as_text, "xlsx": as_workbook}
    with tempfile.TemporaryDirectory() as scratch:
        for scale in 1, 10:
            folder = Path(scratch) / str(scale)
            folder.mkdir()
            roster = "First name,Last name,ID number\n" + "".join(
                f"Ada,No{n},{n}\n" for n in range(100_000, 100_000 + 500 * scale))
            problems = set_class(folder, roster, "egcd", 4)
            for kind, form in forms.items():
                (folder / "in.zip").write_bytes(as_zip({
                    f"Ada No{id}_{n}_assignsubmission_file/mine.{kind}": form(script(work, id))
                    for n, (id, work) in enumerate(problems.items())}))
                (seconds,), (peak,) = race([[NUMTRACE, "check", folder / "in.zip", "--assignment", folder / "hw",
                                             "-o", folder / "marks.csv", "--feedback", folder / "back"]], 3, 1)
                assert (folder / "marks.csv").read_text().count(",40\n") == len(problems), "right work lost marks"
                report(f"homework, {len(problems)} students, {kind}", seconds, 2 * scale, " s")
                report(f"homework, {len(problems)} students, {kind}: memory", peak, 100 * scale, " MiB")


def browser():
    page = Path(os.environ["NUMTRACE_PAGE"])
    report("the page: size", page.stat().st_size / 1e6, 2, " MB")
    exported = BUILD / "exported.html"
    exported.write_bytes(printed([NUMTRACE, "egcd", "40902", "24140", "-f", "html"]))
    ours, theirs = map(median, zip(*[(time_to_trace(page, "#egcd%2040902%2024140"), time_to_trace(exported, ""))
                                     for _ in range(11)]))
    report("the page: to a trace, against an export", ours / theirs, 3, detail=f"({ours:.0f} ms, {theirs:.0f} ms)")
    generator = random.Random(1)
    for name in "csv", "text":
        ours, native = [], []
        for _ in range(7):
            a, b = map(str, sorted((generator.getrandbits(4096) | 1 << 4095 for _ in range(2)), reverse=True))
            command = [NUMTRACE, "egcd", a, b, "-f", name]
            milliseconds, table = time_to_export(page, f"egcd {a} {b}", name)
            assert table.encode() == printed(command), "the page gives a different table"
            ours.append(milliseconds)
            native.append(race([command], 1, 3)[0][0] * 1e3)
        report(f"the page: egcd, 4096 bits, as {name}", median(ours) / median(native), 5,
               detail=f"({median(ours):.0f} ms, {median(native):.0f} ms)")


def idle():
    stepper = Stepper("egcd 40902 24140")
    statistics = Path(f"/proc/{stepper.process.pid}/schedstat")
    before = int(statistics.read_text().split()[0])
    written = len(stepper.drain(3)[0])
    report("paused for 3 s: CPU", (int(statistics.read_text().split()[0]) - before) / 1e6, 1, " ms")
    report("paused for 3 s: output", written, 0, " B")
    stepper.close()


def limits():
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))

    refusals = []
    for command, _ in hostile_commands(json.loads(printed([NUMTRACE, "list", "-f", "json"]))):
        start = time.perf_counter()
        done = subprocess.run([NUMTRACE, *command], preexec_fn=cap, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        if done.returncode:
            refusals.append((time.perf_counter() - start, " ".join(command)[:60]))
    seconds, command = max(refusals)
    report(f"the slowest of {len(refusals)} refusals", seconds, 2, " s", f"({command})")


for section in [export, sieve, keys, growth, marking, homework, browser, idle, limits]:
    if section.__name__ in sys.argv[2:] or not sys.argv[2:]:
        section()
print(f"{len(missed)} targets missed")
sys.exit(bool(missed))

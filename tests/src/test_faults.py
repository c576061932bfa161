"""What goes wrong around the program: disks, pipes, signals and terminals that vanish."""
import fcntl
import os
import resource
import select
import shutil
import signal
import struct
import subprocess
import sys
import termios
import time
import unittest

from program import NUMTRACE, SANITIZED, Case, TerminalCase, output, run

LONG = "egcd fib(3000) fib(2999)"


class Files(Case):
    def setUp(self):
        super().setUp()
        self.old = self.folder / "table.txt"
        self.old.write_text("mine")

    def assert_untouched(self):
        self.assertEqual(self.old.read_text(), "mine")
        self.assertEqual(list(self.folder.iterdir()), [self.old])

    def test_a_full_disk_leaves_the_old_file_and_nothing_else(self):
        def fill_up():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        for line in [LONG, "gcd 285 165", "lesson euclid", "worksheet gcd --seed 1 --key key.txt"]:
            self.assert_refused(f"{line} -o table.txt", "Free some space", cwd=self.folder, preexec_fn=fill_up)
            self.assert_untouched()

    @unittest.skipUnless(os.path.exists("/dev/full"), "no /dev/full")
    def test_a_full_standard_output_is_a_failure(self):
        self.assert_refused("gcd 4 6 -o /dev/full", "No space left")
        for line in ["gcd 4 6", "list", "--help", "--version", "practice gcd 4 6"]:
            with open("/dev/full", "w") as full:
                done = subprocess.run([NUMTRACE, *line.split()], stdin=subprocess.DEVNULL, stdout=full,
                                      stderr=subprocess.PIPE, text=True)
            self.assertEqual(done.returncode, 2, line)
            self.assertIn("No space left", done.stderr)

    def test_a_path_that_cannot_be_written_is_refused(self):
        self.assert_refused("gcd 4 6 -o missing/table.txt", "Make its folder", cwd=self.folder)
        self.assert_refused("gcd 4 6 -o table.txt/inner.txt", "Cannot write", cwd=self.folder)
        self.assert_refused("gcd 4 6 -o .", "directory", cwd=self.folder)
        if os.geteuid() != 0:
            self.old.chmod(0o444)
            self.assert_refused("gcd 4 6 -o table.txt", "Permission denied", cwd=self.folder)
        self.assert_refused("gcd 4 six -o table.txt", "six", cwd=self.folder)
        self.assert_untouched()

    def test_a_link_stays_a_link_and_a_file_keeps_its_mode(self):
        self.old.chmod(0o640)
        (self.folder / "link.txt").symlink_to("table.txt")
        (self.folder / "dangling.txt").symlink_to("new.txt")
        for link, target in [("link.txt", "table.txt"), ("dangling.txt", "new.txt")]:
            output(f"gcd 4 6 -o {self.folder / link}")
            self.assertTrue((self.folder / link).is_symlink())
            self.assertEqual((self.folder / target).read_text(), output("gcd 4 6"))
        self.assertEqual(self.old.stat().st_mode & 0o777, 0o640)

    def test_dev_stdout_is_standard_output_even_when_that_is_a_file(self):
        self.assertEqual(output("gcd 4 6 -o /dev/stdout"), output("gcd 4 6"))
        with self.old.open("a") as log:
            subprocess.run([NUMTRACE, "gcd", "4", "6", "-o", "/dev/stdout"], stdout=log, check=True)
        self.assertEqual(self.old.read_text(), "mine" + output("gcd 4 6"))

    def test_a_signal_during_an_export_leaves_no_temporary_file(self):
        process = subprocess.Popen([NUMTRACE, "egcd", "fib(20000)", "fib(19999)", "-f", "json", "-o", self.old])
        while len(list(self.folder.iterdir())) == 1 and process.poll() is None:
            time.sleep(0.005)
        process.terminate()
        self.assertEqual(process.wait(), -signal.SIGTERM)
        self.assert_untouched()

    def test_an_ignored_hangup_does_not_end_an_export(self):
        line = ["egcd", "fib(6000)", "fib(5999)", "-f", "csv"]
        process = subprocess.Popen([NUMTRACE, *line, "-o", self.old],
                                   preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        while process.poll() is None:
            process.send_signal(signal.SIGHUP)
            time.sleep(0.001)
        self.assertEqual(process.returncode, 0)
        self.assertTrue(self.old.read_text() == output(line))

    @unittest.skipUnless(os.geteuid() == 0, "only root can set up other people's files")
    def test_a_file_keeps_its_owner_and_group_whoever_writes_it(self):
        self.folder.chmod(0o777)
        program = shutil.copy(NUMTRACE, self.folder)
        for writer in [{}, {"user": 4321, "group": 4321, "extra_groups": [5678]}]:
            for old in ["short", "long " * 1000]:
                self.old.write_text(old)
                os.chown(self.old, 1234, 5678)
                self.old.chmod(0o660)
                subprocess.run([program, "gcd", "4", "6", "-o", self.old.name], cwd=self.folder, check=True, **writer)
                found = self.old.stat()
                self.assertEqual((found.st_uid, found.st_gid, found.st_mode & 0o777), (1234, 5678, 0o660))
                self.assertEqual(self.old.read_text(), output("gcd 4 6"))
                self.assertEqual(len(list(self.folder.iterdir())), 2)
        self.old.write_text("mine")
        full = subprocess.run([program, "gcd", "4", "6", "-o", self.old.name], cwd=self.folder, capture_output=True,
                              preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)), **writer)
        self.assertEqual((full.returncode, self.old.read_text()), (2, "mine"))

    @unittest.skipIf(SANITIZED or sys.platform != "linux", "the cap on memory would not hold")
    def test_running_out_of_memory_is_a_refusal_that_leaves_nothing(self):
        """The caps fall on the numbers, on the trace and on the export, which has its file open."""
        outcomes = set()
        for megabytes in [14, 17, 20, 24, 28, 34, 40, 50, 400]:
            cap = lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)
            for line in ["egcd fib(9000) fib(8999) --step 1", "egcd fib(1500) fib(1499) -f latex"]:
                self.old.write_text("mine")
                done = run(f"{line} -o table.txt", cwd=self.folder, preexec_fn=cap)
                outcomes.add(done.returncode)
                if done.returncode:
                    self.assertRegex(done.stderr, "^numtrace: Out of memory[^\n]*\n$")
                    self.assert_untouched()
        self.assertEqual(outcomes, {0, 2})

    def test_a_closed_pipe_is_quiet(self):
        for handling in [signal.SIG_DFL, signal.SIG_IGN]:
            process = subprocess.Popen([NUMTRACE, *LONG.split()], stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                       preexec_fn=lambda: signal.signal(signal.SIGPIPE, handling))
            with process:
                self.assertIn(b"Extended Euclid", process.stdout.read(20))
                process.stdout.close()
                self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))


class ClosedTerminal(Case):
    def test_the_program_ends_even_if_no_signal_tells_it_to(self):
        for line, keys in [("egcd 240 46", b""), ("sieve 1000", b" "), ("", b""), ("practice gcd", b""), ("lesson euclid", b"")]:
            outer, inner = os.openpty()
            fcntl.ioctl(inner, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
            process = subprocess.Popen([NUMTRACE, *line.split()], stdin=inner, stdout=inner, start_new_session=True,
                                       env={**os.environ, "TERM": "xterm"})
            self.addCleanup(process.kill)
            os.close(inner)
            self.assertTrue(select.select([outer], [], [], 30)[0])
            os.write(outer, keys)
            os.close(outer)
            self.assertIn(process.wait(timeout=30), (0, 2), line)


class LongWork(TerminalCase):
    def test_a_large_paste_goes_into_the_prompt_and_fires_no_command(self):
        self.start("gcd 285 165")
        self.see("step 1/")
        paste = self.folder / "paste"
        for content, words in [("q\nx" * 100_000, "too long"), ("1" + "0" * 9999 + " 25", "gcd 10000")]:
            paste.write_text(content)
            self.tmux("load-buffer", str(paste))
            self.tmux("paste-buffer", "-p")
            self.keys("Enter")
            self.see(words)
        self.keys("End")
        self.see(") = 25")

    def test_long_work_shows_progress_and_can_be_cancelled(self):
        self.start("egcd 240 46 --step 5")
        self.see("step 5/")
        self.keys("e", "fib(47000) fib(46999)", "Enter")
        self.see("Esc cancels")
        self.keys("Escape")
        self.assertIn("step 5/", self.see("Cancelled"))

    @unittest.skipIf(SANITIZED or sys.platform != "linux", "the cap on memory would not hold")
    def test_running_out_of_memory_gives_the_terminal_back(self):
        self.keys("ulimit -v 40000", "Enter")
        self.start("egcd 240 46")
        self.see("step 1/")
        self.keys("e", "fib(47000) fib(46999)", "Enter")
        self.assertIn("numtrace: Out of memory", self.see("status=2"))
        self.assert_intact()

    def test_escdelay_lets_a_slow_key_arrive_in_pieces(self):
        self.start("egcd 240 46", before="ESCDELAY=60000")
        self.see("step 1/")
        for piece in ["1b", "4f", "43"]:  # the right arrow
            self.tmux("send-keys", "-H", piece)
            time.sleep(0.3)
        self.see("step 2/")

    def test_a_long_export_can_be_cancelled_and_leaves_nothing(self):
        self.start("egcd 'fib(20000)' 'fib(19999)'")
        self.see("step 1/")
        self.keys("x", "big.json", "Enter")
        self.see("Esc cancels")
        self.keys("Escape")
        self.see("Cancelled")
        self.assertEqual([path for path in self.folder.iterdir() if "big" in path.name or "numtrace" in path.name], [])


if __name__ == "__main__":
    unittest.main()

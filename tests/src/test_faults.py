"""What goes wrong around the program: disks, pipes, signals and terminals that vanish."""
import fcntl
import os
import resource
import select
import signal
import struct
import subprocess
import termios
import time
import unittest

from program import NUMTRACE, Case, TerminalCase, output, run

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

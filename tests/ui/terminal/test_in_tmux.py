"""The stepper in a real terminal."""
import os
import signal
import unittest

from program import TerminalCase


class Stepper(TerminalCase):
    def test_it_plays_the_lecture_table_to_the_end(self):
        self.start("egcd 40902 24140")
        self.assertNotIn("16762", self.see("step 1/40"))
        self.keys("NPage", "Right", "Down", "Left")
        self.see("step 6/40")
        self.keys(*"++++", "Space")
        self.see("34 = 40902·337 + 24140·(−571)")
        self.keys("q")
        self.see("status=0")
        self.assert_intact()

    def test_escape_and_unknown_sequences_do_nothing(self):
        self.start("gcd 285 165")
        self.see("step 1/")
        self.keys("Escape")
        self.tmux("send-keys", "-H", *"1b 5b 39 39 3b 39 71".split())
        self.keys("Right")
        self.see("step 2/")

    def test_it_survives_resizes_even_in_a_prompt(self):
        self.start("karatsuba 1234 5678 --step 30")
        self.see("step 30/")
        self.keys("e", "12")
        for width, height in [(1, 1), (300, 100), (20, 5), (100, 30)]:
            self.tmux("resize-window", "-x", str(width), "-y", str(height))
        self.wait_until(lambda: "─" * 98 in self.screen().replace("┬", "─"), "a redraw")
        self.keys(" 34", "Enter", "End")
        self.see("12 × 34 = 408")

    def test_export_asks_before_it_overwrites(self):
        old = self.folder / "table.txt"
        old.write_text("mine")
        self.start("gcd 285 165")
        self.see("step 1/")
        self.keys("x", "table.txt", "Enter")
        self.see("Overwrite it?")
        self.keys("n")
        self.see("export to")
        self.assertEqual(old.read_text(), "mine")
        self.keys("Enter", "y")
        self.see("Saved table.txt")
        self.assertIn("285 = 1 × 165 + 120", old.read_text())

    def test_ctrl_z_gives_the_terminal_back_and_fg_takes_it_again(self):
        self.start("sieve 60 --step 9")
        self.see("step 9/")
        self.keys("C-z")
        self.see("Stopped")
        self.assert_intact()
        self.keys("fg", "Enter")
        self.see("step 9/")
        self.keys("Right")
        self.see("step 10/")

    def test_signals_leave_the_terminal_intact(self):
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT]:
            with self.subTest(number.name):
                self.start("egcd 240 46")
                self.see("step 1/")
                os.kill(self.pid(), number)
                self.wait_until(lambda: "step 1/" not in self.screen(), "the end")
                self.assert_intact()

    def test_a_terminal_that_cannot_draw_gets_text(self):
        for setting in ["TERM=dumb", "TERM=nosuch", "-u TERM"]:
            with self.subTest(setting):
                self.start("gcd 285 165", before=setting)
                self.assertIn("285 = 1 × 165 + 120", self.see("status=0"))
                self.keys("clear", "Enter")
                self.wait_until(lambda: "status" not in self.screen(), "clearing")

    def test_without_utf8_or_colour_nothing_is_lost(self):
        self.start("egcd 40902 24140 --step 20", before="LC_ALL=C NO_COLOR=1")
        screen = self.see("step 20/")
        self.assertTrue(screen.isascii())
        self.assertIn("x_5 = x_3 - q_4*x_4 = -1 - 3*3 = -10", screen)
        styled = self.screen("-e")
        self.assertRegex(styled, r"\x1b\[[0-9;]*7m(\x1b\[[0-9;]*m)*-10")
        self.assertNotRegex(styled, r"\x1b\[[0-9;]*3[1-6]m")


if __name__ == "__main__":
    unittest.main()

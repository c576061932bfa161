"""What ./run shows while it builds, tried on a project of one file."""
import os
import subprocess
import unittest

from program import ROOT, Case


class Building(Case):
    def build(self, source, **streams):
        (self.folder / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.16)\nproject(one C)\nadd_executable(one one.c)\n")
        (self.folder / "one.c").write_text(source)
        return subprocess.run(["bash", "-euc", '. "$0"; build . out; echo built', ROOT / "cmake/packages.sh"],
                              cwd=self.folder, stdout=subprocess.PIPE, text=True, **streams)

    def test_a_build_is_one_line(self):
        done = self.build("int main(void) { return 0; }", stderr=subprocess.PIPE)
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "built\n", "Building numtrace...\n"))

    def test_on_a_terminal_that_line_counts_and_is_taken_away(self):
        outer, inner = os.openpty()
        self.build("int main(void) { return 0; }", stderr=inner)
        os.write(inner, b"end")
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(outer, 4096)
        os.close(inner)
        os.close(outer)
        self.assertRegex(shown.decode(), r"^[^\n]*\rBuilding numtrace\.\.\. (100%|2/2) *\r {30}\rend$")

    def test_a_failure_shows_the_log(self):
        done = self.build("#error the cause", stderr=subprocess.PIPE)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("the cause", done.stderr)


if __name__ == "__main__":
    unittest.main()

"""ui/web/gmp gives what GMP gives."""
import os
import re
import subprocess

from program import ROOT, Case
from student import PAGE

HERE = ROOT / "tests/web"


class Arithmetic(Case):
    def test_every_function_agrees_with_gmp(self):
        subprocess.run([os.environ.get("CC", "cc"), "-o", self.folder / "real", HERE / "arithmetic.c", "-lgmp"], check=True)
        real, ours = (subprocess.check_output(command, text=True, timeout=120).splitlines()
                      for command in ([self.folder / "real"], ["node", HERE / "arithmetic.js", PAGE.parent]))
        self.assertEqual(real[-1], "That is all.")
        operands = {}
        for expected, found in zip(real, ours, strict=True):
            if re.match("[ab]: ", expected):
                operands[expected[0]] = expected
            self.assertEqual(found, expected, operands)

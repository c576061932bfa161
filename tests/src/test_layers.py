"""The shape of the source that the build does not enforce."""
import graphlib
import re
import unittest

from program import ROOT


class Topics(unittest.TestCase):
    def test_no_topics_include_each_other(self):
        folders = [path for path in (ROOT / "core/algorithms").iterdir() if path.is_dir()]
        uses = {folder.name: {topic for file in folder.glob("*.[ch]")
                              for topic in re.findall(r'#include "algorithms/(\w+)/', file.read_text())} - {folder.name}
                for folder in folders}
        self.assertIn("euclid", uses["congruences"])
        graphlib.TopologicalSorter(uses).prepare()  # raises CycleError


class Portability(unittest.TestCase):
    def test_nothing_needs_what_macos_lacks(self):
        files = [file for folder in ["core", "ui", "src"] for file in (ROOT / folder).rglob("*.[ch]")]
        for lacking, guarded in [(r"<(uchar|threads|malloc)\.h>", []), ("BUTTON5_", ["wheel.h"])]:
            self.assertEqual([file.name for file in files if re.search(lacking, file.read_text())], guarded)


if __name__ == "__main__":
    unittest.main()

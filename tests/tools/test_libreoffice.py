"""Spreadsheets that have been through LibreOffice."""
import csv
import json
import subprocess
import unittest

from program import Case, output, require, run
from spreadsheets import cells, fill

require("soffice")


class RoundTrip(Case):
    def convert(self, extension, *names):
        subprocess.run(["soffice", f"-env:UserInstallation={(self.folder / 'profile').as_uri()}", "--headless",
                        "--convert-to", extension, "--outdir", "saved", *names],
                       cwd=self.folder, capture_output=True, check=True, timeout=120)

    def test_fractions_long_numbers_and_names_come_back_as_they_went(self):
        output("egcd 2^64+1 46 -o whole.xlsx", cwd=self.folder)
        output("egcd 2^64+1 46 --blank -o long.xlsx", cwd=self.folder)
        whole, blank = cells(self.folder / "whole.xlsx"), cells(self.folder / "long.xlsx")
        fill(self.folder / "long.xlsx", {place: whole[f"{place[0]}{int(place[1:]) - 1}"]
                                         for place, text in blank.items() if not text})
        output("fraction 2/3+1/4 --blank -o fraction.xlsx", cwd=self.folder)
        (self.folder / "class.csv").write_text("Name,ID\n=1+1 Zoë,007\n", encoding="utf-8")
        output("worksheet gcd --roster class.csv --seed 1 --title =2+2 -o hw", cwd=self.folder)

        self.convert("xlsx", "long.xlsx", "hw/007.xlsx")
        [report] = json.loads(output("check saved/long.xlsx -f json", cwd=self.folder))
        self.assertEqual((report["problem"], report["result"]), (f"egcd {2**64 + 1} 46", "right"))
        [marked] = json.loads(run("check saved/007.xlsx --assignment hw -f json", cwd=self.folder).stdout)
        self.assertEqual((marked["student"], marked["score"]), ("007", 0))

        self.convert("csv:Text - txt - csv (StarCalc):44,34,76", "long.xlsx", "fraction.xlsx", "hw/007.xlsx")
        shown = {text for path in (self.folder / "saved").glob("*.csv")
                 for row in csv.reader(path.read_text(encoding="utf-8").splitlines()) for text in row}
        self.assertLessEqual({str(2**64 + 1), "numtrace fraction 2/3+1/4", "=2+2", "Student: =1+1 Zoë (007)"}, shown)


if __name__ == "__main__":
    unittest.main()

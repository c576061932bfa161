"""Every sign and arrangement that a lesson may use compiles, and pictures reach the PDF."""
import re
import subprocess
import unittest

from program import ROOT, Case, output, require, run

require("pdflatex", "pdfimages", "pdftotext")

ODD = r"""
$\mathbb{k1F} \mathcal{aB} \mathscr{L} \mathfrak{p} \mathsf{s} \mathtt{t} \operatorname{größter} \mathrm{mod}_2 \text{ ≤ $x$ }$
$\xrightarrow[a]{b} \overbrace{x}^{y}_z \sum_{\substack{a \\ [b]}} {a \atop *} \not\prec \left. x \right/ \cancel{x}^2$
$a := b -> (\mod c) \hat{\bar x}^2 \overrightarrow{AB}_1 \pmod{7}^2 50\% \left< a \middle| b \right>' \underset{a}{\max}^2 {} \sqrt[{[}]{2}$

$$\begin{eqnarray} a &=& b \tag{*} \\ [c] \\ \hline \end{eqnarray}$$

$$\begin{gather} a \\ * \label{b} \end{gather}$$ $$a \\ \\ b$$ $$\begin{array}{|c|} \hline a & b \\ \hline \end{array}$$

$$\begin{aligned} ROWS \end{aligned}$$ $$\left( WIDE \right)$$ $$\begin{pmatrix} WIDE \end{pmatrix}$$
""".replace("ROWS", r"a &= b \\" * 80).replace("WIDE", "x + " * 900)


class NotesInLatex(Case):
    def test_every_sign(self):
        table = (ROOT / "ui/lesson/tex/signs.c").read_text(encoding="utf-8").split("negations")[0]
        names = " ".join(re.findall(r'^ +(?:\{SORT_\w+, )?"(.*)"', table, re.M)).split()[::2]
        self.assertGreater(len(names), 250)
        (self.folder / "l.md").write_text(" ".join(f"$a \\{name} b$" for name in names) + ODD, encoding="utf-8")
        for kind in "latex", "beamer":
            done = run(f"lesson l.md -f {kind} -o l.pdf", cwd=self.folder)
            self.assertEqual((done.returncode, done.stderr), (0, ""), kind)

    def test_notes_with_a_picture(self):
        notes = ROOT / "tests/ui/lesson/notes/week.md"
        output(["lesson", notes, "-o", "ours.pdf"], cwd=self.folder)
        output(["lesson", notes, "-f", "beamer", "-o", "slides.pdf"], cwd=self.folder)
        for name in "ours.pdf", "slides.pdf":
            listed = subprocess.run(["pdfimages", "-list", name], cwd=self.folder, capture_output=True, text=True)
            self.assertRegex(listed.stdout, r"image +80 +40 ")
            text = subprocess.run(["pdftotext", name, "-"], cwd=self.folder, capture_output=True, text=True).stdout
            self.assertIn("by the last line", text)
            self.assertNotIn("\\", text)


if __name__ == "__main__":
    unittest.main()

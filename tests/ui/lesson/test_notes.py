"""What lecturers' own notes hold: TeX, LaTeX's prose, HTML, links and pictures."""
import base64
import re
import resource
import shutil
import unittest
from xml.etree import ElementTree

from program import ROOT, SANITIZED, Case, run

NOTES = ROOT / "tests/ui/lesson/notes"


class Notes(Case):
    def show(self, content, options="", warns=False, **more):
        (self.folder / "l.md").write_text(content, encoding="utf-8")
        self.done = run(f"lesson l.md {options}", cwd=self.folder, **more)
        self.assertEqual((self.done.returncode, bool(self.done.stderr)), (0, warns), content[:200] + self.done.stderr)
        return self.done.stdout.rstrip("\n")

    def assert_shown(self, pairs, wrap="{}"):
        for source, text in pairs:
            with self.subTest(source):
                self.assertEqual(self.show(wrap.format(source)), text)

    def test_brackets_keep_the_meaning(self):
        self.assert_shown([
            (r"1\frac{1}{2}", "1 1/2"), (r"\frac{1}{3}n", "(1/3)n"), (r"a/\frac{b}{c}", "a/(b/c)"),
            (r"\sqrt{uv}w", "√(uv)w"), (r"\frac{p-1}{2}\frac{q-1}{2}", "((p − 1)/2)((q − 1)/2)"),
            (r"2\frac{x}{3}", "2(x/3)"), (r"\frac{n!}{k!(n-k)!}", "n!/(k!(n − k)!)"), (r"\frac ab!", "(a/b)!"),
            (r"\log\frac ab", "log(a/b)"), (r"\frac{\log n}{2}", "(log n)/2"), (r"\frac ab \bmod p", "(a/b) mod p"),
            (r"\left(\frac ap\right)", "(a/p)"), (r"x^23", "x²3"), (r"x^{AB}c", "x^(AB)c"), (r"x^Ab", "x^(A)b"),
            (r"\overline a\overline b=\overline{ab}", "a̅b̅ = overline(ab)"), (r"\Z_n^*", "ℤₙ*"), (r"a^*b", "a^*b"),
            (r"{n \choose k}", "C(n, k)"), (r"\sqrt[3]{8}", "∛8"), (r"2\sqrt[n]{x}", "2(x^(1/n))"),
            (r"f'(x)+y''", "f′(x) + y′′"), (r"a \not\mid b", "a ∤ b"), (r"a % b", "a%b"), (r"x := -1", "x := −1"),
            (r"1{,}024", "1,024"), (r"\sum_{d|n}\mu(d)", "∑_(d|n) μ(d)"), (r"|-x|", "|−x|")], "${}$")

    def test_where_formulas_start_and_end(self):
        self.assert_shown([
            ("$$\nx = 5\n- 3\n$$", "    x = 5 − 3"), ("$$\nx\n=\ny\n$$", "    x = y"), ("$$\n\nx\n\n$$", "    x"),
            (r"So \(a \equiv b \pmod{n}\), and \[ \min\{ax+by\} \]", "So a ≡ b (mod n), and\n\n    min{ax + by}"),
            (r"In \\(a_1 \\{b\\}\\).", "In a₁{b}."), ("Let $$n$$ be odd, and $$m$$ even.", "Let n be odd, and m even."),
            ("The $n$th ticket costs US$5 and a pass US$12.", "The nth ticket costs US$5 and a pass US$12."),
            ("From $5 to $10, so $x$ or $ y $.", "From $5 to $10, so x or y."), ("5$ or 6$", "5$ or 6$"),
            ("$HOME and $PATH", "$HOME and $PATH"), (r"`$a$` and \$b\$", "$a$ and $b$"), ("$`a_1`$", "a₁"),
            (r"See \[1\] \(or not\).", "See [1] (or not)."), (r"$x \text{ if $y$}$", "x if y"),
            ("$a*b$ and $c*d_1$ *e*", "a*b and c*d₁ e"), ("```math\na^2\n```", "    a²"), ("    $a^2$", "    $a^2$"),
            ("A\n\n    $$\n    a^2\n    $$", "A\n\n    a²"), ("$1 (mod 341)$", "1 (mod 341)"),
            ("- $$\n  a\n  + b\n  $$\n- c", "•     a + b\n• c"), ("> $$\n> a\n> > b\n> $$", "│     a > b"),
            ("$$\na % a remark\n+ b\n$$", "    a + b")])

    def test_rows_are_aligned_as_written(self):
        self.assert_shown([
            ("\\begin{align*}\n19 &= 2\\cdot 9 + 1 \\tag{1} \\\\\n9 &= 9\n\\end{align*}",
             "    19 = 2·9 + 1    (1)\n     9 = 9"),
            (r"$$|x| = \begin{cases} x & x \ge 0 \\ -x & x < 0 \end{cases}$$",
             "    |x| = ⎧ x    x ≥ 0\n          ⎩ −x   x < 0"),
            (r"$$\begin{array}{r|l} 10 & a \\ \hline 2 & bc \end{array}$$", "    10 │ a\n    ───┼───\n     2 │ bc"),
            ("| n | note |\n|:-|-:|\n| 12 | $|G|=4$ |", "n       note\n────────────\n12   |G| = 4"),
            ("<table><tr><th>a<th>b<tr><td>1</table>", "a   b\n─────\n1"),
            ("\\begin{tabular}{cc}\na & b \\\\ \\hline\n1 & $2$ \\\\\n\\end{tabular}", "a   b\n─────\n1   2")])

    def test_prose(self):
        self.assert_shown([
            ("\\newcommand{\\o}[2][n]{\\ord_{#1}(#2)}\n\\begin{theorem}[Euler]\n$\\o{a} \\o[p]{2}$\n\\end{theorem}",
             "Theorem (Euler). ordₙ(a) ordₚ(2)"),
            ("\\newtheorem{s}{Satz}\n\\begin{s}A.\\end{s}\n\\begin{proof}\n\n    B.\n\\end{proof}", "Satz. A.\n\nProof.\n\nB. ∎"),
            ('::: {.lemma name="Gauss"}\nA.\n:::\nB.', "Lemma (Gauss). A.\n\nB."),
            ("\\begin{itemize}\\item \\textbf{a} b \\item c\\end{itemize}", "• a b\n• c"),
            ("---\ntitle: Five\nauthor: [A, B]\ndate: 'May'\n---\nText", "Five\n━━━━\n\nA, B; May\n\nText"),
            ("$x$[^n] [^a-z]\n\n[^n]: A source.", "x[1] [^a-z]\n\n[1] A source."),
            ("G&ouml;del &rarr; &NotEqual; &#x1D53D;", "Gödel → ≠ 𝔽"), ("0. a\n1. b", "0. a\n1. b"),
            ("2<sup>10</sup> <i>a</i><br>b<ol start=3><li>c</ol>", "2¹⁰ a\n\nb\n\n3. c"),
            ("If a<b and c>d, the group <a> is not <b>.", "If a<b and c>d, the group <a> is not <b>.")])

    def test_dialects(self):
        self.assert_shown([
            ('!!! note "Why"\n\n    ```\n    x\n    ```\n\n    $a^2$\n\n$b^2$ <!-- 77 -->', "Note (Why).\n\n    x\n\na²\n\nb²"),
            ("```{prf:theorem} Fermat\n:label: t\n$p$ is prime.\n```", "Theorem (Fermat).\n\np is prime."),
            ('```{lemma, name="F"}\nA.\n```\n\n::: proof\nB.\n:::', "Lemma (F). A.\n\nProof. B. ∎"),
            ("> [!theorem] Euler\n> A [[Page#^b4eff7|unit]]. ^47f235\n\n[[1, 2], [3, 4]]", "│ Theorem (Euler). A unit.\n\n[[1, 2], [3, 4]]"),
            ('+++\ntitle = "T"\n+++\n{math}`x^2` a^[as noted]\n{: .wide}', "T\n━\n\nx² a (as noted)"),
            (r"\\(a \\ mod \\ n\\)", "a mod n"), (r"$\frac{n}{2}$th, $\frac ab$$c$", "(n/2)th, (a/b)c"),
            ("x == y == z and 2^3^4", "x == y == z and 2^3^4"),
            ("% T\n% Me\n\n$a -> b$", "T\n━\n\nMe\n\na -> b"),
            ("2*3*5 and a*b, but the *n*th and 2*k* + 1", "2*3*5 and a*b, but the nth and 2k + 1"),
            (r"\begin{align}a&=b\\b&=c\nonumber\\c&=d\label{x}\end{align} \eqref{x}", "    a = b\n    b = c\n    c = d    (2)\n\n(2)"),
            ("A %%77%% {% comment %}77{% endcomment %} B\n\n::: notes\n77\n:::\n\n```{r, include=FALSE}\n77\n```\n"
             '<div style="display:none">$\\def\\c{C}$ 77</div>\n\n$\\c$', "A B\n\nC")])
        wide = self.show(r"$$\begin{array}{c|c} n" + "".join(f"&{n}" for n in range(100, 130)) + r"\\ m" + "&7" * 30 + r"\end{array}$$")
        self.assertEqual([line.split()[:1] for line in wide.splitlines()], [["n"], ["m"], [], ["n"], ["m"], [], ["n"], ["m"]])

    def test_comments_stay_private(self):
        self.assert_shown([
            ("```\n~~~\n```\n\n<!-- 77 -->\n\n- item\n  <!-- 88 -->\n\nEnd <!-- 99 --> here.", "    ~~~\n\n• item\n\nEnd here."),
            ("````\n```\n<!-- kept -->\n````\n<!-- 77 -->", "    ```\n    <!-- kept -->"),
            ("<!--\n```\n-->\nA\n\n<!-- 77 -->", "A"), ("> ```\n> a\n\n<!-- 77 -->", "│     a"),
            ("`<!-- kept -->` $$a <!-- 77 -->$$ b", "<!-- kept --> a b")])

    def test_what_is_left_as_typed_is_named_with_its_line(self):
        for typed, words in [(r"$\input{x}$", r"\input is not known"), ("$$\\begin{tikzcd}\na\n\\end{tikzcd}$$", "tikzcd"),
                             (r"\begin{tikzpicture}", "tikzpicture"), (r"\cite{x}", r"\cite"), ("$$ a", "not closed"),
                             ("<iframe src=x>", "<iframe>"), ("A ==key== word", "markup"), ("2^10^.", "markup"), ("[TOC]", "markup"), ("&wobble;", "&wobble;"), (r"\ref{x}", "label"),
                             (r"$\def\a{\a\a}\a$", "macros"), (r"$\def\a#1{\a{#1#1}}\a x$", "macros"),
                             ("$" + "{" * 30 + "}" * 30 + "$", "24 levels")]:
            text = self.show("---\ntitle: T\n---\n<!-- a\nb -->\n$$\nx\n$$\n\n" + typed, warns=True)
            self.assertIn(typed.splitlines()[0], text)
            self.assertRegex(self.done.stderr, r"^numtrace: l.md:10: .*" + re.escape(words))
        self.assertNotRegex(self.show(r"$\input{x}$ \input{y}", "-f latex", warns=True), r"\\input")

    def test_exports(self):
        shutil.copy(NOTES / "tiles.png", self.folder)
        source = (NOTES / "week.md").read_text(encoding="utf-8")
        page = self.show(source, "-f html")
        formulas = [ElementTree.fromstring(each) for each in re.findall(r"<math.*?</math>", page)]
        self.assertEqual([part.text for part in formulas[4].find("mfrac").iter("mn")], ["1", "2"])
        self.assertIn('href="https://example.org/a_(b)?x=1&#38;y=2">the tables</a>', page)
        self.assertIn("data:image/png;base64," + base64.b64encode((NOTES / "tiles.png").read_bytes()).decode(), page)
        self.assertIn(r"\includegraphics{tiles.png}", self.show(source, "-f latex"))
        markdown = self.show(source, "-f markdown")
        for kept in r"$\frac{1}{2}n$", "](https://example.org/c_d)", "![Tiles of two colours](tiles.png)":
            self.assertIn(kept, markdown)
        before = self.show(source).split("The groups")[0]
        self.assertEqual(self.show(markdown).split("The groups")[0], before)

    def test_only_web_and_mail_addresses_become_links(self):
        source = ("[a](javascript:x) [b](JaVa&#115;cript:x) <a href='data:x' title='y'>c</a> [d](file:///x) "
                  '[e](mailto:a@example.org) [f](<https://example.org/"x=y>) $[g](javascript:x) <img>$')
        self.assertEqual(re.findall(r'<a [^>]*href="([^"]*)">', self.show(source, "-f html")),
                         ["mailto:a@example.org", "https://example.org/&#34;x=y"])
        markdown = self.show(source, "-f markdown")
        self.assertEqual(re.findall(r"[^\\]\]\((\w+)", markdown), ["mailto", "https"])
        self.assertNotIn("<img", markdown)

    def test_only_images_under_the_folder_are_read(self):
        shutil.copy(NOTES / "tiles.png", self.folder)
        self.folder /= "inner"
        self.folder.mkdir()
        (self.folder / "link.png").symlink_to("../tiles.png")
        (self.folder / "words.png").write_text("These are words, and no picture at all.")
        for name, why in [("../tiles.png", "outside"), ("%2e%2e/tiles.png", "outside"), ("link.png", "outside"),
                          (self.folder.parent / "tiles.png", "outside"), ("words.png", "no PNG"),
                          ("none.png", "no such file"), ("https://example.org/a.png", "only files")]:
            self.assertNotIn("<img", self.show(f"![a]({name})", "-f html", warns=True))
            self.assertIn(why, self.done.stderr)

    @unittest.skipIf(SANITIZED, "the sanitizers need more address space")
    def test_a_large_lesson_opens_or_is_refused_within_a_gibibyte(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        for content, limit in [("a\n\n" * 1_000_000, "1,000,000 lines"), ("a\n\n" * 300_000, "200,000"),
                               ("|a|b|\n|-|-|\n" + "|1234567|7654321|\n" * 800_000, "1 MiB"),
                               (("$" + "x+1" * 300 + "$\n\n") * 16_000, "192 MiB")]:
            (self.folder / "l.md").write_text(content)
            self.assert_refused("lesson l.md", limit, cwd=self.folder, preexec_fn=cap)
        self.assertEqual(self.show(("word " * 16 + "\n\n") * 199_000, preexec_fn=cap).count("word"), 16 * 199_000)


if __name__ == "__main__":
    unittest.main()

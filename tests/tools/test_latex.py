"""LaTeX and Beamer exports, compiled by pdflatex and read back from the PDF."""
import html
import json
import os
import re
import shlex
import subprocess
import unicodedata
import unittest
from concurrent.futures import ThreadPoolExecutor

from program import Case, examples, output, require

require("pdflatex", "pdftotext", "pdffonts", "kpsewhich")

# Beamer draws with pgf, which Debian has in texlive-pictures.
HAS_PGF = subprocess.run(["kpsewhich", "pgfcore.sty"], capture_output=True).returncode == 0
needs_beamer = unittest.skipUnless(HAS_PGF or os.environ.get("CI"), "Beamer needs pgf")

CLASSES = {"latex": r"\documentclass{article}", "beamer": r"\documentclass{beamer}"}
# A handout has one page for each frame, laid out as all its overlays are.
HANDOUT = "\\PassOptionsToClass{handout}{beamer}\n"
WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')

HOSTILE = r"""# Head \\input{x} `\end{frame}` 50% #1 $a_1$

Text \\input{/etc/hostname} ^^5cbye {brace} 100% #2 a_b ~ & a--b !\`c "q" <x> |y|

- [opt] first
- <2-> second
  1. \* third
     > Erdős, Sierpiński, Ørsted, Wałęsa, Dvořák, é 中 😀 x²³ a₁₂ ≤ ω

```
\end{verbatim} \end{frame} \input{secret} %#$^^M
    indented 'x' -- <<
```

| [a] | *b* |
|---|--:|
| [1pt] | <3> |
| \* | `\\ & \hline` |

Odd $x^a_b^c$ ${x^a}^b$ $x^{}_{}$ $\frac{}{}$ $\sqrt{}$ $x^2'$ $x'^2$ $x_1''$ $^2$ $\text{a_%#}$
$\begin{bmatrix} [1] & * \\ [2] & < \end{bmatrix}$ $\begin{bmatrix}\end{bmatrix}$
*a **b *c **d *e **f *g **h `i`** g* f** e* d** c* b** a*

>

***

LONG `LONG` $DIGITS^{DIGITS} + \frac{DIGITS}{\sqrt{DIGITS}}$

# A heading alone

# LONG

| words | more |
|---|---|
| WORDS | LONG |

WORDS WORDS WORDS WORDS the end
""".replace("LONG", "w" * 300).replace("DIGITS", "7" * 200).replace("WORDS", "several short words " * 40)


def lesson_of(lines):
    return "```numtrace\n" + "\n".join(lines) + "\n```\n"


def square(size, entry):
    return shlex.quote("; ".join(" ".join(str(entry(r, c)) for c in range(size)) for r in range(size)))


def squeezed(text):
    return re.sub(r"\s", "", text)


class Exports(Case):
    def export(self, markdown, form, *options):
        path = self.folder / "lesson.md"
        path.write_text(markdown, encoding="utf-8")
        return output(["lesson", path, "-f", form, *options])

    def pasted(self, fragments, form):
        """A plain document that inputs the fragments, with only the packages that they ask for."""
        needs = {re.match(r"% Needs (\\usepackage\{.*\})\n", fragment)[1] for fragment in fragments}
        inputs = ""
        for fragment in fragments:
            path = self.folder / f"part{abs(hash(fragment))}.tex"
            path.write_text(fragment, encoding="ascii")
            inputs += f"\\input{{{path.name}}}\n"
        return f"{CLASSES[form]}\n{''.join(needs)}\n\\begin{{document}}\n{inputs}\\end{{document}}\n"

    def tool(self, *words):
        return subprocess.run(words, cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True,
                              encoding="utf-8", errors="replace")

    def pages(self, source, name="document"):
        """The text of each page, once it is known that all of it is on the page, in outline fonts."""
        (self.folder / f"{name}.tex").write_text(source, encoding="ascii")
        done = self.tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name)
        self.assertEqual(done.returncode, 0, done.stdout[-1500:])
        log = (self.folder / f"{name}.log").read_text(errors="replace")
        self.assertEqual(re.findall(r"^(?:Overfull|Missing character).*", log, re.M), [])
        self.assertNotIn("Type 3", self.tool("pdffonts", f"{name}.pdf").stdout)
        for page in self.tool("pdftotext", "-bbox", f"{name}.pdf", "-").stdout.split("<page ")[1:]:
            width, height = map(float, re.match(r'width="(.*?)" height="(.*?)"', page).groups())
            for left, _, right, bottom, word in WORD.findall(page):
                self.assertTrue(0 < float(left) and float(right) < 0.99 * width and float(bottom) < height + 8,
                                html.unescape(word))
        text = self.tool("pdftotext", "-layout", f"{name}.pdf", "-").stdout
        return unicodedata.normalize("NFC", text).split("\f")[:-1]

    def all_pages(self, sources):
        with ThreadPoolExecutor(2) as pool:
            return list(pool.map(self.pages, sources, [f"document{i}" for i in range(len(sources))]))

    def text(self, line):
        return "".join(self.pages(output(line)))

    def assert_titles(self, documents):
        text = squeezed("".join(page for pages in documents for page in pages))
        for entry in json.loads(output("list -f json")):
            self.assertIn(squeezed(f"{entry['title']}:{entry['command']}").replace("'", "’"), text)

    def lessons(self, form):
        listed = json.loads(output("lesson -f json"))
        self.assertTrue(listed)
        return [output(["lesson", entry["name"], "-f", form, "--fragment"]) for entry in listed]

    def assert_hostile_text_survives(self, pages):
        text = squeezed("".join(pages))
        for typed in [r"\input{/etc/hostname}", "^^5cbye", "{brace}", "100%#2a_b~&a--b!`c", "[opt]first",
                      "<2->second", r"\end{verbatim}\end{frame}\input{secret}%#$^^M", "'x'--<<", "[1pt]",
                      r"\\&\hline", "[U+4E2D][U+1F600]", "Erdős", "Ørsted", "Dvořák", "theend"]:
            self.assertIn(typed, text)

    def assert_letters_survive(self, form):
        words = ["„Fuß“", "«ça»", "‚x‘", "5€", "©®™", "Đặng", "đường", "Nguyễn", "Hương", "Phở", "Việt", "a∙b", "lǜ",
                 "АБВГДЕЁЖЗИЙКЛМ", "НОПРСТУФХЦЧШЩ", "ЪЫЬЭЮЯ", "абвгдеёжзийклм", "нопрстуфхцчшщ", "ъыьэюя", "Київ",
                 "Ђорђе", "Ѓорѓи", "ў", "№5"]
        text = " ".join(words)
        for typed in [text, unicodedata.normalize("NFD", text)]:
            lesson = f"# Делимость «ở»\n\n{typed}\n\n**Жук** *ёж* `щи ệ` $x^{{\\text{{да}}}}$\n"
            found = squeezed("".join(self.pages(self.export(lesson, form))))
            for word in words + ["Делимость«ở»", "Жук", "ёж", "щиệ", "да"]:
                self.assertIn(word, found)


class Latex(Exports):
    def test_european_and_vietnamese_letters_and_signs_are_set(self):
        self.assert_letters_survive("latex")

    @needs_beamer
    def test_they_are_set_on_slides_too(self):
        self.assert_letters_survive("beamer")

    def test_every_method_in_every_way(self):
        every = lesson_of(examples())
        sources = [self.export(every, "latex", "--explain"), self.export(every, "latex", "--blank"),
                   self.pasted([output(f"{line} -f latex --fragment") for line in examples()], "latex"),
                   self.export(lesson_of(f"{line} --step 2" for line in examples()), "latex")]
        for pages in self.all_pages(sources):
            self.assert_titles([pages])

    def test_a_worked_example(self):
        text = self.text("egcd 240 46 -f latex")
        for row in ["2 10 4 1 −5 10", "3 6 1 −4 21 6", "4 4 1 5 −26 4", "5 2 2 −9 47 2"]:
            self.assertRegex(text, row.replace(" ", " +"))
        self.assertRegex(squeezed(text), r"^ExtendedEuclid:egcd24046.*gcd\(240,46\)=2.*check:.*divisions:5")

    def test_a_fragment_twice(self):
        fragment = output("sieve 30 -f latex --fragment")
        text = "".join(self.pages(self.pasted([fragment, fragment], "latex")))
        self.assertEqual(squeezed(text).count("2,3,5,7,11,13,17,19,23,29"), 2)

    def test_blank_and_step_hide_the_rest(self):
        blank = self.text("gcd 1071 462 -f latex --blank")
        self.assertIn("1071", blank)
        for hidden in ["147", "21", "check", "←"]:
            self.assertNotIn(hidden, blank)
        early = self.text("gcd 1071 462 -f latex --step 3")
        self.assertIn("147", early)
        self.assertNotIn("21", early)

    def test_a_long_table_repeats_its_head(self):
        pages = self.pages(output("prime 90001 -m all -f latex"))
        self.assertGreater(len(pages), 4)
        for page in pages[:-1]:
            self.assertIn("remainder", page)
        rows = re.findall(r"^ *(\d+) +(\d+) *$", "".join(pages), re.M)
        self.assertEqual(rows, [(str(d), str(90001 % d)) for d in range(2, 301)])

    def test_huge_numbers_keep_every_digit(self):
        text = re.sub(r"\n *\d{1,2}\s*\f", "", "\f".join(self.pages(output("power 3 8000 -f latex"))) + "\f")
        self.assertIn(str(3 ** 8000), squeezed(text))

    def test_wide_and_tall_traces_stay_on_the_page(self):
        lines = ["gcd 10^400+7 10^399+1", "egcd 7^60 10^45+3", "egcd 10^90+1 10^88+3 -m matrix",
                 "multiply 7^50 3^60 -m grid", "multiply 7^60 3^12", "divide 7^90 3^110 -m long",
                 "multiply 7^14 3^24 -m karatsuba", "sieve 1200", "base 7^99 --to 2", "power 2 10^200 --mod 7",
                 "fraction '7^150/3^200 + 1/2^300'", "add 7^99 3^99 --base 1000",
                 f"matmul {square(16, lambda r, c: r * c)} {square(16, lambda r, c: r - c)}",
                 f"matmul {square(2, lambda r, c: 7 ** (90 + r + c))} {square(2, lambda r, c: r + 2)}"]
        wide = lesson_of(lines)
        sources = [self.export(wide, "latex"), self.pasted([self.export(wide, "latex", "--fragment")], "latex"),
                   self.export(wide, "latex", "--blank")]
        whole, fragment, _ = self.all_pages(sources)
        for pages in whole, fragment:
            self.assertEqual("".join(pages).count("check:"), len(lines))

    def test_too_large_is_refused(self):
        self.assert_refused("sieve 10000000 -f latex", "--format text")

    def test_lessons(self):
        self.assertIn("Euclid", "".join(self.pages(self.pasted(self.lessons("latex"), "latex"))))

    def test_hostile_text(self):
        self.assert_hostile_text_survives(self.pages(self.export(HOSTILE, "latex")))


@needs_beamer
class Beamer(Exports):
    def test_every_method(self):
        lines = examples()
        # The longest examples only repeat themselves after this many steps.
        lines = [line + (" --step 25" if len(json.loads(output(f"{line} -f json"))["steps"]) > 25 else "")
                 for line in lines]
        self.assert_titles(self.all_pages([self.export(lesson_of(lines[half::2]), "beamer") for half in (0, 1)]))

    def test_overlays_reveal_in_order_and_nothing_moves(self):
        pages = self.pages(output("gcd 1071 462 -m table -f beamer"))
        firsts = [next(i for i, page in enumerate(pages) if re.search(row, page))
                  for row in [r"1071 +462 +2 +147", r"462 +147 +3 +21", r"147 +21 +7 +0", "check"]]
        self.assertEqual(firsts, sorted(set(firsts)))
        self.assertNotIn("21", "".join(pages[:firsts[1]]))
        self.assertIn("while", pages[0])
        boxes = self.tool("pdftotext", "-bbox", "document.pdf", "-").stdout.split("<page ")[1:]
        places = [{(round(float(x), 1), round(float(y), 1)) for x, y, _, _, word in WORD.findall(page) if word == "147"}
                  for page in boxes[firsts[0]:]]
        self.assertTrue(set.intersection(*places))

    def test_paper_stays_in_one_column(self):
        """98765 = 2296·43 + 37: the 3 and the 7 end the paper, below the 258 and not beside the table."""
        source = output("divide 98765 43 -m long -f beamer")
        self.assertEqual(source.count(r">{\ntplaces{"), source.count(r"\begin{frame}"))

    def test_a_caption_tells_one_pass_of_an_inner_loop(self):
        page = next(page for page in self.pages(output("multiply 4567 892 -f beamer")) if "41 has" in page)
        self.assertIn("4·9+5=41", squeezed(page))
        self.assertNotIn("63 has", page)

    def test_step_and_blank(self):
        lines = ["gcd 1071 462 --step 3", "egcd 1071 462 --blank"]
        text = "".join(self.pages(self.pasted([output(f"{line} -f beamer --fragment") for line in lines], "beamer")))
        self.assertIn("147", text)
        self.assertIn("egcd", text)
        self.assertNotIn("21", text)

    def test_long_and_wide_traces_stay_on_their_slides(self):
        lines = ["prime 10007 -m all", "power 3 2000", "gcd 10^200+7 10^199+1", "sieve 400", "add 7^50 3^60",
                 f"matmul {square(8, lambda r, c: r * c)} {square(8, lambda r, c: r - c)} --step 4"]
        text = "".join(self.pages(HANDOUT + self.export(lesson_of(lines), "beamer")))
        for d in range(2, 101):
            self.assertRegex(text, rf"\b{d} +{10007 % d}\b")

    def test_too_long_is_refused(self):
        self.assert_refused("prime 1000003 -m all -f beamer", "--step")
        self.assertIn("frame", output("prime 1000003 -m all -f beamer --step 20"))

    def test_lessons(self):
        fragments = self.lessons("beamer")
        for pages in self.all_pages([HANDOUT + self.pasted(fragments[half::2], "beamer") for half in (0, 1)]):
            self.assertGreater(len(pages), len(fragments))

    def test_hostile_text(self):
        self.assert_hostile_text_survives(self.pages(self.export(HOSTILE, "beamer")))


if __name__ == "__main__":
    unittest.main()

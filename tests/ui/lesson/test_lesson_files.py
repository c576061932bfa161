"""Lesson files as people save them, and their text in the handouts."""
import unittest

from program import SANITIZED, Case, output, run

LESSON = """# Bézout

The gcd is a *combination*: $ax + by$.

```numtrace
egcd 19 -11 --method registers --step 5
fraction '3/4 + 5/6'
```
"""


class LessonFiles(Case):
    def handout(self, content, options=""):
        path = self.folder / "lesson.md"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return output(f"lesson lesson.md {options}", cwd=self.folder)

    def test_every_way_of_saving_reads_as_the_clean_file(self):
        clean = self.handout(LESSON)
        self.assertIn("egcd 19 -11 -m registers, at step 5", clean)
        typeset = LESSON.replace("--method", "—method").replace("--step", "–step").replace(" -11", "\u00a0–11")
        typeset = typeset.replace("ax + by", "ax\u00a0+ by").replace("'3/4", "‘3/4").replace("5/6'", "5/6’")
        for content in [LESSON.encode("utf-8-sig"), LESSON.replace("\n", "\r\n"), LESSON.replace("\n", "\r"),
                        LESSON.encode("utf-16"), b"\xfe\xff" + LESSON.encode("utf-16-be"), LESSON.encode("utf-16-le"),
                        "---\ntitle: Bézout\ntags: [euclid]\n---\n" + LESSON + "<!-- the answer\nis 19/12 -->\n",
                        LESSON.encode("cp1252"), typeset, typeset.encode("cp1252"),
                        LESSON.replace("egcd", "$ numtrace egcd").replace("5/6'", "5/6' # a sum")]:
            self.assertEqual(self.handout(content), clean, content)

    def test_a_mistake_is_reported_with_file_and_line(self):
        path = self.folder / "bad.md"
        for command, words in [("gcd 12", "needs at least 2"), ("gcd 4 6 -o out.txt", "not an option"),
                               ("touch made", "no command 'touch'"), ("gcd 4 $(touch made)", "not understood"),
                               ("gcd 4 6 --step 99", "no such step")]:
            path.write_text(f"# Title\r\n\r\n- item\r\n\r\n  ```numtrace\r\n  gcd 4 6\r\n\r\n  {command}\r\n  ```\r\n")
            self.assert_refused("lesson bad.md", "bad.md:8: ", cwd=self.folder)
            self.assert_refused("lesson bad.md", words, cwd=self.folder)
        self.assertEqual(list(self.folder.iterdir()), [path])

    def test_what_is_no_lesson_is_refused(self):
        (self.folder / "empty.md").write_text("")
        (self.folder / "a.docx").write_bytes(b"PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00")
        (self.folder / "huge.md").write_bytes(b"x" * (2 ** 24 + 1))
        (self.folder / "cyrillic.md").write_bytes("# Делимость".encode("cp1251"))
        (self.folder / "mine.md").write_text(LESSON)
        for line, words in [("empty.md", "empty"), ("a.docx", "not plain text"), ("huge.md", "16 MiB"),
                            ("cyrillic.md", "code page"), ("missing.md", "Cannot read"), ("eclid", "Did you mean 'euclid'"),
                            ("mine.md -f csv", "one trace"), ("mine.md -o mine.md", "write over")]:
            self.assert_refused(f"lesson {line}", words, cwd=self.folder)

    @unittest.skipIf(SANITIZED, "megabytes are slow under the sanitizers")
    def test_a_command_of_megabytes_is_refused_and_does_not_hang(self):
        for command, words in [("gcd " + "100," * 2 ** 20 + "1", "at most"), ("crt 1" + "(mod" * 2 ** 20, "at most"),
                               ("crt " + "1:2 " * 1001, "up to 1000"), ("Find " + "the " * 2 ** 20, "at most")]:
            (self.folder / "long.md").write_text(f"```numtrace\n{command}\n```\n")
            self.assert_refused("lesson long.md", words, cwd=self.folder)

    def test_common_mathematics_is_set_and_the_rest_is_shown_as_typed(self):
        for tex, text in [(r"\gcd(a,b)=ax+by", "gcd(a, b) = ax + by"), (r"x\equiv-3\pmod 7", "x ≡ −3 (mod 7)"),
                          (r"r_{i+1}\le 2^{10}", "rᵢ₊₁ ≤ 2¹⁰"), (r"\frac{a+1}{b}", "(a + 1)/b"),
                          (r"\lfloor\sqrt n\rfloor", "⌊√n⌋"), (r"p\nmid a \in \mathbb{Z}", "p ∤ a ∈ ℤ"),
                          (r"\text{so} = \frac{ac}{bd}", "so = ac/(bd)"),
                          (r"\log_2 n", "log₂ n"), (r"a \bmod b", "a mod b"), (r"\varphi(n)\cdot 2", "φ(n)·2"),
                          (r"\begin{pmatrix}0&1\\1&-q\end{pmatrix}", "[[0, 1], [1, −q]]"),
                          (r"\wobble f", r"$\wobble f$"), (r"x^{2", "$x^{2$")]:
            self.assertEqual(self.handout(f"${tex}$"), text + "\n")

    def test_text_stays_text(self):
        hostile = "# \x1b[2J<script>alert(1)</script>\n\n[a](javascript:alert(1)) &#27;[31m \x9b \\[b\\](c) `<i>`\n\n```\n\x1b]0;x\x07\n```\n"
        for name in ["text", "markdown"]:
            self.assertNotRegex(self.handout(hostile, f"-f {name}"), "[\x1b\x07\x9b]")
        self.assertIn("<script>alert(1)</script>", self.handout(hostile))
        markdown = self.handout(hostile, "-f markdown")
        self.assertNotIn("<", markdown)
        self.assertNotRegex(markdown, r"[^\\]\]\(")

    def test_the_lessons_are_listed_in_a_pipe(self):
        names = [line.split()[0] for line in output("lesson").splitlines()]
        self.assertIn("euclid", names)
        for name in names:
            self.assertEqual(run(f"lesson {name}").stderr, "")
            self.assertNotIn("?", output(f"lesson {name} --ascii").replace("? ", "").replace("?\n", ""), name)


if __name__ == "__main__":
    unittest.main()

"""Text beyond ASCII: how it is read, how wide it is, and what LaTeX cannot set."""
import os
import unicodedata
import unittest

from program import Case, TerminalCase, run


def columns(text):
    """By Unicode's own tables."""
    return sum(0 if unicodedata.category(c) in ("Mn", "Me") else 1 + (unicodedata.east_asian_width(c) in "WF")
               for c in text)


DECOMPOSED = unicodedata.normalize("NFD", "Việt が ΐ")


class Files(Case):
    def handout(self, content, line="", **options):
        (self.folder / "lesson.md").write_bytes(content if isinstance(content, bytes) else content.encode())
        done = run(f"lesson lesson.md {line}", cwd=self.folder, **options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def test_a_table_lines_up_in_every_script_and_every_locale(self):
        words = ["plain", "✅⌚", "ที่นี่", "कुछ", "שָׁלוֹם", "李明", "🀄", "🕰", "𝔽", DECOMPOSED]
        table = "| a | b |\n|---|---|\n" + "".join(f"| {word} | @ |\n" for word in words)
        for locale in ["C", "C.UTF-8", "xx_XX.none"]:
            text = self.handout(table, env={**os.environ, "LC_ALL": locale}).stdout
            places = [columns(line[:line.index("@")]) for line in text.splitlines() if "@" in line]
            self.assertEqual(places, places[:1] * len(words), text)

    def test_every_combining_mark_is_kept(self):
        text = f"{DECOMPOSED} ที่ a{''.join(map(chr, range(0x300, 0x310)))} x\U0001D167"
        for form in ["text", "markdown"]:
            self.assertEqual(self.handout(text, f"-f {form}").stdout, text + "\n")

    def test_a_stray_byte_spoils_nothing_else_in_utf_8(self):
        for text in ["Bézout", "Erdős", "Dé", "Čebyšev", "Делимость", "φ"]:
            for strays in [b" it\x92s", b" \x93so\x94"]:
                self.assertEqual(self.handout(text.encode() + strays).stdout, text + strays.decode("cp1252") + "\n")

    def test_windows_text_that_looks_like_utf_8_in_places_is_still_windows_text(self):
        for text in ["„Fuß“", "CAFÉ’S café", "«\xa0ÉTÉ\xa0»"]:
            self.assertEqual(self.handout(text.encode("cp1252")).stdout, text.replace("\xa0", " ") + "\n")

    def test_latex_names_once_what_it_cannot_set(self):
        for form in ["latex", "beamer"]:
            warning = self.handout("李 and 李 ✅", f"-f {form}").stderr
            self.assertRegex(warning, r"^numtrace: [^\n李]*李 \(U\+674E\), ✅ \(U\+2705\)[^\n李]*\n$")
            self.assertEqual(self.handout("„a“ «b» € © đ ∙ Жук Nguyễn [U+674E]", f"-f {form}").stderr, "")
        self.assertEqual(self.handout("李", "-f html").stderr, "")


class Screen(TerminalCase):
    def test_marks_reach_the_screen(self):
        (self.folder / "lesson.md").write_text(f"{DECOMPOSED} end", encoding="utf-8")
        self.start("lesson lesson.md")
        self.assertIn(DECOMPOSED, self.see("end"))


if __name__ == "__main__":
    unittest.main()

"""One visit in Firefox, through each thing that the page does."""
import unittest

from firefox import END, Firefox
from student import PAGE, wait_until


class InFirefox(unittest.TestCase):
    def see(self, selector, words):
        wait_until(lambda: "".join(words.split()) in self.firefox.text(selector), f"{words!r} in {selector}")

    def ask(self, question):
        self.firefox.call("ElementClear", id=self.firefox.find("#question"))
        self.firefox.type("#question", question + "\n")

    def test_a_visit(self):
        firefox = self.firefox = Firefox()
        self.addCleanup(firefox.close)
        firefox.call("Navigate", url=PAGE.as_uri() + "#egcd%20240%2046%20--step%205")
        self.see(".status", "step 5/")
        firefox.type(".live", END)
        self.see(".caption", "2 = 240·(−9) + 46·47")
        firefox.click(".panels .answer")
        self.see(".caption", "6 − 1·4 = 2")

        self.ask("power 3 10^9999+7 --mod 10^9999+9")
        self.see("#progress", "steps so far")
        firefox.click("#cancel")
        self.see("#notice", "Cancelled.")
        self.ask("multiply 7^9000 3^16000 -m karatsuba --cutoff 8000")
        self.see(".reading", "multiply")
        firefox.type(".live", END)
        self.see("main", str(pow(7, 9000, 10**20) * pow(3, 16000, 10**20) % 10**20))

        self.ask("practice gcd 12 8")
        self.see(".quiz", "Question 1 of 5")
        firefox.type("#value", "1\n4\n2\n0\n4\n")
        self.see(".quiz", "Score: 5/5")

        self.ask("check")
        self.see("h1", "Check my working")
        firefox.type("#working", "26 = 2*11 + 5\n")
        self.see(".finding", "is 27, not 26")
        firefox.call("Refresh")
        self.see(".finding", "is 27, not 26")
        self.ask("lesson euclid")
        self.see(".live .status", "step 1/")
        firefox.call("Back")
        self.see(".finding", "is 27, not 26")

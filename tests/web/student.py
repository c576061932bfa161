"""Uses the page that ships as a student would, in headless Chromium."""
import json
import os
import pathlib
import time
import urllib.parse

from browser import Browser
from program import Case

PAGE = pathlib.Path(os.environ["NUMTRACE_PAGE"]).resolve()
PATIENCE = 60  # seconds
PHONE, LAPTOP, PROJECTOR = (390, 844), (1280, 720), (1920, 1080)


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, f"It never came: {what}"
        time.sleep(0.01)


class Student(Browser):
    def visit(self, line="", size=LAPTOP, scheme="light"):
        """Opens the file afresh, as from a link."""
        self.call("Page.navigate", url="about:blank")
        self.wait_for("location.href === 'about:blank' && document.readyState === 'complete'")
        self.open(PAGE, *size, scheme, fragment=line and "#" + urllib.parse.quote(line, safe=""))
        self.settle()

    def reload(self):
        self.events.clear()
        self.call("Page.reload")
        self.wait_for_load()
        self.settle()

    def wait_for(self, expression):
        wait_until(lambda: self.evaluate(f"Boolean({expression})"), expression)

    def settle(self):
        """Waits until the engine has answered, and the address has caught up."""
        self.wait_for("document.getElementById('screen').className")
        wait_until(lambda: self.evaluate("""new Promise((go) => requestAnimationFrame(() => setTimeout(go, 15)))
                                            .then(() => !document.body.matches(".busy") && !address.pending)"""), "quiet")

    def type(self, text):
        """Into whatever has the focus, with the Enter key for each line break."""
        for number, line in enumerate(text.split("\n")):
            if number:
                self.enter()
            if line:
                self.call("Input.insertText", text=line)

    def enter(self):
        self.call("Input.dispatchKeyEvent", type="keyDown", key="Enter", windowsVirtualKeyCode=13, text="\r")
        self.call("Input.dispatchKeyEvent", type="keyUp", key="Enter", windowsVirtualKeyCode=13)

    def submit(self, question):
        self.click("#question")
        self.evaluate("document.activeElement.select()")
        self.type(question + "\n")

    def ask(self, question):
        self.submit(question)
        self.settle()

    def answer(self, *lines):
        for line in lines:
            self.type(line + "\n")
            self.settle()

    def choose(self, words):
        """Clicks the first link or button in view whose name starts so."""
        names = self.each("a, button", "it.checkVisibility() ? it.getAttribute('aria-label') || it.innerText.trim() : ''")
        found = [index for index, name in enumerate(names) if name.startswith(words)]
        assert found, f"Nothing is called {words!r}: {names}"
        self.click("a, button", found[0])
        self.settle()

    def back(self):
        before = self.evaluate("location.hash")
        self.evaluate("history.back()")
        self.wait_for(f"location.hash !== {json.dumps(before)}")
        self.settle()

    def line(self):
        return urllib.parse.unquote(self.evaluate("location.hash.slice(1)"))

    def served(self, *call):
        """The engine's reply, or its refusal, without drawing it."""
        return self.evaluate(f"engine.call(...{json.dumps(call)}).catch(({{message, offers}}) => ({{refusal: message, offers}}))")


class PageCase(Case):
    """A test with a browser that remembers nothing, and in which nothing may go wrong unseen."""

    @classmethod
    def setUpClass(cls):
        cls.student = Student()
        cls.addClassCleanup(cls.student.close)
        cls.student.visit()

    def setUp(self):
        super().setUp()
        self.student.evaluate("localStorage.clear()")

    def tearDown(self):
        self.assertEqual(self.student.errors(), [])

"""The page, used by mouse and keyboard. Values are those of the textbook's table for 240 and 46."""
import base64
import re
import subprocess

from program import examples, output
from student import PAGE, PHONE, PROJECTOR, PageCase, wait_until

ANSWER = "gcd(240, 46) = 2 = 240·(−9) + 46·47"
SLOW = "power 3 10^9999+7 --mod 10^9999+9"  # far longer than any test waits
WORKING = ["Find the inverse of 11 mod 26", "26 = 2*11 + 4", "11 = 2*4 + 3", "4 = 1*3 + 1", "1 = 4 - (11 - 2*4)", "= 2*4 - 11"]


def squeezed(text):
    return "".join(text.split())


class Using(PageCase):
    def see(self, selector, words):
        self.assertIn(squeezed(words), squeezed(self.student.text(selector)))

    def press(self, *keys):
        self.student.press(*keys)
        self.student.settle()


class Tracing(Using):
    def test_ask_step_and_why(self):
        self.student.visit()
        self.student.type("Find x and y with 240x + 46y = gcd(240, 46)\n")
        self.student.settle()
        self.see(".reading", "Read as egcd 240 46")
        self.press("End")
        self.see(".caption", ANSWER)
        self.student.click(".panels [data-cell]", self.student.texts(".panels [data-cell]").index("47"))
        self.see(".caption", "21 − 1·(−26) = 47")

    def test_a_link_and_back_show_the_same_step(self):
        self.student.visit("egcd 240 46")
        self.press(*["PageDown"] * 5, "PageUp")
        self.assertEqual(self.student.evaluate("location.hash"), "#egcd%20240%2046%20--step%205")
        screen = self.student.text("main")
        self.assertIn("step 5/", screen)
        self.student.ask("prime 91")
        self.student.back()
        self.assertEqual(self.student.text("main"), screen)
        self.student.visit("egcd 240 46 --step 5")
        self.assertEqual(self.student.text("main"), screen)

    def test_play_runs_to_the_end(self):
        self.student.visit("gcd 12 8")
        self.student.press(*"+++++", " ")
        self.student.wait_for("document.querySelector('.caption .result')")
        self.see(".caption", "gcd(12, 8) = 4")

    def test_another_notation_keeps_the_numbers_and_the_place(self):
        self.student.visit("egcd 240 46")
        self.press("End")
        self.student.choose("Notations")
        self.student.choose("backward")
        self.see(".reading", "egcd 240 46 -m backward")
        self.see(".caption", ANSWER)
        self.press("m")
        self.see(".reading", "egcd 240 46 -m matrix")

    def test_a_sub_computation_opens_and_closes(self):
        self.student.visit("gcd 240 46 --step 2")
        self.press("Enter")
        self.see(".reading", "divide 240 46")
        self.student.press("Escape")
        self.student.wait_for("location.hash.startsWith('#gcd')")
        self.student.settle()
        self.see(".status", "step 2/")

    def test_everything_on_the_front_page_opens(self):
        self.student.visit()
        links = self.student.each("main a[href]", "it.hash")
        self.assertGreater(len(links), 50)
        for link in links:
            self.student.evaluate(f"new Promise((go) => (addEventListener('hashchange', go), location.hash = '{link}')).then(() => 0)")
            self.student.wait_for("document.title.startsWith(addressedLine())")
            self.assertEqual(self.student.text("#notice"), "", link)

    def test_a_refusal_offers_a_way_on(self):
        self.student.visit("egdc 240 46")
        self.see("#notice", "egcd")
        self.student.ask("solve 91")
        self.student.choose("factor 91")
        self.see(".reading", "factor 91")
        self.assertEqual(self.student.text("#notice"), "")
        for line, words in ("gcd 4 6 --step 99", "step"), ("worksheet gcd", "in a terminal"), ("lesson nothing", "no lesson"):
            self.student.ask(line)
            self.see("#notice", words)

    def test_text_stays_text(self):
        for line in "<img src=x>", "gcd 4 '<img src=x>'", "lesson <img src=x>", "practice <img src=x>", "100% <img src=x>":
            self.student.visit(line)
            self.assertRegex(self.student.text("#notice"), r"\w", line)
            self.assertEqual(self.student.each("img", "0"), [], line)
        self.student.visit("check")
        self.student.type("<img src=x> = 2 + 2\n")
        self.student.settle()
        self.assertEqual(self.student.each("img", "0"), [])

    def test_a_trace_too_long_to_step_still_has_its_answer(self):
        self.student.visit("egcd fib(6000) fib(5999)")
        self.see(".oversize", "too much for a browser")
        self.see(".result", "= 1 =")
        self.student.choose("Export")


class Interrupting(Using):
    def start_long_work(self):
        self.student.visit("gcd 4 6")
        self.student.submit(SLOW)
        self.student.wait_for("!document.getElementById('progress').hidden")
        self.student.wait_for("/[0-9] steps so far/.test(document.getElementById('progress').innerText)")

    def assert_usable(self):
        self.assertEqual(self.student.text("#progress"), "")
        self.student.ask("egcd 240 46")
        self.press("End")
        self.see(".caption", ANSWER)

    def test_long_work_is_cancelled_by_button_or_key(self):
        for cancel in lambda: self.student.click("#cancel"), lambda: self.student.press("Escape"):
            self.start_long_work()
            cancel()
            self.student.settle()
            self.see("#notice", "Cancelled.")
            self.assert_usable()

    def test_a_new_question_replaces_long_work(self):
        self.start_long_work()
        self.student.click("[data-does=next]")
        self.assertEqual(self.student.line(), SLOW)
        self.student.ask("gcd 12 8")
        self.see(".reading", "gcd 12 8")

    def test_a_failed_worker_is_replaced(self):
        self.start_long_work()
        self.student.evaluate("engine.worker.dispatchEvent(new ErrorEvent('error', {message: 'out of memory'}))")
        self.student.settle()
        self.see("#notice", "stopped unexpectedly (out of memory)")
        self.assert_usable()

    def test_a_damaged_file_says_so_and_its_lessons_open(self):
        damaged = self.folder / "numtrace.html"
        damaged.write_text(re.sub(r'(id="program">.{400}).{400}', r"\1", PAGE.read_text()))
        self.student.open(damaged)
        self.student.wait_for("document.querySelector('.refusal')")
        self.student.choose("Lessons")
        self.see("main", "Euclid")


class Practising(Using):
    def test_slips_hints_and_the_score(self):
        self.student.visit("egcd 240 46")
        self.student.choose("Practise")
        self.assertNotIn("10", self.student.text(".panels").split())
        self.student.answer("5", "10", "1", "5")
        self.see(".quiz", "Not 5. Likely slip:")
        self.student.answer("five-ish")
        self.assertEqual(self.student.evaluate("document.activeElement.value"), "five-ish")
        self.student.choose("Hint")
        self.see(".quiz", "Hint: y₂ = y₀ − q₁·y₁")
        self.student.reload()
        self.see(".quiz label", "Question 4 of")
        self.assertNotIn("−5", self.student.text(".panels"))
        self.student.answer("-5")
        self.see(".panels", "−5")
        self.student.choose("Stop")
        self.see(".quiz", "Score: 3/4 right first time, 1 after a hint")
        self.student.choose("Another")
        self.assertRegex(self.student.line(), r"^practice egcd (?!240 46)\d+ \d+$")

    def test_to_the_end(self):
        self.student.visit("practice gcd 12 8")
        self.student.answer("1", "4", "2", "0", "4")
        self.see(".quiz", "Score: 5/5")
        self.student.choose("This one again")
        self.see(".quiz label", "Question 1 of 5")

    def test_without_numbers_they_are_drawn(self):
        self.student.visit("practice gcd")
        self.assertRegex(self.student.line(), r"^practice gcd \d+ \d+$")


class Checking(Using):
    def marks(self):
        self.student.settle()
        return self.student.each(".copy div", "it.className")

    def test_lines_are_marked_as_they_are_typed_and_kept(self):
        self.student.visit("check")
        self.student.type("\n".join(WORKING))
        self.assertEqual(self.marks(), ["given", "right", "right", "right", "right", ""])
        self.student.enter()
        self.assertEqual(self.marks()[5], "mistake")
        self.see(".finding", "2·4 − 11 is −3, but the line before is 1")
        self.student.reload()
        self.assertEqual(self.marks()[5], "mistake")
        self.student.choose("Show it in the trace")
        self.see(".panels .current", "−1·11 + 3·4")
        self.student.back()
        self.student.choose("Clear")
        self.student.reload()
        self.assertEqual(self.student.evaluate("document.activeElement.value"), "")

    def test_a_spreadsheets_cells(self):
        self.student.visit("check")
        self.student.call("Input.insertText", text="Find gcd(240, 46)\r\na\tq\tb\tr\r\n240\t5\t46\t10\r\n46\t4\t10\t7\r\n")
        self.assertEqual(self.marks()[2:4], ["right", "mistake"])
        self.see(".finding", "7 should be 6")


class Lessons(Using):
    def test_numbers_are_live_and_a_detour_keeps_the_place(self):
        self.student.visit("lesson bezout")
        self.student.click(".live input[type=text]")
        self.student.evaluate("document.activeElement.select()")
        self.student.answer("egcd 240 46")
        self.press("End")
        self.see(".live:focus .caption", ANSWER)
        self.press("m")
        self.assertEqual(self.student.evaluate("document.activeElement.querySelector('input').value"), "egcd 240 46 -m registers")
        place = self.student.evaluate("scrollY")
        self.student.choose("Open")
        self.student.back()
        self.assertEqual(self.student.evaluate("scrollY"), place)
        self.see(".live:focus .caption", ANSWER)

    def test_an_exercise_is_practised_in_place(self):
        self.student.visit("lesson euclid")
        self.student.choose("Practise")
        self.student.answer("?")
        self.see(".quiz", "Hint:")
        self.assertEqual(self.student.line(), "lesson euclid")


class Exporting(Using):
    def test_downloads_are_the_native_exports(self):
        self.student.visit("egcd 240 46")
        self.student.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(self.folder))
        self.student.choose("Export")
        for label, extension in ("Text", "txt"), ("Markdown", "md"), ("LaTeX", "tex"), ("CSV", "csv"):
            self.student.choose(f"Download {label}")
            file = self.folder / f"egcd-240-46.{extension}"
            wait_until(lambda: file.exists() and file.stat().st_size, file.name)
            self.assertEqual(file.read_text(), output(f"egcd 240 46 -f {extension}"))

    def test_what_is_copied_can_be_pasted(self):
        self.student.visit("egcd 240 46")
        self.student.choose("Export")
        self.student.click("[value=blank]")
        self.student.choose("Copy Markdown")
        self.student.wait_for("document.querySelector('#export [role=status]').textContent")
        self.student.choose("Check my working")
        self.student.call("Input.dispatchKeyEvent", type="keyDown", commands=["paste"])
        self.assertEqual(self.student.evaluate("document.activeElement.value"), output("egcd 240 46 -f md --blank"))

    def printed(self):
        pdf = base64.b64decode(self.student.call("Page.printToPDF")["data"])
        return subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode()

    def test_paper_has_the_finished_trace_and_no_controls(self):
        self.student.visit("egcd 240 46")
        self.student.choose("Export")
        paper = self.printed()
        self.assertIn("−26", paper)
        self.assertNotRegex(paper, "Work it|Download|Practise|Why")
        self.student.choose("Practise")
        self.assertNotIn("−26", self.printed())


class Looks(Using):
    def test_nothing_is_wider_than_a_phone(self):
        self.student.visit(size=PHONE)
        for line in ["list", "check", "lesson", "lesson crt", "practice egcd 40902 24140", "gcd 1 x" + "y" * 200, *examples()]:
            self.student.ask(line)
            self.assertEqual(self.student.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"), 0, line)
            for bottom in self.student.each(".alone .controls", "it.getBoundingClientRect().bottom"):
                self.assertLess(bottom, PHONE[1] + 1, line)

    def test_a_projector_has_large_type_in_either_scheme(self):
        for scheme, paper in ("light", "rgb(251, 250, 247)"), ("dark", "rgb(20, 23, 28)"):
            self.student.visit("egcd 40902 24140", PROJECTOR, scheme)
            self.assertEqual(self.student.each("body", "getComputedStyle(it).backgroundColor"), [paper])
            self.assertGreaterEqual(self.student.each(".panels", "parseFloat(getComputedStyle(it).fontSize)")[0], 26)
            self.assertLessEqual(self.student.each(".live", "it.getBoundingClientRect().bottom")[0], PROJECTOR[1])

    def test_the_keyboard_reaches_every_control_and_each_has_a_name(self):
        self.student.visit("egcd 240 46")
        self.student.evaluate("document.querySelector('.name').focus()")
        controls = self.student.each("a, button, input, summary", "it.checkVisibility({visibilityProperty: true})")
        reached = set()
        for _ in range(2 * sum(controls)):
            reached.add(self.student.evaluate("[...document.querySelectorAll('a, button, input, summary')].indexOf(document.activeElement)"))
            self.student.press("Tab")
        self.assertEqual(reached - {-1}, {index for index, shown in enumerate(controls) if shown})
        nodes = [node for node in self.student.call("Accessibility.getFullAXTree")["nodes"] if not node["ignored"]]
        self.assertEqual([node for node in nodes if node["role"]["value"] in ("button", "link", "textbox", "slider")
                          and not node["name"]["value"]], [])

    def test_each_step_is_in_a_live_region(self):
        self.student.visit("gcd 12 8")
        self.press("ArrowRight")
        self.see("[aria-live=polite]", "The quotient 1 is how many whole times 8 fits into 12.")
        self.see("[aria-live=polite]", "step 2/")

    def test_it_asks_nothing_of_a_network(self):
        self.student.call("Network.enable")
        self.student.visit("lesson euclid")
        self.student.ask("egcd 240 46")
        asked = {event["params"]["request"]["url"].split(":")[0] for event in self.student.events
                 if event["method"] == "Network.requestWillBeSent"}
        self.student.call("Network.disable")
        self.assertEqual(asked - {"blob", "data"}, {"file"})

"""Times the page, in milliseconds. Each timing has a new Chromium, so nothing is compiled or cached before."""
import contextlib
import json
import time

from browser import Browser

SECONDS_TO_CALM = 1  # Chromium is still busy with its own start for a while

# The time from the start of navigation to the end of the first frame that has a stepper.
WATCH = """window.drawn = new Promise((resolve) => new MutationObserver((_, observer) => {
    if (!document.querySelector(".live")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
}).observe(document, {childList: true, subtree: true}));"""


@contextlib.contextmanager
def opened(page, fragment):
    with contextlib.closing(Browser()) as browser:
        browser.call("Page.addScriptToEvaluateOnNewDocument", source=WATCH)
        time.sleep(SECONDS_TO_CALM)
        browser.open(page, fragment=fragment)
        yield browser, browser.evaluate("drawn")


def time_to_trace(page, fragment):
    with opened(page, fragment) as (_, milliseconds):
        return milliseconds


def time_to_export(page, question, format_name):
    """From the call until the page has the text; and the text. The engine has done only one small trace."""
    with opened(page, "#gcd%204%206") as (browser, _):
        return browser.evaluate(f"""(async (start) => {{
            const {{body}} = await engine.call("export", {json.dumps(question)}, {json.dumps(format_name)});
            return [performance.now() - start, body];
        }})(performance.now())""")

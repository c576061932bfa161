/* Chooses the screen from the address, and starts the page. */
"use strict";

const TERMINAL_ONLY = ["worksheet", "compare", "growth"];

const questionBox = /** @type {HTMLInputElement} */ (byId("question"));

/** @type {(kind: string, line: string, ...children: Child[]) => void} */
function showScreen(kind, line, ...children) {
  const screen = byId("screen");
  rememberLesson();
  screen.className = kind;
  fill(screen, ...children);
  document.title = line ? `${line} \u2013 numtrace` : "numtrace";
  screen.focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** @param {string} typed */
async function showLine(typed) {
  const line = typed.replace(/^numtrace(\s+|$)/, "").replace(/^(list|help|--help)$/i, "");
  const [, first, rest] = /** @type {string[]} */ (/^(\S*)\s*(.*)$/s.exec(line));
  const isPlace = /^(check$|lessons?(\s|$))/i.test(line);
  questionBox.value = isPlace ? "" : line ? splitStep(line).question : recall("question");
  if (line) keep("question", "");
  if (!line) return showFront();
  if (/^check$/i.test(line)) return showPad();
  if (isPlace) return showLesson(rest);
  try {
    if (TERMINAL_ONLY.includes(first))
      throw new Refusal(`'${first}' needs numtrace in a terminal. This page has traces, practice, checking and lessons.`);
    return await (/^practi[cs]e$/i.test(first) && rest ? showPractice(rest) : showTrace(line));
  } catch (error) {
    if (error !== ABANDONED) {
      showScreen("alone", "", make("p", { class: "choices" }, makeLink("", { class: "action" }, "Examples of what to ask")));
      questionBox.focus();
    }
    throw error;
  }
}

function showAddressed() {
  address.forget();
  address.visits++;
  engine.cancel(ABANDONED);
  attempt(() => showLine(addressedLine()));
}

watchProgress();
history.scrollRestoration = "manual";
addEventListener("hashchange", showAddressed);
/* The step must be in the address before a link or a reload leaves it. */
document.addEventListener("click", () => address.rewriteNow(), true);
addEventListener("beforeunload", () => address.rewriteNow());
questionBox.addEventListener("input", () => keep("question", questionBox.value));
byId("asking").addEventListener("submit", (event) => {
  event.preventDefault();
  address.visit(questionBox.value.trim());
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || /** @type {Element} */ (event.target).matches("input[type=text], textarea")) return;
  event.preventDefault();
  editIn(questionBox);
});
byId("screen").addEventListener("click", (event) => {
  const link = /** @type {Element} */ (event.target).closest("a.opens");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  address.visit(link.textContent || "", "below");
});
/* The worker starts while the browser is still reading the lessons. */
try {
  engine.worker = engine.start();
} catch {
  /* the first call tries again, and says why not */
}
document.addEventListener("DOMContentLoaded", showAddressed);

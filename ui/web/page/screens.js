/* Chooses the screen from the address, and starts the page. */
"use strict";

const questionBox = /** @type {HTMLInputElement} */ (byId("question"));

/** @type {(kind: string, line: string, ...children: Child[]) => void} */
function showScreen(kind, line, ...children) {
  const screen = byId("screen");
  screen.className = kind;
  fill(screen, ...children);
  document.title = line ? `${line} \u2013 numtrace` : "numtrace";
  screen.focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** @param {string} typed */
async function showLine(typed) {
  const line = typed.replace(/^numtrace(\s+|$)/, "");
  const [, first, rest] = /** @type {string[]} */ (/^(\S*)\s*(.*)$/s.exec(line));
  const isPlace = /^(check$|lessons?(\s|$))/i.test(line);
  questionBox.value = isPlace ? "" : line ? splitStep(line).question : recall("question");
  if (line) keep("question", "");
  if (!line) return showFront();
  if (/^check$/i.test(line)) return showPad();
  if (isPlace) return showLesson(rest);
  try {
    return await (/^practi[cs]e$/i.test(first) && rest ? showPractice(rest) : showTrace(line));
  } catch (error) {
    if (error !== ABANDONED) {
      showScreen("alone", "");
      questionBox.focus();
    }
    throw error;
  }
}

function showAddressed() {
  address.forget();
  engine.cancel(ABANDONED);
  attempt(() => showLine(addressedLine()));
}

watchProgress();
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
  questionBox.focus();
  questionBox.select();
});
/* The worker starts while the browser is still reading the lessons. */
try {
  engine.worker = engine.start();
} catch {
  /* the first call tries again, and says why not */
}
document.addEventListener("DOMContentLoaded", showAddressed);

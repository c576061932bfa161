/* The lessons, as the HTML export wrote them when the page was built. A trace in one is worked afresh
 * when its numbers are changed. */
"use strict";

const lessonElements = () => all(document.body, "script[data-lesson]");

const makeLessonList = () =>
  make("ol", { class: "lessons" }, ...lessonElements().map(({ dataset }) =>
    make("li", {}, makeLink(`lesson ${dataset.lesson}`, {}, dataset.title))));

/**
 * Puts a box for other numbers in place of a trace's command.
 * @param {HTMLElement} section
 */
function makeNumbersLive(section) {
  const code = section.querySelector("header code");
  const command = code?.textContent;
  if (!code || !command) return;
  const isBlank = section.matches(".blank");
  const flags = ["within", isBlank ? "blank" : !section.dataset.start ? "bare" : section.querySelector(".idea") ? "explain" : ""];
  const box = make("input", { type: "text", value: command, "aria-label": "Change the numbers", enterkeyhint: "go", ...VERBATIM });
  const refused = make("div", { role: "alert" });
  const rework = async () => {
    const trace = await engine.call("trace", box.value, 0, ...flags);
    if (!trace.fits) throw new Refusal("That is too long to show in a lesson. Try smaller numbers.", [trace.command]);
    const fresh = /** @type {HTMLElement} */ (linkSubComputations(fromEngine(trace.body)).firstElementChild);
    section.replaceWith(fresh);
    makeNumbersLive(fresh);
    startSteppers();
    (fresh.matches(".live") ? fresh : one(fresh, "input")).focus({ preventScroll: true });
  };
  code.after(makeForm(() => rework().catch((refusal) => fill(refused, makeRefusal(refusal))), { class: "numbers" },
    box, make("button", { class: "action" }, "Rework"),
    makeLink(isBlank ? `practice ${command}` : command, { class: "action" }, isBlank ? "Practise" : "Open"), refused));
}

/** @param {string} name */
async function showLesson(name) {
  const lessons = lessonElements();
  const index = lessons.findIndex(({ dataset }) => dataset.lesson === name.toLowerCase());
  if (index < 0) {
    showScreen("document", "lesson", make("h1", {}, "Lessons"), makeLessonList());
    if (name) throw new Refusal(`There is no lesson '${name}'. Choose one from the list.`);
    return;
  }
  const markup = await unpack(lessons[index].textContent || "").text();
  if (addressedLine().toLowerCase().split(/\s+/).pop() !== name.toLowerCase()) return; /* it has been left already */
  const next = lessons[index + 1]?.dataset;
  showScreen("document", `lesson ${name}`, linkSubComputations(fromEngine(markup)),
    next && make("p", { class: "choices onward" }, makeLink(`lesson ${next.lesson}`, { class: "action" }, `Next: ${next.title}`)));
  all(byId("screen"), ".trace").forEach(makeNumbersLive);
  startSteppers();
}

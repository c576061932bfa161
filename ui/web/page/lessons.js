/* The lessons, as the HTML export wrote them when the page was built. A trace in one is worked afresh
 * when its numbers are changed. */
"use strict";

const lessonElements = () => all(document.body, "script[data-lesson]");

const makeLessonList = () =>
  make("ol", { class: "lessons" }, ...lessonElements().map(({ dataset }) =>
    make("li", {}, makeLink(`lesson ${dataset.lesson}`, {}, dataset.title))));

/** A trace in a lesson, with a box for other numbers in place of its command. */
class LiveTrace {
  /**
   * @param {HTMLElement} section on the page
   * @param {string} showing as the engine's `trace` takes it
   */
  constructor(section, showing) {
    const code = one(section, "header code");
    const command = code.textContent || "";
    const isBlank = section.matches(".blank");
    this.section = section;
    this.showing = showing;
    this.box = make("input", { type: "text", value: command, "aria-label": "Change the numbers", enterkeyhint: "go", ...VERBATIM });
    this.refused = make("div", { role: "alert" });
    const practise = () => this.try(() => this.practise(this.box.value));
    const rework = () => this.try(() => this.rework(this.box.value, 0));
    code.after(makeForm(section.matches(".practising") ? practise : rework, { class: "numbers" },
      this.box, make("button", { class: "action" }, "Rework"),
      isBlank ? makeButton("Practise", practise, { class: "action chief" }) : makeLink(command, { class: "action" }, "Open"),
      this.refused));
    if (section.dataset.start)
      offerKeys(stepperOf(section), { method: () => this.try(() => this.nextMethod(command)), edit: () => editIn(this.box), practise });
  }

  /**
   * A refusal is shown beside the box, which may be far from the top of the page.
   * @param {() => Promise<void>} act
   */
  try(act) { return act().catch((refusal) => refusal !== ABANDONED && fill(this.refused, makeRefusal(refusal))); }

  /** @type {(line: string, step: number, showing: string) => Promise<HTMLElement>} */
  async work(line, step, showing) {
    const trace = await engine.call("trace", line, step, "within", showing);
    if (!trace.fits) throw new Refusal("That is too long to show in a lesson. Try smaller numbers.", [trace.command]);
    return sectionOf(trace);
  }

  /** @param {HTMLElement} fresh */
  giveWayTo(fresh) {
    this.section.replaceWith(fresh);
    const { box } = new LiveTrace(fresh, this.showing);
    (fresh.dataset.start ? fresh : box).focus({ preventScroll: true });
  }

  /** @type {(line: string, step: number) => Promise<void>} */
  async rework(line, step) { this.giveWayTo(await this.work(line, step, this.showing)); }

  /** @param {string} command */
  async nextMethod(command) {
    const method = nextMethod(await engine.call("trace", command, 0, "bare"));
    const other = await engine.call("switch", command, stepperOf(this.section).step.value, method);
    await this.rework(other.command, other.step);
  }

  /** @param {string} line */
  async practise(line) {
    const practice = new Practice(line, await this.work(line, 0, ""));
    const state = await engine.call("practice", line, ...practice.lines);
    this.giveWayTo(practice.section);
    practice.draw(state);
  }
}

/** @type {(section: HTMLElement) => string} */
const showingOf = (section) =>
  section.matches(".blank") ? "blank" : !section.dataset.start ? "bare" : section.querySelector(".idea") ? "explain" : "";

/**
 * The lesson that was last open, as it was left, so that a detour loses nobody's place.
 * @type {{index: number, nodes: Node[], scroll: number, focus: HTMLElement | null} | undefined}
 */
let lastLesson;

function rememberLesson() {
  if (!lastLesson?.nodes[0].isConnected) return;
  lastLesson.nodes = [...byId("screen").childNodes];
  lastLesson.scroll = scrollY;
  lastLesson.focus = /** @type {HTMLElement | null} */ (document.activeElement?.closest(".live") ?? null);
}

/** @param {string} name */
async function showLesson(name) {
  const lessons = lessonElements();
  const index = lessons.findIndex(({ dataset }) => dataset.lesson === name.toLowerCase());
  if (index < 0) {
    showScreen("document", "lesson", make("h1", {}, "Lessons"), makeLessonList());
    if (name) throw new Refusal(`There is no lesson '${name}'. Choose one from the list.`);
  } else if (lastLesson?.index === index) {
    showScreen("document", `lesson ${name}`, ...lastLesson.nodes);
    lastLesson.focus?.focus({ preventScroll: true });
    scrollTo(0, lastLesson.scroll);
  } else {
    const visit = address.visits;
    const markup = await unpack(lessons[index].textContent || "").text();
    if (visit !== address.visits) return;
    const next = lessons[index + 1]?.dataset;
    showScreen("document", `lesson ${name}`, linkSubComputations(fromEngine(markup)),
      next && make("p", { class: "choices onward" }, makeLink(`lesson ${next.lesson}`, { class: "action" }, `Next: ${next.title}`)));
    for (const section of all(byId("screen"), ".trace")) new LiveTrace(section, showingOf(section));
    lastLesson = { index, nodes: [...byId("screen").childNodes], scroll: 0, focus: null };
  }
}

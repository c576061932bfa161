/* The screen of one trace: how the question was read, the stepper, and what can be done next. */
"use strict";

/** @type {(trace: Replies["trace"], lead: string) => HTMLElement} */
const makeReading = ({ command, summary }, lead) =>
  make("p", { class: "reading" }, `${lead} `, make("code", {}, command), make("span", {}, ` ${summary}`));

/**
 * A button, and the drawer that it opens in place of any other.
 * @type {(label: string, contents: HTMLElement) => {button: HTMLElement, drawer: HTMLElement}}
 */
function makeDrawer(label, contents) {
  const drawer = make("div", { class: "drawer", id: label.toLowerCase(), hidden: "" }, contents);
  const button = makeButton(label, () => {
    const opens = Boolean(drawer.hidden);
    for (const other of all(byId("screen"), "[aria-controls]")) {
      other.setAttribute("aria-expanded", String(other === button && opens));
      byId(other.getAttribute("aria-controls") || "").hidden = other !== button || !opens;
    }
  }, { "aria-controls": drawer.id, "aria-expanded": "false" });
  return { button, drawer };
}

/** @type {(trace: Replies["trace"], choose: (method: string) => Promise<void>) => HTMLElement} */
const makeMethods = ({ methods }, choose) =>
  make("ul", { class: "methods" }, ...methods.map(({ name, summary, shown }) => {
    const button = makeButton("", () => choose(name), { "aria-current": String(shown), value: name });
    button.append(make("b", {}, name), ` ${summary}`);
    return make("li", {}, button);
  }));

/**
 * Makes a link of each command that a step rests on.
 * @param {ParentNode} markup
 */
function linkSubComputations(markup) {
  for (const code of Array.from(markup.querySelectorAll("code.opens"))) {
    const line = (code.textContent || "").replace(/^numtrace /, "");
    code.replaceWith(makeLink(line, { class: "opens" }, make("code", {}, line)));
  }
  return markup;
}

/** @type {(trace: Replies["trace"]) => HTMLElement} */
const sectionOf = ({ body }) => /** @type {HTMLElement} */ (linkSubComputations(fromEngine(body)).firstElementChild);

/** @type {(trace: Replies["trace"]) => HTMLElement} */
const makeOversize = ({ title, steps, body }) =>
  make("section", { class: "trace oversize" }, make("header", {}, make("h1", {}, title)),
    make("p", {}, `These ${steps.toLocaleString("en-GB")} steps are too much for a browser to step through. ` +
      "Export has the whole working."), make("p", { class: "result" }, fromEngine(body)));

function toggleFullScreen() {
  byId("screen").querySelector("section")?.focus();
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
}

function blankScreen() {
  const over = new AbortController();
  document.body.classList.add("blanked");
  for (const name of ["keydown", "click"])
    document.addEventListener(name, (event) => {
      event.preventDefault();
      document.body.classList.remove("blanked");
      over.abort();
    }, { capture: true, signal: over.signal });
}

/** @type {(trace: Replies["trace"]) => string} */
const nextMethod = ({ methods }) => methods[(methods.findIndex(({ shown }) => shown) + 1) % methods.length].name;

/**
 * The terminal's keys for what the stepper cannot do by itself.
 * @type {(stepper: Stepper, acts: Record<"method" | "edit" | "practise", () => unknown>) => void}
 */
function offerKeys(stepper, { method, edit, practise }) {
  stepper.offer("Enter", "open the step's sub-computation; Esc comes back", () => stepper.caption.querySelector("a")?.click());
  stepper.offer("m", "next notation, same numbers and place", () => attempt(method));
  stepper.offer("e", "type new numbers", edit);
  stepper.offer("p", "practise", () => attempt(practise));
}

/** @type {(stepper: Stepper, question: string) => void} */
function giveWholeScreen(stepper, question) {
  const { section } = stepper;
  const visit = address.visits;
  stepper.offer("f", "full screen", () => attempt(toggleFullScreen));
  stepper.offer(".", "blank the screen, until the next key", blankScreen);
  section.addEventListener("step", () => {
    /* It stays on the screen, and may play on, while the next question is being worked. */
    if (visit === address.visits) address.rewrite(lineAtStep(question, stepper.step.value));
  });
  section.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || history.state !== "below" || stepper.asked || stepper.typed) return;
    event.preventDefault();
    history.back();
  });
  section.focus({ preventScroll: true });
  one(section, ".controls").scrollIntoView({ block: "nearest" });
}

/** @param {string} line */
async function showTrace(line) {
  const { question, step } = splitStep(line);
  const trace = await engine.call("trace", question, step);
  const section = trace.fits ? sectionOf(trace) : makeOversize(trace);
  const practice = `practice ${trace.isExample ? trace.command : question}`;
  /** @type {(method: string) => Promise<void>} */
  const choose = async (method) => {
    const other = await engine.call("switch", question, trace.fits ? stepperOf(section).step.value : 1, method);
    address.visit(lineAtStep(other.command, other.step));
  };
  const drawers = [
    ...(trace.methods.length > 1 ? [makeDrawer("Notations", makeMethods(trace, choose))] : []),
    makeDrawer("Export", makeExports(question, trace))];
  showScreen("alone", question,
    make("div", { class: "tools" },
      makeReading(trace, trace.isExample ? "No numbers were given, so this is the example" : "Read as"),
      history.state === "below" && makeButton("Back", () => history.back()),
      trace.fits && makeLink(practice, { class: "action" }, "Practise"),
      ...drawers.map(({ button }) => button),
      document.fullscreenEnabled && makeButton("Full screen", toggleFullScreen, { id: "present" })),
    ...drawers.map(({ drawer }) => drawer), section);
  if (!trace.fits) return;
  offerKeys(stepperOf(section), {
    method: () => choose(nextMethod(trace)), edit: () => editIn(questionBox), practise: () => address.visit(practice) });
  giveWholeScreen(stepperOf(section), question);
}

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

/** @type {(question: string, step: number, method: string) => Promise<void>} */
async function switchMethod(question, step, method) {
  const other = await engine.call("switch", question, step, method);
  address.visit(lineAtStep(other.command, other.step));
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
const makeOversize = ({ title, steps, body }) =>
  make("section", { class: "trace oversize" }, make("header", {}, make("h1", {}, title)),
    make("p", {}, `These ${steps.toLocaleString("en-GB")} steps are too much for a browser to step through. ` +
      "The answer is below, and Export has the whole working."), fromEngine(body));

function toggleFullScreen() {
  byId("screen").querySelector("section")?.focus();
  return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
}

/** @param {string} line */
async function showTrace(line) {
  const { question, step } = splitStep(line);
  const trace = await engine.call("trace", question, step);
  /** @type {(method: string) => Promise<void>} */
  const choose = (method) => switchMethod(question, stepper?.step.value ?? trace.steps, method);
  const drawers = [
    ...(trace.methods.length > 1 ? [makeDrawer("Notations", makeMethods(trace, choose))] : []),
    makeDrawer("Export", makeExports(question, trace))];
  showScreen("alone", question,
    make("div", { class: "tools" },
      makeReading(trace, trace.isExample ? "No numbers were given, so this is the example" : "Read as"),
      trace.fits && makeLink(`practice ${trace.isExample ? trace.command : question}`, { class: "action" }, "Practise"),
      ...drawers.map(({ button }) => button),
      document.fullscreenEnabled && makeButton("Full screen", toggleFullScreen, { id: "present" })),
    ...drawers.map(({ drawer }) => drawer),
    trace.fits ? linkSubComputations(fromEngine(trace.body)) : makeOversize(trace));
  /** @type {Stepper | undefined} */
  const stepper = startSteppers()[0];
  if (!stepper) return;
  const after = (trace.methods.findIndex(({ shown }) => shown) + 1) % trace.methods.length;
  stepper.offer("m", "the next notation", () => attempt(() => choose(trace.methods[after].name)));
  stepper.offer("p", "practise", () => address.visit(`practice ${trace.isExample ? trace.command : question}`));
  stepper.offer("o", "open the step's sub-computation", () => stepper.caption.querySelector("a")?.click());
  stepper.offer("f", "full screen", () => attempt(toggleFullScreen));
  stepper.section.addEventListener("step", () =>
    stepper.section.isConnected && address.rewrite(lineAtStep(question, stepper.step.value)));
  stepper.section.focus({ preventScroll: true });
}

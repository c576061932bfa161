/* Practice: the trace as far as the student has worked it, and a box for the next value. */
"use strict";

const SEEDS = 2 ** 32;

/**
 * Shows only what the student may see while a question is open. See page.h for the attributes.
 * @type {(panels: HTMLElement, state: Replies["practice"]) => void}
 */
function showWorkSoFar(panels, { step, passed, withheldCells, withheldRows, sources, question }) {
  const withheld = new Set([...withheldCells, ...withheldRows]);
  const awaitsStep = ".grid *, .note *"; /* these tell what a step found, so they wait until it is done */
  for (const element of all(panels, "[data-at], [data-cell], [data-row]")) {
    const { at, cell, row, marked } = element.dataset;
    const waits = Number(at) > (element.matches(awaitsStep) ? passed : step);
    element.classList.toggle("later", waits || withheld.has(cell || row || ""));
    element.classList.toggle("unmarked", Number(marked) > passed);
  }
  for (const figure of all(panels, "figure")) {
    const rows = all(figure, "[data-row]");
    if (Number(figure.dataset.at) > passed && rows.length && !rows.some(isShown)) figure.classList.add("later");
  }
  for (const note of all(panels, ".note"))
    note.classList.toggle("later", Number(note.closest("[data-row]")?.getAttribute("data-at") ?? 1) > passed);
  const placed = all(panels, "[data-cell]").filter((cell) => !cell.closest(".note, figcaption"));
  const wanted = placed.find((cell) => cell.dataset.cell === question?.cell);
  for (const cell of placed) {
    cell.classList.toggle("wanted", cell === wanted);
    cell.classList.toggle("source", sources.includes(cell.dataset.cell || ""));
  }
  const target = wanted || placed.filter(isShown).pop();
  if (target) bringIntoView(panels, target);
}

/** @param {string} question */
async function drawLike(question) {
  return (await engine.call("draw", question, Math.floor(Math.random() * SEEDS))).command;
}

/** The lines typed for each of the last few problems, so that a reload or a detour loses none. */
const attempts = {
  MOST: 20,

  /** @returns {[question: string, lines: string[]][]} */
  all() {
    try {
      return JSON.parse(recall("practice") || "[]");
    } catch {
      return [];
    }
  },

  /** @param {string} question */
  of(question) { return new Map(this.all()).get(question) || []; },

  /**
   * @param {string} question
   * @param {string[]} lines
   */
  keep(question, lines) {
    const others = this.all().filter(([other]) => other !== question).slice(1 - this.MOST);
    keep("practice", JSON.stringify([...others, [question, lines]]));
  },
};

class Practice {
  /**
   * @param {string} question
   * @param {HTMLElement} section the finished trace
   */
  constructor(question, section) {
    this.question = question;
    this.section = section;
    this.lines = attempts.of(question);
    /** Lines are marked in the order in which they were entered. */
    this.turn = Promise.resolve();
    this.box = make("input", { type: "text", id: "value", enterkeyhint: "done", ...VERBATIM });
    this.label = make("label", { for: "value" });
    this.said = make("div", { class: "said-back" });
    this.detour = make("p", { class: "faint" });
    this.form = makeForm(() => this.box.value.trim() && this.enter(this.box.value.trim()), { class: "answering" },
      this.box, make("button", { class: "action chief" }, "Mark"),
      makeButton("Hint", () => this.enter("?")), makeButton("Stop", () => this.enter("quit")));
    this.another = makeButton("Another", async () => address.visit(`practice ${await drawLike(question)}`),
                              { class: "action chief" });
    this.ending = make("p", { class: "choices" }, this.another, makeButton("This one again", () => this.mark([])),
                       makeLink(question, { class: "action" }, "Step through it"));
    for (const part of all(section, ":scope > :not(header, .stage)")) part.remove();
    section.removeAttribute("data-start");
    section.classList.add("live", "practising");
    one(section, ".stage").after(make("div", { class: "quiz" },
      make("div", { "aria-live": "polite" }, this.said, this.label), this.form, this.detour, this.ending));
  }

  /** @param {string} line */
  enter(line) {
    if (line === this.box.value.trim()) this.box.value = "";
    const marked = this.turn.then(() => this.mark([...this.lines, line]));
    this.turn = marked.catch(() => {});
    return marked;
  }

  /** @param {string[]} lines */
  async mark(lines) {
    const state = await engine.call("practice", this.question, ...lines);
    if (state.counted) attempts.keep(this.question, this.lines = lines);
    else this.box.value ||= lines[lines.length - 1]; /* to be mended */
    this.draw(state);
  }

  /** @param {Replies["practice"]} state */
  draw(state) {
    const { question } = state;
    showWorkSoFar(one(this.section, ".panels"), state);
    fill(this.said, ...makeParagraphs(state.said));
    fill(this.label, ...(question ? [
      make("small", {}, `Question ${question.number} of ${question.total} `), question.form && "Now the answer, ",
      fromEngine(state.body), question.form ? `. ${question.form}` : question.isMathematics ? " =" : ":"] : []));
    fill(this.detour, ...(question?.opens ? [
      "Work it out step by step: ", makeLink(`practice ${question.opens}`, {}, make("code", {}, question.opens))] : []));
    this.form.hidden = !question;
    this.ending.hidden = Boolean(question);
    (question ? this.box : this.another).focus({ preventScroll: true });
    (question ? this.form : this.ending).scrollIntoView({ block: "nearest" });
  }
}

/**
 * @param {string} question
 * @returns {Promise<void>}
 */
async function showPractice(question) {
  const trace = await engine.call("trace", question, 0);
  if (trace.isExample) {
    const drawn = await drawLike(question);
    address.rewrite(`practice ${drawn}`);
    return showPractice(drawn);
  }
  if (!trace.fits)
    throw new Refusal("This is too long to practise in a browser. Try smaller numbers.", [question]);
  const practice = new Practice(question, sectionOf(trace));
  const state = await engine.call("practice", question, ...practice.lines);
  showScreen("alone", `practice ${question}`,
    make("div", { class: "tools" }, makeReading(trace, "Practising"),
      makeButton("Start again", () => practice.mark([])), makeLink(question, { class: "action" }, "Show the trace")),
    practice.section);
  return practice.draw(state);
}

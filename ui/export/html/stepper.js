/* Steps through the traces of a page. It only shows and hides what was recorded: see page.h. */
"use strict";

/** Milliseconds from step to step, slowest first. */
const PACES = [4000, 2500, 1500, 1000, 500, 250, 100, 40, 15];
const USUAL_PACE = 3;
const STRUTS = 4;
const SCROLL_PIXELS = 80;
/** Room to leave above and below what is scrolled to: a table's heading covers the top. */
const MARGIN_EMS = 2.5;

const PLAY_ICON = "M4 2l10 6-10 6z";
const PAUSE_ICON = "M3 2h4v12H3zM9 2h4v12H9z";

/** @type {[action: Action, label: string, icon: string][]} */
const BUTTONS = [
  ["first", "First step", "M2 2h2v12H2zM14 2v12L5 8z"],
  ["back", "Previous step", "M10 1l2 2-5 5 5 5-2 2-7-7z"],
  ["play", "Play or pause", PLAY_ICON],
  ["next", "Next step", "M6 1L4 3l5 5-5 5 2 2 7-7z"],
  ["last", "Last step", "M12 2h2v12h-2zM2 2v12l9-6z"],
];

/**
 * @typedef {"first"|"back"|"play"|"next"|"last"|"nextIteration"|"previousIteration"|"faster"|
 *   "slower"|"why"|"leave"} Action
 * @type {Map<string, Action>}
 */
const KEYS = new Map([
  ["ArrowRight", "next"], ["PageDown", "next"], ["l", "next"],
  ["ArrowLeft", "back"], ["PageUp", "back"], ["h", "back"],
  ["ArrowDown", "nextIteration"], ["j", "nextIteration"],
  ["ArrowUp", "previousIteration"], ["k", "previousIteration"],
  ["Home", "first"], ["g", "first"], ["End", "last"], ["G", "last"],
  [" ", "play"], ["+", "faster"], ["=", "faster"], ["-", "slower"], ["_", "slower"],
  ["w", "why"], ["Escape", "leave"],
]);

/** @type {Map<string, [across: number, down: number]>} */
const MOVES = new Map([
  ["ArrowRight", [1, 0]], ["l", [1, 0]], ["ArrowLeft", [-1, 0]], ["h", [-1, 0]],
  ["ArrowDown", [0, 1]], ["j", [0, 1]], ["ArrowUp", [0, -1]], ["k", [0, -1]],
]);
/** @type {typeof MOVES} */
const SCROLLS = new Map([[">", [1, 0]], ["<", [-1, 0]], ["]", [0, 1]], ["[", [0, -1]]]);

/** These scroll a lesson, unless one of its traces has the focus. */
const PAGE_KEYS = ["PageDown", "PageUp", "ArrowDown", "ArrowUp", "Home", "End", " "];

const HELP = [
  ["Right, PageDown, l", "next step"],
  ["Left, PageUp, h", "previous step"],
  ["Down, j / Up, k", "next / previous iteration"],
  ["Home, g / End, G", "first / last step; 12G goes to step 12"],
  ["Space", "play or pause"],
  ["+ / -", "play faster / slower"],
  ["w", "why: then arrows move, 1 to 9 follow a source, Enter goes to its step, Esc ends"],
  ["[ ] &lt; &gt;", "scroll up, down, left, right"],
];

const DOCK = `<div class="dock">
  <div class="captions"><div class="caption" aria-live="polite" aria-atomic="true"></div></div>
  <div class="controls">
    ${BUTTONS.map(([action, label, icon]) => `<button data-does="${action}" title="${label}"
      aria-label="${label}"><svg viewBox="0 0 16 16" aria-hidden="true"><path d="${icon}"/></svg>
      </button>`).join("")}
    <button data-does="why" title="Where did this number come from?">Why?</button>
    <input type="range" min="0" aria-label="Step">
  </div>
  <div class="readout"><p><span class="status" aria-live="polite"></span> <span class="remark"></span></p></div>
  <details class="keys"><summary>Help: click or tap a number to see why</summary><dl>
    ${HELP.map(([keys, does]) => `<dt>${keys}</dt><dd>${does}</dd>`).join("")}
  </dl></details>
</div>`;

/** @type {(within: Element, selector: string) => HTMLElement[]} */
const all = (within, selector) => Array.from(within.querySelectorAll(selector));

/** @type {(within: Element, selector: string) => HTMLElement} */
const one = (within, selector) => /** @type {HTMLElement} */ (within.querySelector(selector));

/** @type {(list: string | undefined) => string[]} */
const words = (list) => (list || "").split(" ").filter(Boolean);

/** @type {(element: Element) => Node[]} */
const copyOfContents = (element) => Array.from(element.cloneNode(true).childNodes);

/** @type {(element: Element) => boolean} */
const isShown = (element) => !element.closest(".later");

/** @type {(elements: HTMLElement[], key: string) => Map<string | undefined, HTMLElement[]>} */
function groupByData(elements, key) {
  const groups = new Map();
  for (const element of elements) {
    const name = element.dataset[key];
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(element);
  }
  return groups;
}

/**
 * Scrolls a box, and never the page, as little as will show an element.
 * @type {(box: HTMLElement, element: Element) => void}
 */
function bringIntoView(box, element) {
  const frame = box.getBoundingClientRect();
  const wanted = element.getBoundingClientRect();
  const em = parseFloat(getComputedStyle(box).fontSize);
  /** @type {(before: number, after: number, margin: number) => number} */
  const shift = (before, after, margin) => Math.min(before - margin, Math.max(after + margin, 0));
  box.scrollBy(shift(wanted.left - frame.left, wanted.right - frame.right, em),
               shift(wanted.top - frame.top, wanted.bottom - frame.bottom, MARGIN_EMS * em));
}

class Stepper {
  /** @param {HTMLElement} section */
  constructor(section) {
    this.section = section;
    this.panels = one(section, ".panels");
    this.list = one(section, ".steps");
    /** A long run of strikes is listed once, so an index here is not a step's number. */
    this.steps = /** @type {HTMLLIElement[]} */ (all(this.list, "li"));
    this.lines = all(section, ".pseudocode li");
    this.conclusion = one(section, ".conclusion");
    this.derivations = groupByData(all(section, "[data-of]"), "of");
    this.rows = groupByData(all(this.panels, "[data-row]"), "row");
    this.placed = all(this.panels, "[data-cell]").filter((cell) => !cell.closest(".note, figcaption"));
    this.cells = groupByData(this.placed, "cell");
    /** Elements that have a class until a step. */
    this.timed = [
      ...all(this.panels, "[data-at]").map((it) => ({ it, name: "later", until: Number(it.dataset.at) })),
      ...all(this.panels, "[data-marked]").map((it) => ({ it, name: "unmarked", until: Number(it.dataset.marked) })),
      ...(this.list.hidden ? [] : this.steps).map((it) => ({ it, name: "later", until: it.value })),
    ];
    this.lastIndex = this.steps.length - 1;
    this.index = this.lastIndex;
    this.pace = USUAL_PACE;
    this.timer = 0;
    this.typed = "";
    /** @type {[HTMLElement, string][]} */
    this.lit = [];
    /** @type {{name: string, place: HTMLElement | undefined} | null} */
    this.asked = null;
    /** @type {Map<string, () => unknown>} */
    this.offered = new Map();

    one(section, ".stage").insertAdjacentHTML("afterend", DOCK);
    this.caption = one(section, ".caption");
    this.slider = /** @type {HTMLInputElement} */ (one(section, ".controls input"));
    this.counts = all(section, ".counters b");
    this.fitOut();
    this.goTo(this.indexOf(Number(section.dataset.start)));
  }

  fitOut() {
    const counters = one(this.section, ".counters");
    counters.hidden = false;
    one(this.section, ".readout").append(counters);
    words(this.step.dataset.counts).forEach((count, i) =>
      this.counts[i].style.setProperty("--digits", String(count.length)));
    const longest = this.steps.map((step) => ({ step, length: (step.textContent || "").length }))
      .sort((a, b) => b.length - a.length).slice(0, STRUTS).map(({ step }) => step);
    for (const caption of [...longest, this.conclusion]) {
      const strut = document.createElement("div");
      strut.className = "strut";
      strut.append(...copyOfContents(caption));
      this.caption.before(strut);
    }
    this.section.classList.add("live");
    this.section.tabIndex = 0;
    this.slider.max = String(this.lastIndex);
    this.slider.addEventListener("input", () => this.moveTo(Number(this.slider.value)));
    this.section.addEventListener("click", (event) => this.click(event));
  }

  /**
   * Gives a key to the page that holds the trace, and lists it in the help.
   * @param {string} key
   * @param {string} does
   * @param {() => unknown} act
   */
  offer(key, does, act) {
    this.offered.set(key, act);
    for (const [tag, text] of [["dt", key], ["dd", does]])
      one(this.section, ".keys dl").appendChild(document.createElement(tag)).textContent = text;
  }

  get step() { return this.steps[this.index]; }

  /**
   * The last listed step that is not past a number.
   * @param {number} number
   */
  indexOf(number) {
    const after = this.steps.findIndex((step) => step.value > number);
    return after < 0 ? this.lastIndex : Math.max(after - 1, 0);
  }

  /** @param {number} index */
  goTo(index) {
    const before = this.step.value;
    this.index = Math.max(0, Math.min(index, this.lastIndex));
    const now = this.step.value;
    for (const { it, name, until } of this.timed)
      if (now < until !== before < until) it.classList.toggle(name, now < until);
    this.asked = null;
    this.draw();
    this.section.dispatchEvent(new Event("step"));
  }

  /** @param {number} index */
  moveTo(index) {
    this.setPlaying(false);
    this.goTo(index);
  }

  /**
   * @param {HTMLElement[] | undefined} elements
   * @param {string} name
   */
  light(elements, name) {
    for (const element of elements || []) {
      element.classList.add(name);
      this.lit.push([element, name]);
    }
  }

  /** @param {string | undefined} names */
  placesOf(names) {
    return words(names).flatMap((name) => this.cells.get(name) || []).filter(isShown);
  }

  /** @param {Action} action */
  button(action) { return one(this.section, `[data-does="${action}"]`); }

  /** @param {string} text */
  remark(text) { one(this.section, ".remark").textContent = text; }

  draw() {
    const { line, counts, focus } = this.step.dataset;
    for (const [element, name] of this.lit.splice(0)) element.classList.remove(name);
    this.lines.forEach((statement, i) => {
      statement.classList.toggle("current", i === Number(line));
      statement.setAttribute("aria-current", i === Number(line) ? "step" : "false");
    });
    this.light(this.rows.get(focus), "current");
    if (this.asked) this.drawWhy(this.asked.name, this.asked.place);
    else this.drawStep();
    this.caption.scrollTop = 0;

    const status = `step ${this.step.value}/${this.steps[this.lastIndex].value}`;
    one(this.section, ".status").textContent = status;
    this.remark("");
    this.slider.value = String(this.index);
    this.slider.setAttribute("aria-valuetext", status);
    words(counts).forEach((count, i) => { this.counts[i].textContent = count; });
    this.button("why").setAttribute("aria-pressed", String(this.asked !== null));
    for (const [action, end] of /** @type {[Action, number][]} */ (
      [["first", 0], ["back", 0], ["next", this.lastIndex], ["last", this.lastIndex]]))
      this.button(action).setAttribute("aria-disabled", String(this.index === end));
  }

  drawStep() {
    const { sources, focus } = this.step.dataset;
    const written = this.placesOf(this.step.dataset.new);
    const finished = this.index === this.lastIndex;
    this.light(this.placesOf(sources).filter((place) => !written.includes(place)), "source");
    this.light(written, "new");
    this.caption.replaceChildren(...copyOfContents(finished ? this.conclusion : this.step));
    const row = this.rows.get(focus)?.[0];
    const target = written.filter((place) => row?.contains(place)).pop() || written[0] || row;
    if (target) bringIntoView(this.panels, target === row ? row.children[0] : target);
    if (!this.list.hidden && !finished) bringIntoView(this.list, this.step);
  }

  /**
   * The steps so far that made or marked a cell.
   * @param {string} name
   */
  historyOf(name) {
    return words(this.derivations.get(name)?.[0].dataset.steps).map(Number)
      .filter((number) => number <= this.step.value).map((number) => this.indexOf(number));
  }

  /**
   * @param {string} name
   * @param {HTMLElement | undefined} place
   */
  drawWhy(name, place) {
    const [derivation] = this.derivations.get(name) || [];
    const history = this.historyOf(name);
    this.caption.replaceChildren(...copyOfContents(derivation));
    for (const index of history) {
      const sentence = document.createElement("p");
      sentence.append(`Step ${this.steps[index].value}: `,
                      ...copyOfContents(one(this.steps[index], ".sentence")));
      this.caption.append(sentence);
    }
    if (this.caption.hasChildNodes()) this.light(this.placesOf(derivation.dataset.sources), "source");
    else this.caption.append(`Nothing has struck ${place?.firstChild?.textContent} out so far.`);
    this.light(this.placesOf(name), "asked");
    if (place) bringIntoView(this.panels, place);
  }

  /** @param {HTMLElement | undefined} element anything that shows a cell */
  ask(element) {
    const name = element?.dataset.cell;
    if (!element || !name || !this.derivations.has(name)) return;
    this.setPlaying(false);
    const place = this.panels.contains(element) ? element : this.placesOf(name)[0];
    /* A source's button is about to be replaced, and would take the focus with it. */
    if (this.caption.contains(element)) this.section.focus({ preventScroll: true });
    this.asked = { name, place };
    this.draw();
  }

  /**
   * Moves the question to the next number in reading order, or the nearest one above or below.
   * @param {[number, number]} direction
   */
  askBeside([across, down]) {
    const shown = this.placed.filter(isShown);
    const from = this.asked?.place;
    if (!from) return this.ask(shown.pop());
    if (across) return this.ask(shown[shown.indexOf(from) + across]);
    const here = from.getBoundingClientRect();
    const beyond = shown.map((place) => {
      const there = place.getBoundingClientRect();
      const lines = Math.round(down * (there.bottom - here.bottom) / there.height);
      return { place, lines, aside: Math.abs(there.right - here.right) };
    }).filter(({ lines }) => lines > 0);
    return this.ask(beyond.sort((a, b) => a.lines - b.lines || a.aside - b.aside)[0]?.place);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    clearInterval(this.timer);
    this.timer = !playing ? 0 : setInterval(() => {
      this.goTo(this.index + 1);
      if (this.index === this.lastIndex || !this.section.isConnected) this.setPlaying(false);
    }, PACES[this.pace]);
    /* A screen reader could not keep up. */
    for (const region of all(this.section, "[aria-live]"))
      region.setAttribute("aria-live", playing ? "off" : "polite");
    this.button("play").setAttribute("aria-pressed", String(playing));
    one(this.button("play"), "path").setAttribute("d", playing ? PAUSE_ICON : PLAY_ICON);
  }

  /** @param {number} change */
  changePace(change) {
    this.pace = Math.max(0, Math.min(this.pace + change, PACES.length - 1));
    this.setPlaying(this.timer !== 0);
    this.remark(`speed ${this.pace + 1} of ${PACES.length}`);
  }

  /** @param {number} direction */
  moveByIteration(direction) {
    let index = this.index + direction;
    while (this.steps[index] && !("endsIteration" in this.steps[index].dataset)) index += direction;
    this.moveTo(index);
  }

  first() { this.moveTo(this.indexOf(Number(this.typed))); }
  last() { this.moveTo(this.typed ? this.indexOf(Number(this.typed)) : this.lastIndex); }
  next() { this.moveTo(this.index + 1); }
  back() { this.moveTo(this.index - 1); }
  nextIteration() { this.moveByIteration(1); }
  previousIteration() { this.moveByIteration(-1); }
  faster() { this.changePace(1); }
  slower() { this.changePace(-1); }

  play() {
    const playing = this.timer === 0;
    if (playing) this.goTo(this.index === this.lastIndex ? 0 : this.index);
    this.setPlaying(playing);
  }

  why() {
    if (this.asked) return this.leave();
    const answer = all(this.panels, ".answer:not(.unmarked)").find(isShown);
    return this.ask(this.placesOf(this.step.dataset.new).pop() || answer ||
                    this.placed.filter(isShown).pop());
  }

  leave() {
    if (!this.asked && !this.typed && this.section.contains(document.activeElement))
      /** @type {HTMLElement} */ (document.activeElement).blur();
    this.moveTo(this.index);
  }

  /** @param {MouseEvent} event */
  click(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const button = /** @type {HTMLElement | null} */ (target.closest("[data-does]"));
    const cell = /** @type {HTMLElement | null} */ (
      target.closest("button[data-cell]") || target.closest("[data-cell]"));
    this.typed = "";
    if (button) {
      /* After a click with the mouse, Space should play, and not press this button again. */
      if (event.detail) this.section.focus({ preventScroll: true });
      this[/** @type {Action} */ (button.dataset.does)]();
    } else if (cell && cell !== this.asked?.place) {
      this.ask(cell);
    } else if (this.asked && this.panels.contains(target)) {
      this.leave();
    }
  }

  /**
   * @param {string} key
   * @returns {boolean} whether the key means something here
   */
  press(key) {
    const move = MOVES.get(key);
    const scroll = SCROLLS.get(key);
    const action = key === "Enter" && this.typed ? "last" : KEYS.get(key);
    if (/^\d$/.test(key)) {
      if (this.asked) this.ask(all(this.caption, ".from button")[Number(key) - 1]);
      else this.remark(`go to ${this.typed += key}`);
      return true;
    }
    if (this.asked && move) this.askBeside(move);
    else if (this.asked && key === "Enter") this.moveTo(this.historyOf(this.asked.name)[0] ?? this.index);
    else if (scroll) this.panels.scrollBy(scroll[0] * SCROLL_PIXELS, scroll[1] * SCROLL_PIXELS);
    else if (action) this[action]();
    else if (this.offered.has(key)) this.offered.get(key)?.();
    else return false;
    this.typed = "";
    return true;
  }
}

/** @type {WeakMap<Element, Stepper>} */
const started = new WeakMap();

/**
 * The stepper of a trace that is on the page, which is started if need be.
 * @type {(section: HTMLElement) => Stepper}
 */
function stepperOf(section) {
  const stepper = started.get(section) || new Stepper(section);
  started.set(section, stepper);
  return stepper;
}

const allSteppers = () => all(document.body, ".trace[data-start]").map(stepperOf);

allSteppers();

document.addEventListener("keydown", (event) => {
  const target = /** @type {HTMLElement} */ (event.target);
  const pressesIt = [" ", "Enter"].includes(event.key) && target.matches("button, summary, a");
  /* A presenter's clicker sends these, which mean nothing in a box of one line. */
  const types = target.matches("textarea") ||
    (target.matches("input[type=text]") && !["PageDown", "PageUp"].includes(event.key));
  const shortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (pressesIt || types || shortcut || event.defaultPrevented) return;
  const scrollsText = PAGE_KEYS.includes(event.key) && !document.querySelector("main.alone");
  const steppers = allSteppers();
  const stepper = steppers.find(({ section }) => section.contains(target)) ||
    (steppers.length === 1 && !scrollsText ? steppers[0] : undefined);
  if (stepper?.press(event.key)) event.preventDefault();
});

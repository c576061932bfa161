/* Check my working: a pad whose lines are marked as they are typed. */
"use strict";

class Pad {
  constructor() {
    this.box = make("textarea", { id: "working", "aria-describedby": "how-to-check", ...VERBATIM,
      placeholder: "Find the inverse of 11 mod 26\n26 = 2*11 + 4\n11 = 2*4 + 3" });
    /** An unseen copy of the text, which wraps as it does, and so carries each mark to its line. */
    this.copy = make("div", { class: "copy", "aria-hidden": "true" });
    this.standing = make("div", { class: "standing", role: "status" });
    this.findings = make("div", { class: "findings" });
    this.warning = make("p", { class: "bad", hidden: "" },
      "This browser will not keep your working, so copy it before you leave the page.");
    /** The line that is being typed, from 1, or 0. */
    this.draft = 0;
    this.stale = false;
    this.marking = false;
    this.box.value = recall("working");
    this.box.addEventListener("input", (event) => {
      const { inputType, data } = /** @type {InputEvent} */ (event);
      this.change(/^insertFrom/.test(inputType) || data?.includes("\n") ? 0 : this.caretLine());
    });
    for (const name of ["keyup", "click", "blur"])
      this.box.addEventListener(name, () => {
        if (this.draft && (name === "blur" || this.draft !== this.caretLine())) this.change(0);
      });
  }

  caretLine() { return this.box.value.slice(0, this.box.selectionStart).split("\n").length; }

  /** @param {number} draft */
  change(draft) {
    this.draft = draft;
    this.warning.hidden = keep("working", this.box.value);
    const lines = this.box.value.split("\n");
    const rows = all(this.copy, "div");
    for (const row of rows.splice(lines.length)) row.remove();
    lines.forEach((text, i) => {
      const row = rows[i] || this.copy.appendChild(make("div", {}));
      if (row.textContent === text) return;
      row.textContent = text;
      row.className = row.dataset.sign = "";
    });
    this.stale = true;
    if (!this.marking) attempt(() => this.mark());
  }

  /** Marks of a text that has changed in the meantime are never shown. */
  async mark() {
    this.marking = true;
    try {
      while (this.stale && this.box.isConnected) {
        this.stale = false;
        const marks = await engine.call("check", this.box.value, this.draft).catch((refusal) => {
          if (refusal === ABANDONED) throw refusal;
          return /** @type {Refusal} */ (refusal);
        });
        if (!this.stale) this.draw(marks);
      }
    } finally {
      this.marking = false;
    }
  }

  /** @param {Replies["check"] | Refusal} marks */
  draw(marks) {
    all(this.copy, "div").forEach((row, i) => {
      const line = marks instanceof Refusal ? undefined : marks.lines[i];
      row.className = line?.mark || "";
      row.dataset.sign = line?.sign || "";
    });
    if (marks instanceof Refusal) {
      this.announce([{ text: "This cannot be marked as it stands.", tone: "bad" }]);
      fill(this.findings, makeRefusal(marks));
      return;
    }
    this.announce(marks.standing);
    const { draft, problem, lines, findings, closing } = marks;
    fill(this.findings,
      ...findings.map(({ said, isMistake, command, step }) =>
        make("div", { class: isMistake ? "finding mistake" : "finding" }, ...makeParagraphs(said),
          isMistake && command && step > 0 &&
            make("p", {}, makeLink(lineAtStep(command, step), {}, `Show it in the trace, at step ${step}`)))),
      ...makeParagraphs([...lines.flatMap(({ said }) => said), ...closing]),
      draft > 0 && make("p", { class: "faint" }, `Line ${draft} is marked when you leave it or press Enter.`),
      !problem && lines.some(({ mark }) => mark === "unread") &&
        make("p", {}, "For a table or an answer to be marked, write the exercise on the first line."),
      problem && make("p", { class: "faint" }, "The exercise was read as ", makeLink(problem, {}, make("code", {}, problem))));
  }

  /**
   * A screen reader would repeat it at every key if it were written again.
   * @param {Paragraph[]} paragraphs
   */
  announce(paragraphs) {
    if (this.standing.textContent !== paragraphs.map(({ text }) => text).join(""))
      fill(this.standing, ...makeParagraphs(paragraphs));
  }

  /** By editing, where the browser can, so that Undo brings the text back. */
  clear() {
    this.box.focus();
    this.box.select();
    if (!document.execCommand("delete")) this.box.value = "";
    this.change(0);
  }
}

function showPad() {
  const pad = new Pad();
  showScreen("checking", "check",
    make("div", { class: "tools" }, make("h1", {}, make("label", { for: "working" }, "Check my working")),
      makeButton("Download", () => download("working.txt", pad.box.value)), makeButton("Clear", () => pad.clear())),
    make("p", { id: "how-to-check", class: "faint" },
      "Type or paste the exercise, then your working: lines, or a spreadsheet's cells. Any right method will do."),
    pad.warning,
    make("div", { class: "desk" }, make("div", { class: "pad" }, pad.copy, pad.box),
      make("div", { class: "comments" }, pad.standing, pad.findings)));
  pad.change(0);
  pad.box.focus({ preventScroll: true });
}

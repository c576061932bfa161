/* The address's fragment is the command line: #egcd%20240%2046%20--step%205. */
"use strict";

/** Safari throws if the address is rewritten much more often. */
const MILLISECONDS_BETWEEN_REWRITES = 400;

/** @type {(line: string) => string} */
const fragmentOf = (line) =>
  /* Mail programs end a link at some of what encodeURIComponent lets through, and it refuses half a character. */
  "#" + encodeURIComponent(line.replace(/\p{Surrogate}/gu, "\uFFFD"))
    .replace(/[!'()*]|\.$/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** A percent sign that starts no escape was typed as itself. */
const addressedLine = () =>
  location.hash.slice(1).replace(/(%[0-9a-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.split("%").slice(1), (pair) => parseInt(pair, 16)))).trim();

/** @type {(question: string, step: number) => string} */
const lineAtStep = (question, step) => step > 1 ? `${question} --step ${step}` : question;

/** @type {(line: string) => {question: string, step: number}} */
function splitStep(line) {
  const found = / --step[ =](\d{1,9})(?= |$)/.exec(line);
  return { question: found ? line.replace(found[0], "") : line, step: Number(found?.[1] || 0) };
}

const address = {
  pending: "",
  timer: 0,
  /** How many screens have been asked for. */
  visits: 0,

  /**
   * Makes the address follow the screen, without adding to the history.
   * @param {string} line
   */
  rewrite(line) {
    this.pending = fragmentOf(line);
    if (!this.timer) this.rewriteNow();
  },

  rewriteNow() {
    const fragment = this.pending;
    this.forget();
    if (!fragment) return;
    history.replaceState(history.state, "", fragment);
    this.timer = setTimeout(() => this.rewriteNow(), MILLISECONDS_BETWEEN_REWRITES);
  },

  forget() {
    clearTimeout(this.timer);
    this.pending = "";
    this.timer = 0;
  },

  /**
   * Goes to a screen, so that Back returns to this one.
   * @param {string} line
   * @param {"below" | null} state "below" for a sub-computation of this screen
   */
  visit(line, state = null) {
    this.rewriteNow();
    if (line !== addressedLine()) history.pushState(state, "", fragmentOf(line));
    showAddressed();
  },
};

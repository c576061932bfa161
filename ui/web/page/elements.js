/* Makes elements. A string given to these is always text: only `fromEngine` reads markup. */
"use strict";

/** @typedef {Node | string | false | null | undefined} Child */

/** @type {(children: Child[]) => (Node | string)[]} */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Child[]} children
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...present(children));
  return element;
}

/** @type {(element: Element, ...children: Child[]) => void} */
const fill = (element, ...children) => element.replaceChildren(...present(children));

/**
 * Markup from the HTML exporter, which has escaped whatever a user typed.
 * @type {(markup: string) => DocumentFragment}
 */
function fromEngine(markup) {
  const template = document.createElement("template");
  template.innerHTML = markup;
  return template.content;
}

/** @type {(label: string, act: () => unknown, attributes?: Record<string, string>) => HTMLButtonElement} */
function makeButton(label, act, attributes = {}) {
  const button = make("button", { type: "button", class: "action", ...attributes }, label);
  button.addEventListener("click", () => attempt(act));
  return button;
}

/** @type {(line: string, attributes: Record<string, string>, ...children: Child[]) => HTMLAnchorElement} */
const makeLink = (line, attributes, ...children) => make("a", { href: fragmentOf(line), ...attributes }, ...children);

/** For mathematics, which a phone's keyboard must not correct. */
const VERBATIM = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

/** @type {(act: () => unknown, attributes: Record<string, string>, ...children: Child[]) => HTMLFormElement} */
function makeForm(act, attributes, ...children) {
  const form = make("form", attributes, ...children);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(act);
  });
  return form;
}

/** @type {(box: HTMLInputElement) => void} */
function editIn(box) {
  box.focus();
  box.select();
}

/** @type {(paragraphs: Paragraph[]) => HTMLElement[]} */
const makeParagraphs = (paragraphs) => paragraphs.map(({ text, tone }) => make("p", { class: tone }, text));

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/* Copies, downloads and prints a trace. */
"use strict";

/** @type {Record<string, string>} */
const FORMAT_LABELS = { text: "Text", markdown: "Markdown", latex: "LaTeX", csv: "CSV", json: "JSON" };
const LONGEST_FILE_NAME = 60;
const MILLISECONDS_TO_DOWNLOAD = 60000;

/** @type {(name: string, text: string) => void} */
function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_DOWNLOAD);
}

/**
 * Safari allows a copy only during the click, so it is promised the text.
 * @param {Promise<string>} text
 */
async function copy(text) {
  try {
    if (!globalThis.ClipboardItem) return await navigator.clipboard.writeText(await text);
    const blob = text.then((whole) => new Blob([whole], { type: "text/plain" }));
    blob.catch(() => {}); /* a refusal is thrown below */
    return await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  } catch {
    await text;
    throw new Refusal("The browser does not let this page copy. Use Download instead.");
  }
}

/** @type {(question: string, trace: Replies["trace"]) => HTMLElement} */
function makeExports(question, { command, formats }) {
  const flags = [["explain", "with every step explained"], ["blank", "blank, to fill in"]].map(([value, label]) =>
    make("label", {}, make("input", { type: "checkbox", value }), ` ${label}`));
  const done = make("span", { role: "status", class: "good" });
  const stem = command.replace(/[^a-z0-9]+/gi, "-").slice(0, LONGEST_FILE_NAME).replace(/-$/, "");
  /** @type {(format: string) => Promise<string>} */
  const written = async (format) => {
    const chosen = all(exports, ":checked").map((box) => box.getAttribute("value") || "");
    done.textContent = "";
    return (await engine.call("export", question, format, ...chosen)).body;
  };
  const rows = formats.map(({ name, extension }) => {
    const label = FORMAT_LABELS[name] || name;
    return make("li", {}, make("b", {}, label),
      makeButton("Copy", async () => {
        await copy(written(name));
        done.textContent = `${label} copied.`;
      }, { "aria-label": `Copy ${label}` }),
      makeButton("Download", async () => download(`${stem}.${extension}`, await written(name)),
                 { "aria-label": `Download ${label}` }));
  });
  /** @type {HTMLElement} */
  const exports = make("div", {}, make("ul", { class: "formats" }, ...rows),
    make("p", { class: "choices" }, ...flags, makeButton("Print", () => print()), done));
  return exports;
}

/* Keeps what was typed across a reload. It never leaves the browser, and some browsers refuse it. */
"use strict";

/** @type {(name: string) => string} */
function recall(name) {
  try {
    return localStorage.getItem(`numtrace ${name}`) || "";
  } catch {
    return "";
  }
}

/** @type {(name: string, text: string) => boolean} */
function keep(name, text) {
  try {
    if (text) localStorage.setItem(`numtrace ${name}`, text);
    else localStorage.removeItem(`numtrace ${name}`);
    return true;
  } catch {
    return false;
  }
}

/* Tells of refusals and of long work, whatever the screen. */
"use strict";

const MILLISECONDS_BEFORE_PROGRESS = 400;

/** @type {(refusal: Refusal) => HTMLElement} */
const makeRefusal = ({ message, offers }) =>
  make("div", { class: "refusal" }, make("p", {}, message), offers.length > 0 &&
    make("p", { class: "choices" }, "Did you mean",
         ...offers.map((offer) => makeLink(offer, { class: "action" }, make("code", {}, offer)))));

const clearNotice = () => fill(byId("notice"));

/**
 * Does something that the user asked for, and shows the reason if it cannot be done.
 * @param {() => unknown} act
 */
async function attempt(act) {
  clearNotice();
  try {
    await act();
  } catch (error) {
    if (error === ABANDONED) return;
    fill(byId("notice"), makeRefusal(error instanceof Refusal ? error : new Refusal(`That did not work: ${error}`)));
    byId("notice").scrollIntoView({ block: "nearest" });
  }
}

function watchProgress() {
  const cancel = () => engine.cancel(new Refusal("Cancelled."));
  let timer = 0;
  engine.onProgress = (busy, steps) => {
    byId("done").textContent = steps ? `${steps.toLocaleString("en-GB")} step${steps > 1 ? "s" : ""} so far` : "";
    document.body.classList.toggle("busy", busy);
    if (busy) {
      timer ||= setTimeout(() => { byId("progress").hidden = false; }, MILLISECONDS_BEFORE_PROGRESS);
    } else {
      clearTimeout(timer);
      timer = 0;
      byId("progress").hidden = true;
    }
  };
  byId("cancel").addEventListener("click", cancel);
  document.addEventListener("keydown", ({ key }) => key === "Escape" && cancel());
}

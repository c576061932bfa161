/* Calls the engine in its worker. A worker that is cancelled or fails is dropped, and the next call
 * starts another. */
"use strict";

/** Why a call gave no reply, in words for the user. */
class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string[]} offers commands that may be what was meant
   */
  constructor(message, offers = []) {
    super(message);
    this.offers = offers;
  }
}

/** Ends work that nobody is waiting for any more. It is never shown. */
const ABANDONED = new Refusal("Abandoned.");

class Engine {
  constructor() {
    /** @type {Worker | null} */
    this.worker = null;
    this.script = "";
    /** @type {{resolve: (reply: never) => void, reject: (refusal: Refusal) => void}[]} oldest first */
    this.waiting = [];
    /** @type {(busy: boolean, steps: number) => void} */
    this.onProgress = () => {};
  }

  start() {
    if (!globalThis.WebAssembly || !globalThis.DecompressionStream)
      throw new Refusal("This browser lacks WebAssembly or has it switched off, or is too old for numtrace. " +
                        "Open the file in a current Chrome, Edge, Firefox or Safari.");
    this.script ||= URL.createObjectURL(new Blob([byId("worker").textContent || ""], { type: "text/javascript" }));
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.receive({ failure: event.message || "the browser would not start a worker" });
    };
    worker.postMessage(byId("program").textContent);
    return worker;
  }

  /**
   * @template {keyof Replies} Verb
   * @param {Verb} verb
   * @param {(string | number)[]} given
   * @returns {Promise<Replies[Verb]>}
   */
  call(verb, ...given) {
    return new Promise((resolve, reject) => {
      (this.worker ||= this.start()).postMessage([verb, ...given.map(String)]);
      this.waiting.push({ resolve, reject });
      this.onProgress(true, 0);
    });
  }

  /** @param {WorkerMessage} message */
  receive(message) {
    if ("steps" in message) {
      this.onProgress(true, message.steps);
    } else if ("failure" in message) {
      this.stop(new Refusal(`The calculation stopped unexpectedly (${message.failure}). The browser may have ` +
                            "run short of memory. Try again, or try smaller numbers."));
    } else {
      const { refusal, offers } = /** @type {{refusal?: string, offers?: string[]}} */ (message.reply);
      const caller = this.waiting.shift();
      this.onProgress(this.waiting.length > 0, 0);
      if (refusal === undefined) caller?.resolve(/** @type {never} */ (message.reply));
      else caller?.reject(new Refusal(refusal, offers));
    }
  }

  /** @param {Refusal} reason */
  stop(reason) {
    this.worker?.terminate();
    this.worker = null;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
    this.onProgress(false, 0);
  }

  /** @param {Refusal} reason */
  cancel(reason) {
    if (this.waiting.length) this.stop(reason);
  }
}

const engine = new Engine();

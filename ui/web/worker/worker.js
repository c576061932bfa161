/* Runs the engine away from the page. The first message is the packed program, and each later one is a
 * call: see engine/call.h. */
"use strict";

const MILLISECONDS_BETWEEN_REPORTS = 100;
const LINE_BREAK = 10;

/** @type {Promise<Runtime> | undefined} */
let started;
let reportedAt = 0;

/** @type {(message: WorkerMessage) => void} */
const tellPage = (message) => postMessage(message);

/** @param {number} steps */
function progress(steps) {
  if (!steps || performance.now() - reportedAt < MILLISECONDS_BETWEEN_REPORTS) return;
  reportedAt = performance.now();
  tellPage({ steps });
}

/** @type {(packed: string) => Promise<Runtime>} */
const startEngine = async (packed) =>
  startRuntime({ wasmBinary: await unpack(packed).arrayBuffer(), bigint, progress });

/** @type {(runtime: Runtime, fields: string[]) => object} */
function serve(runtime, fields) {
  const call = encoder.encode(fields.map((field) => `${field.replaceAll("\0", "\uFFFD")}\0`).join(""));
  /* Either call may grow the memory, which replaces HEAPU8. */
  const room = runtime._web_room(call.length);
  runtime.HEAPU8.set(call, room);
  const start = runtime._web_serve();
  const reply = runtime.HEAPU8.subarray(start, start + runtime._web_reply_length());
  const end = reply.indexOf(LINE_BREAK);
  return { ...JSON.parse(decoder.decode(reply.subarray(0, end))), body: decoder.decode(reply.subarray(end + 1)) };
}

addEventListener("message", async ({ data }) => {
  try {
    if (started) tellPage({ reply: serve(await started, data) });
    else await (started = startEngine(data));
  } catch (error) {
    tellPage({ failure: String(error) });
  }
});

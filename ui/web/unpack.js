/* Reads what assemble.py has packed into the page. Both the page and its worker have this script. */
"use strict";

/** @type {(packed: string) => Response} */
function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const compressed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(compressed.pipeThrough(new DecompressionStream("gzip")));
}

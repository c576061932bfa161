/* Emscripten's loader, which comes before these scripts in the worker. */
interface RuntimeOptions {
  wasmBinary: ArrayBuffer;
  bigint: typeof bigint;
  progress(steps: number): void;
}

interface Runtime {
  HEAPU8: Uint8Array;
  _web_room(length: number): number;
  _web_serve(): number;
  _web_reply_length(): number;
}

declare function startRuntime(options: RuntimeOptions): Promise<Runtime>;

/* What emscripten gives to imports.js. */
declare const LibraryManager: { library: object };
declare function mergeInto(library: object, functions: object): void;
declare const Module: RuntimeOptions;
declare const HEAPU8: Uint8Array;

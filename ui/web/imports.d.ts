/* What emscripten gives to imports.js. */
declare const LibraryManager: { library: object };
declare function mergeInto(library: object, functions: object): void;
declare const Module: RuntimeOptions;
declare const HEAPU8: Uint8Array;

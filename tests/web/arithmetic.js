/* Runs arithmetic.c as WebAssembly, with the worker's own BigInt functions: node arithmetic.js FOLDER */
"use strict";
const fs = require("fs");
const path = require("path");
const vm = require("vm");

const folder = path.resolve(process.argv[2]);
const source = fs.readFileSync(path.join(__dirname, "../../ui/web/worker/bigint.js"), "utf8");
const bigint = vm.runInThisContext(`${source}; bigint`);
require(path.join(folder, "arithmetic.js"))({ wasmBinary: fs.readFileSync(path.join(folder, "arithmetic.wasm")), bigint });

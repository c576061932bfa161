/* Products, quotients and digits of long numbers, for gmp/host.c, which has the arguments' meanings. */
"use strict";

const HEXADECIMAL = 16;
const decoder = new TextDecoder();
const encoder = new TextEncoder();

/** @type {(memory: Uint8Array, at: number, count: number) => bigint} */
const readNumber = (memory, at, count) => BigInt(`0x0${decoder.decode(memory.subarray(at, at + count))}`);

/** @type {(memory: Uint8Array, at: number, value: bigint, base: number) => number} */
function writeNumber(memory, at, value, base) {
  const digits = value.toString(base);
  encoder.encodeInto(digits, memory.subarray(at, at + digits.length));
  return digits.length;
}

/** @type {Record<"multiply" | "divide" | "write", (memory: Uint8Array, given: IArguments) => number>} */
const bigint = {
  multiply: (memory, [room, a, aCount, b, bCount]) =>
    writeNumber(memory, room, readNumber(memory, a, aCount) * readNumber(memory, b, bCount), HEXADECIMAL),
  divide: (memory, [room, a, aCount, b, bCount]) =>
    writeNumber(memory, room, readNumber(memory, a, aCount) / readNumber(memory, b, bCount), HEXADECIMAL),
  write: (memory, [room, a, count, base]) => writeNumber(memory, room, readNumber(memory, a, count), base),
};

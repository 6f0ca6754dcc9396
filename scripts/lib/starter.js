// Cuts the engine in two: a starter, with the functions that the first screen calls, and a patch that makes it whole.
//
// The starter is the same module with a trap in place of every other function, so both lay their memory out alike.
// What is inside a function is never decoded. www/engine/patch.ts applies the patch.

import { rehearseFirstScreen, VISITS } from "./first-screen.js";

const [MAGIC_BYTES, HEADER_BYTES, CODE_SECTION] = [4, 8, 10];
/** A function with no locals and the one instruction `unreachable`. */
const TRAP = Buffer.from([0, 0x00, 0x0b]);
const NOTHING = Buffer.alloc(0);

/** @typedef {() => ReturnType<typeof import("../../build/engine/bindings.js").default>} Bindings */

/**
 * A whole number in wasm's form, seven bits to a byte.
 * @param {number} value
 * @returns {number[]}
 */
const leb128 = (value) => (value < 128 ? [value] : [128 | (value & 127), ...leb128(value >> 7)]);

/** @param {Buffer} bytes */
const sized = (bytes) => Buffer.concat([Buffer.from(leb128(bytes.length)), bytes]);

/**
 * The number at a place, and the place after it.
 * @param {Buffer} bytes
 * @param {number} at
 * @returns {[value: number, next: number]}
 */
function readNumber(bytes, at) {
  if (bytes[at] < 128) return [bytes[at], at + 1];
  const [rest, next] = readNumber(bytes, at + 1);
  return [128 * rest + (bytes[at] & 127), next];
}

/**
 * A module's functions, and the function that gives the pieces of the same module with as many others.
 * @param {Buffer} module
 */
export function openCode(module) {
  let [section, size, start] = [HEADER_BYTES, ...readNumber(module, HEADER_BYTES + 1)];
  while (module[section] !== CODE_SECTION) {
    section = start + size;
    [size, start] = readNumber(module, section + 1);
  }
  let [count, at] = readNumber(module, start);
  const functions = Array.from({ length: count }, () => {
    const [length, first] = readNumber(module, at);
    at = first + length;
    return module.subarray(first, at);
  });
  /** @param {Buffer[]} others */
  const piecesWith = (others) => {
    const code = [Buffer.from(leb128(count)), ...others.map(sized)];
    const length = Buffer.from(leb128(Buffer.concat(code).length));
    return [module.subarray(0, section + 1), length, ...code, module.subarray(start + size)];
  };
  return { functions, piecesWith };
}

/**
 * Whether the first screen calls each function. Each notes its call in a byte at the far end of the stack.
 * @param {Buffer} module
 * @param {Bindings} bindings
 */
export function findCalled(module, bindings) {
  const { functions, piecesWith } = openCode(module);
  const noting = functions.map((code, index) => {
    let [kindsOfLocals, at] = readNumber(code, 0);
    while (kindsOfLocals--) at = readNumber(code, at)[1] + 1;
    // i32.const 0, i32.const 1, i32.store8 offset=index
    const note = Buffer.from([0x41, 0, 0x41, 1, 0x3a, 0, ...leb128(index)]);
    return Buffer.concat([code.subarray(0, at), note, code.subarray(at)]);
  });
  const compiled = new WebAssembly.Module(Buffer.concat(piecesWith(noting)));
  const notes = Array.from({ length: VISITS }, (_, visit) => {
    const engine = bindings();
    const { memory } = engine.initSync({ module: compiled });
    rehearseFirstScreen(engine, visit);
    return new Uint8Array(memory.buffer.slice(0, functions.length));
  });
  return functions.map((_, index) => notes.some((noted) => noted[index]));
}

/**
 * The patch begins as a module does. Each edit then has three numbers, which are the starter's bytes to keep, those to
 * skip and those to put in, and the last follow it.
 * @param {Buffer} module
 * @param {(index: number) => boolean} isCalled
 */
export function cutStarter(module, isCalled) {
  const { functions, piecesWith } = openCode(module);
  const [whole, starter] = [functions, functions.map((code, index) => (isCalled(index) ? code : TRAP))].map(piecesWith);
  const patch = [module.subarray(0, MAGIC_BYTES)];
  let kept = 0;
  /** @type {(skipped: Buffer, added: Buffer) => void} */
  const edit = (skipped, added) => {
    const numbers = Buffer.alloc(12);
    for (const [index, value] of [kept, skipped.length, added.length].entries())
      numbers.writeUInt32BE(value, 4 * index);
    patch.push(numbers, added);
    kept = 0;
  };
  for (const [index, piece] of starter.entries()) {
    if (piece.equals(whole[index])) kept += piece.length;
    else edit(piece, whole[index]);
  }
  edit(NOTHING, NOTHING);
  return { starter: Buffer.concat(starter), patch: Buffer.concat(patch) };
}

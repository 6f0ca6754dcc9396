// The public interface, of the npm package and of `window.netchurn` alike.

export { measureExponent, relax, simulate, theory } from "./functions.js";
export { mount } from "./mount.js";
export type { Exponent, Handle, PageParams, Params, Simulation, Snapshot } from "./types.js";

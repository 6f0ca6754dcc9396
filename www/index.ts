// The public interface, of the npm package and of `window.netchurn` alike.

export { measureExponent, relax, simulate, theory } from "./functions.js";
export { mount } from "./mount.js";
export { compareNetworks, measureNetwork } from "./reading/on-demand.js";
export type {
  Exponent,
  Handle,
  NetworkComparison,
  NetworkData,
  NetworkMeasures,
  PageParams,
  Params,
  ReadOptions,
  Simulation,
  Snapshot,
} from "./types.js";

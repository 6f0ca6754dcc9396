// The page's functions for real networks. The reader is fetched when one is first called.

import type { NetworkComparison, NetworkData, NetworkMeasures, ReadOptions } from "../types.js";

export async function measureNetwork(data: NetworkData, options?: ReadOptions): Promise<NetworkMeasures> {
  return (await import("./index.js")).measureNetwork(data, options);
}

export async function compareNetworks(
  before: NetworkData,
  after: NetworkData,
  options?: ReadOptions,
): Promise<NetworkComparison> {
  return (await import("./index.js")).compareNetworks(before, after, options);
}

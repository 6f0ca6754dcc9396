// The presets, in the order of their number keys.

import { mature } from "../app/animations.js";
import type { Preset } from "../app/animator.js";
import { PRESET_DEFAULTS } from "../engine/settings.generated.js";
import type { PageParams } from "../types.js";

/** Whatever a preset leaves out takes its default, so that it looks the same whatever came before. */
export function preset(params: PageParams, animation?: Preset["animation"]): Preset {
  return { params: { ...PRESET_DEFAULTS, ...params }, animation };
}

export const UNIFORM = preset({ r: 1, power: 0, n: 50_000, axes: "linear" });
export const CONSTANT_SIZE = preset({ r: 1, n: 50_000 });
export const GROWING = preset({ r: 0.5 });
export const BARABASI_ALBERT = preset({ r: 0, c: 3 });
export const WEB_MATURES = preset({ r: 0.2, samples: 1, keep: true }, mature);
export const SPARSE = preset({ r: 0.4, c: 2, view: "network" });

interface MenuEntry {
  name: string;
  description: string;
  preset: Preset;
}

export const PRESETS: MenuEntry[] = [
  { name: "No hubs", description: "uniform attachment at constant size (the paper’s figure 1)", preset: UNIFORM },
  {
    name: "Growth has stopped",
    description: "preferential attachment at constant size (its figure 2)",
    preset: CONSTANT_SIZE,
  },
  { name: "Power law", description: "preferential attachment with r = ½ (its figure 3)", preset: GROWING },
  {
    name: "A random graph",
    description: "uniform attachment with Poisson arrivals",
    preset: preset({ ...UNIFORM.params, arrivals: "poisson" }),
  },
  { name: "Nobody leaves", description: "Barabási and Albert’s model", preset: BARABASI_ALBERT },
  { name: "Slow growth", description: "r = 0.9", preset: preset({ r: 0.9 }) },
  { name: "The web matures", description: "r = 0.2, then r = 1 on the same network", preset: WEB_MATURES },
  { name: "A sparse network", description: "a drawing with two links per arrival", preset: SPARSE },
  {
    name: "Citations and the web",
    description: "links that point one way",
    preset: preset({ r: 0.2, directed: true, offset: 4 }),
  },
  {
    name: "Peers that reconnect",
    description: "repair keeps hubs at constant size",
    preset: preset({ r: 1, c: 4, repair: 0.5, n: 50_000, phase: "repair" }),
  },
];

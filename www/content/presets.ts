// The presets, in the order of their number keys.

import type { Scene } from "../app/controller.js";
import { mature } from "../app/animations.js";
import { SCENE_DEFAULTS } from "../engine/settings.generated.js";
import type { PageParams } from "../types.js";

/** Whatever a scene leaves out takes its default, so that it looks the same whatever came before. */
export function scene(params: PageParams, script?: Scene["script"]): Scene {
  return { params: { ...SCENE_DEFAULTS, ...params }, script };
}

export const UNIFORM = scene({ r: 1, power: 0, n: 50_000, axes: "linear" });
export const CONSTANT_SIZE = scene({ r: 1, n: 50_000 });
export const GROWING = scene({ r: 0.5 });
export const BARABASI_ALBERT = scene({ r: 0, c: 3 });
export const WEB_MATURES = scene({ r: 0.2, samples: 1, keep: true }, mature);
export const SPARSE = scene({ r: 0.4, c: 2, view: "network" });

interface Preset {
  name: string;
  /** Those of the paper's figures are on show, and the others in a menu. */
  figure?: string;
  description: string;
  scene: Scene;
}

export const PRESETS: Preset[] = [
  { name: "No hubs", figure: "Fig. 1", description: "uniform attachment at constant size", scene: UNIFORM },
  { name: "Fading tail", figure: "Fig. 2", description: "linear attachment at constant size", scene: CONSTANT_SIZE },
  { name: "Power law", figure: "Fig. 3", description: "linear attachment with r = ½", scene: GROWING },
  {
    name: "A random graph",
    description: "uniform attachment with Poisson arrivals",
    scene: scene({ ...UNIFORM.params, arrivals: "poisson" }),
  },
  { name: "Nobody leaves", description: "Barabási and Albert’s model", scene: BARABASI_ALBERT },
  { name: "Slow growth", description: "r = 0.9", scene: scene({ r: 0.9 }) },
  { name: "The web matures", description: "r = 0.2, then r = 1 on the same network", scene: WEB_MATURES },
  { name: "A sparse network", description: "a drawing with two links per arrival", scene: SPARSE },
  {
    name: "Citations and the web",
    description: "links that point one way",
    scene: scene({ r: 0.2, directed: true, offset: 4 }),
  },
  {
    name: "Peers that reconnect",
    description: "repair keeps hubs at constant size",
    scene: scene({ r: 1, c: 4, repair: 0.5, n: 50_000, phase: "repair" }),
  },
];

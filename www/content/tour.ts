// The stops of the tour. Links name them by number, so their order is fixed.

import type { Scene } from "../app/controller.js";
import { glide } from "../app/scripts.js";
import type { PageParams } from "../types.js";
import { BARABASI_ALBERT, CONSTANT_SIZE, GROWING, SPARSE, scene, UNIFORM, WEB_MATURES } from "./presets.js";

export interface Stop {
  title: string;
  text: string;
  question: string;
  scene: Scene;
}

export const STOPS: Stop[] = [
  {
    title: "One step of the model",
    text: "A newcomer links to c vertices, favouring those that already have many links. Then, with chance r, a vertex chosen blindly leaves and takes its links along. The step button takes it one step at a time.",
    question: "Which vertices become hubs, and what can end a hub’s run?",
    scene: SPARSE,
  },
  {
    title: "Barabási–Albert",
    text: "With r = 0 nobody leaves, and early arrivals keep getting richer. The degrees follow a power law with exponent γ = 3, a straight line on these axes.",
    question: "Drag c. Does the slope of the tail change?",
    scene: BARABASI_ALBERT,
  },
  {
    title: "Add removal",
    text: "Now one vertex leaves for every two that arrive. The tail is still a power law, but a steeper one: γ = (3 − r)/(1 − r) = 5.",
    question: "Every vertex arrives with ten links. Why do some have fewer?",
    scene: GROWING,
  },
  {
    title: "Growth slows: r → 1",
    text: "Watch r glide from 0 to 1. The straight tail steepens and sets in ever further out, until only the bend is left.",
    question: "At r = 0.8 the exponent is 11. Could you tell from the chart?",
    scene: scene({ r: 0 }, glide),
  },
  {
    title: "Measuring the divergence",
    text: "Each point comes from real simulated networks. A fit to the histogram’s tail stalls far below γ, while the ages of the vertices follow it all the way up.",
    question: "What would you conclude if you had only the tail fit?",
    scene: scene({ r: 0.9, view: "exponent", samples: 10 }),
  },
  {
    title: "The stretched exponential",
    text: "At r = 1 the size is constant, and a vertex loses links as fast as it gains them. The power law is gone: the tail falls like exp(−2√k).",
    question: "Try the semi-log axes. Does the tail fall faster or slower than an exponential?",
    scene: CONSTANT_SIZE,
  },
  {
    title: "A peer-to-peer design",
    text: "If newcomers choose their targets uniformly, the degrees crowd around c. No machine in such a network carries much more traffic than any other.",
    question: "The variance is only 2c/3. Why is it narrower than in a random graph?",
    scene: UNIFORM,
  },
  {
    title: "The web matures",
    text: "This network grows briskly at r = 0.2, and then its growth stops. The same network carries on at r = 1, and the exact curve moves with it.",
    question: "Which part of the distribution settles first, and why do the hubs linger?",
    scene: WEB_MATURES,
  },
];

/** `params` on top of the set-up of the stop that they name, if any. */
export function withTourStop(params: PageParams): PageParams {
  const stop = STOPS[Number(params?.tour) - 1];
  return stop ? { ...stop.scene.params, ...params } : params;
}

// The first lesson. Links name its steps by number, so their order is fixed.

import type { Lesson, Step } from "../../app/lesson-format.js";
import { BARABASI_ALBERT, CONSTANT_SIZE, GROWING, preset, SPARSE, UNIFORM, WEB_MATURES } from "../presets.js";

const steps: Step[] = [
  {
    title: "One step of the model",
    text: "A newcomer links to c vertices, favouring those that already have many links. Then, with chance r, a vertex chosen blindly leaves and takes its links along. The step button takes it one step at a time.",
    question: "Which vertices become hubs, and what can end a hub’s run?",
    answer: "Early and lucky ones. Removal is blind, so a hub is as likely to leave as any other vertex.",
    setup: SPARSE.params,
  },
  {
    title: "Barabási–Albert",
    text: "With r = 0 nobody leaves, and early arrivals keep getting richer. The degrees follow a power law with exponent γ = 3, a straight line on these axes.",
    question: "Drag c. Does the slope of the tail change?",
    answer: "No. c shifts the curve, and the slope stays −3.",
    setup: BARABASI_ALBERT.params,
    whileHidden: {
      text: "With r = 0 nobody leaves, and early arrivals keep getting richer. What shape do the dots take?",
      answer: "No. c shifts the dots, and the slope stays the same.",
    },
  },
  {
    title: "Add removal",
    text: "Now one vertex leaves for every two that arrive. The tail is still a power law, but a steeper one: γ = (3 − r)/(1 − r) = 5.",
    question: "Every vertex arrives with ten links. Why do some have fewer?",
    answer: "Their neighbours have left, and taken those links along.",
    setup: GROWING.params,
    whileHidden: { text: "Now one vertex leaves for every two that arrive. Compare the tail with the last one." },
  },
  {
    title: "Growth slows: r → 1",
    text: "Watch r glide from 0 to 1. The straight tail steepens and sets in ever further out, until only the bend is left.",
    question: "At r = 0.8 the exponent is 11. Could you tell from the chart?",
    answer: "No. The slope on show is well short of 11, because the vertices run out before the power law starts.",
    setup: preset({ r: 0 }).params,
    script: "glide",
    whileHidden: {
      text: "Watch r glide from 0 to 1, and keep an eye on the tail.",
      question: "Could you read the exponent at r = 0.8 off the chart?",
      answer: "No. The vertices run out too soon.",
    },
  },
  {
    title: "Measuring the divergence",
    text: "Each point comes from real simulated networks. A fit to the histogram’s tail stalls far below γ, while the ages of the vertices follow it all the way up.",
    question: "What would you conclude if you had only the tail fit?",
    answer: "That γ levels off near 6, which is wrong.",
    setup: preset({ r: 0.9, view: "exponent", samples: 10 }).params,
    whileHidden: {
      title: "Measuring the exponent",
      text: "Each point is a fit to the tail of real simulated networks.",
      answer: "That γ levels off near 6. But a fit sees only the degrees that occur, so it can fall far short.",
    },
  },
  {
    title: "The stretched exponential",
    text: "At r = 1 the size is constant, and a vertex loses links as fast as it gains them. The power law is gone: the tail falls like exp(−2√k).",
    question: "Try the semi-log axes. Does the tail fall faster or slower than an exponential?",
    answer: "Slower. On semi-log axes an exponential is straight, and this tail bends upwards.",
    setup: CONSTANT_SIZE.params,
    whileHidden: { title: "Constant size", text: "At r = 1 one vertex leaves for each that arrives." },
  },
  {
    title: "A peer-to-peer design",
    text: "If newcomers choose their targets uniformly, the degrees crowd around c. No machine in such a network carries much more traffic than any other.",
    question: "The variance is only 2c/3. Why is it narrower than in a random graph?",
    answer: "Every vertex starts at exactly c, and most leave before drifting far.",
    setup: UNIFORM.params,
    whileHidden: { question: "Why are the degrees less spread out than in a random graph?" },
  },
  {
    title: "The web matures",
    text: "This network grows briskly at r = 0.2, and then its growth stops. The same network carries on at r = 1, and the exact curve moves with it.",
    question: "Which part of the distribution settles first, and why do the hubs linger?",
    answer:
      "The bulk, within a few turnovers. A hub gains links as fast as it loses them, so only its own removal ends it.",
    setup: WEB_MATURES.params,
    script: "mature",
    whileHidden: {
      text: "This network grows briskly at r = 0.2, and then its growth stops. The same network carries on at r = 1.",
    },
  },
];

export const FIRST: Lesson = { title: "The divergence", titleWhileHidden: "As growth slows", steps };

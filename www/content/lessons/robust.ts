// The lesson on directed links and repair. Links name its steps by number, so their order is fixed.

import type { Lesson } from "../../app/lesson-format.js";
import { preset } from "../presets.js";

const DIRECTED = { view: "exponent", directed: true, c: 4, n: 30_000, samples: 10 } as const;
const PEERS = { c: 4, n: 50_000, samples: 1, keep: true, phase: "repair" } as const;

export const ROBUST: Lesson = {
  title: "Is the divergence robust?",
  titleWhileHidden: "Directed links and repair",
  steps: [
    {
      title: "Directed links",
      text: "The paper guesses that γ diverges in other models too. Here links point from newcomer to target, as citations do, and only those that point in count.",
      question: "What happens to γ as growth stops?",
      answer: "It only rises from 2.25 to 4. With a small offset there is no divergence.",
      setup: preset({ ...DIRECTED, r: 0.5, offset: 1 }).params,
      whileHidden: {
        text: "Now links point from newcomer to target, as citations do, and only those that point in count.",
        answer: "It rises a little, and stays finite. These hubs survive even at constant size.",
      },
    },
    {
      title: "A larger offset",
      text: "The offset hands links out regardless of degree, so hubs gain less. With an offset of 3 the divergence is back, and comes before r = 1.",
      question: "Drag the mark on the phase diagram. From which offset on does the power law end?",
      answer: "From c/2, which is 2 here. The boundary meets r = 1 there.",
      setup: preset({ ...DIRECTED, r: 0.5, offset: 3 }).params,
      whileHidden: {
        text: "The offset hands links out regardless of degree, so hubs gain less.",
        question: "Will the tail be lighter or heavier?",
        answer: "Lighter.",
      },
    },
    {
      title: "A growing network of peers",
      text: "Links have no direction again. This network grows briskly, and has hubs. The next two steps change its rule while it runs.",
      question: "",
      answer: "",
      setup: preset({ ...PEERS, r: 0.2 }).params,
    },
    {
      title: "Growth stops",
      text: "At r = 1 the hubs lose links as fast as they gain them, and the tail melts.",
      question: "What could the peers do to keep their hubs?",
      answer: "Replace the links that they lose.",
      setup: preset({ ...PEERS, r: 1 }).params,
      keep: true,
    },
    {
      title: "Peers that reconnect",
      text: "Now a vertex that loses a neighbour finds a new one half of the time, by the same preference. The size is still constant, and the tail comes back.",
      question: "How much repair does it take to remove the divergence?",
      answer: "Any. At r = 1 the exponent is 1 + 1/repair, which is 3 here.",
      setup: preset({ ...PEERS, r: 1, repair: 0.5 }).params,
      keep: true,
      whileHidden: {
        question: "How much repair does it take to keep hubs?",
        answer: "Any, though less gives smaller ones.",
      },
    },
  ],
};

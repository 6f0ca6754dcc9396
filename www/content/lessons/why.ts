// The lesson on why γ diverges. Links name its steps by number, so their order is fixed.

import type { Lesson } from "../../app/lesson-format.js";
import { preset } from "../presets.js";

/** The picture is named, so that it stays while presenting. */
const setup = (r: number, power = 1) => preset({ r, power, picture: "ages" }).params;

export const WHY: Lesson = {
  title: "Why the hubs go",
  titleWhileHidden: "Age and links",
  steps: [
    {
      title: "A network that only grows",
      text: "Each newcomer links to ten vertices, all equally likely. Nobody leaves. In the picture each dot is a vertex, which enters on the left and drifts to the right as it ages.",
      question: "The old have more links. Are any of them hubs?",
      answer: "No. They gain links at the same pace as everyone, so even the oldest have only a few times ten.",
      setup: setup(0, 0),
    },
    {
      title: "The old get rich",
      text: "Now newcomers prefer vertices that already have many links. This is preferential attachment. A head start keeps multiplying, so the cloud rises along a straight line.",
      question: "Point at a dot far out in the histogram’s tail. Which vertices light up?",
      answer: "The oldest. They are few and very rich, and they make the power law, here with exponent γ = 3.",
      setup: setup(0),
      whileHidden: { answer: "The oldest. They are few and very rich." },
    },
    {
      title: "Vertices leave",
      text: "One vertex now leaves at random for every two that arrive, and takes its links along. So a vertex loses links too, and the more it has, the more it loses.",
      question: "What has happened to the cloud, and to the tail?",
      answer: "The old get richer more slowly, so the cloud is flatter. Hubs are rarer, so the tail is steeper: γ = 5.",
      setup: setup(0.5),
      whileHidden: { answer: "The old get richer more slowly, so the cloud is flatter and hubs are rarer." },
    },
    {
      title: "Growth slows down",
      text: "Nine leave for every ten that arrive. The bars under the picture set the links that a vertex gains against those that it loses. Their gap is the slope of the cloud.",
      question: "Drag r on towards 1. What becomes of the gap, and of γ?",
      answer: "The gap, (1 − r)/2, closes. Since γ = 1 + 1/gap, the exponent grows without bound.",
      setup: setup(0.9),
      whileHidden: {
        text: "Nine leave for every ten that arrive.",
        question: "Drag r on towards 1. What becomes of the cloud?",
        answer: "It lies ever flatter, because a vertex loses links almost as fast as it gains them.",
      },
    },
    {
      title: "No growth, no hubs",
      text: "At r = 1 the network keeps its size. A vertex loses links exactly as fast as it gains them, so the old are no richer than the young.",
      question: "A few vertices still have five times the usual number of links. Why?",
      answer: "Luck alone. It spreads the cloud out, but it makes no power law: the hubs needed growth.",
      setup: setup(1),
      whileHidden: {
        title: "No growth",
        text: "At r = 1 the network keeps its size.",
        answer: "Luck alone, since the old are no richer than the young.",
      },
    },
  ],
};

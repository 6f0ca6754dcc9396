// The article's things to try, as a lesson. Links name its steps by number, so their order is fixed.

import type { Lesson } from "../../app/lesson-format.js";
import { preset } from "../presets.js";

export const EXERCISES: Lesson = {
  title: "Things to try",
  steps: [
    {
      title: "Guess the exponent",
      text: "Here r = 0.75, and the theory is hidden until the next click.",
      question: "Estimate the slope of the histogram’s tail by eye. What is γ?",
      answer: "It is 9, though the dots suggest 5 to 7: the vertices run out before the tail reaches its slope.",
      setup: { ...preset({ r: 0.75 }).params, hide: true },
      whileHidden: { answer: "The dots suggest 5 to 7, and the vertices run out before the tail is at its steepest." },
    },
    {
      title: "A power law out of reach",
      text: "At r = 0.99 the chart is zoomed out far beyond the last dot.",
      question: "How large would a network have to be to show its power law?",
      answer: "Far larger than the number of atoms in the universe, which would only reach the point marked C.",
      setup: preset({ r: 0.99, far: true }).params,
      whileHidden: {
        title: "A tail out of reach",
        text: "Here r = 0.99.",
        question: "Could a larger network show where this tail is heading?",
        answer: "No. Even one with a vertex for each atom in the universe would end too soon.",
      },
    },
    {
      title: "Take the preference away",
      text: "This network is kept when a slider moves. Let it finish, and then drag the preference to uniform.",
      question: "For how many turnovers do its hubs last?",
      answer: "A few. At r = 0.5 a hub now loses two fifths of its links in each turnover, and gains almost none.",
      setup: preset({ r: 0.5, samples: 1, keep: true }).params,
    },
    {
      title: "An earlier end",
      text: "An offset of 5 sends some links to vertices whatever their degree. Drag r, and watch the two bars.",
      question: "At which r do the losses catch up with the gains?",
      answer: "At r = 0.56, well before the network stops growing.",
      setup: preset({ r: 0.3, offset: 5, picture: "ages" }).params,
      whileHidden: {
        text: "An offset of 5 sends some links to vertices whatever their degree.",
        answer: "Well before r = 1.",
      },
    },
    {
      title: "The fall of a hub",
      text: "The preference is so strong here that one vertex takes most of the new links. The size is constant.",
      question: "Wait for the biggest hub to be removed. What happens next?",
      answer: "Many of its neighbours are cut off, and one of the best linked that are left soon takes its place.",
      setup: preset({ r: 1, c: 2, power: 2, n: 60, view: "network", speed: 10 }).params,
    },
    {
      title: "In one piece?",
      text: "The size is constant, and each newcomer brings one link. The figures under the drawing count its components. Raise c.",
      question: "From which c does one giant component hold most of the vertices?",
      answer:
        "From c = 2, where it holds three quarters of them. At c = 1 no loop can close, and removals cut the trees into small pieces.",
      setup: preset({ r: 1, c: 1, view: "network", size: 2000 }).params,
    },
  ],
};

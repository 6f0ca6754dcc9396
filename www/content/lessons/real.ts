// The lesson on real networks. Links name its steps by number, so their order is fixed.

import type { Lesson } from "../../app/lesson-format.js";
import { preset } from "../presets.js";

const INTERNET = { view: "real", data: "internet", r: 0.2109, c: 2 } as const;

export const REAL: Lesson = {
  title: "Do real networks agree?",
  steps: [
    {
      title: "The Internet",
      text: "The paper says that real exponents are low because networks grow fast. From 1997 to 2000 the Internet did grow fast, with r = 0.21, so the formula gives γ = 3.53.",
      question: "Does the tail agree?",
      answer: "No. It is a good power law, but with γ = 2.07, which the paper’s model cannot reach at any r.",
      setup: preset(INTERNET).params,
      whileHidden: {
        text: "From 1997 to 2000 the Internet grew fast, with r = 0.21.",
        question: "How steep is its tail?",
        answer: "Not steep at all. It runs straight out to a hub with more than a thousand links.",
      },
    },
    {
      title: "Which assumption fails?",
      text: "The model removes vertices blindly, and hands out links in proportion to degree. The two small charts test both.",
      question: "Who leaves, and who gains?",
      answer:
        "A quarter of the one-link vertices left, but only 2% of the hubs, and hubs grew faster than the model lets them. With these rates, the paper’s own argument gives 2.3.",
      setup: preset({ ...INTERNET, form: "cumulative" }).params,
      whileHidden: { answer: "A quarter of the one-link vertices left, but only 2% of the hubs." },
    },
    {
      title: "Air routes",
      text: "This network hardly grew between 2009 and 2014. At r = 0.79 the formula gives γ = 10.6, a tail with no hubs to speak of.",
      question: "Are the hubs gone?",
      answer: "No. Not one of them closed. The tail is no power law either, but it is far heavier than the model’s.",
      setup: preset({ view: "real", data: "airlines", r: 0.7912, c: 10 }).params,
      whileHidden: {
        text: "This network hardly grew between 2009 and 2014: r = 0.79.",
        answer: "No. Not one of them closed.",
      },
    },
    {
      title: "The verdict",
      text: "The large diamond is CRAN, the archive of R packages. Like the other two, it lies well below the paper’s curve.",
      question: "Is the paper wrong?",
      answer:
        "Its mathematics is right, and our simulations lie on it. But in these three networks removal is not blind, so slow growth does not steepen the tail as it predicts.",
      setup: preset({ view: "exponent", data: "cran", r: 0.2859, n: 30_000, samples: 10 }).params,
      whileHidden: {
        text: "Where would real networks lie on this chart?",
        answer: "Not in its mathematics. But real removal is not blind, so real networks stay low on this chart.",
      },
    },
  ],
};

// The conclusion about a real network: what the model predicts, what the tail shows, and which of
// the model's assumptions fails.

import type { Contrast } from "@build/engine/bindings.js";
import type { Comparison, Measures } from "../reading/index.js";
import { equation, REJECTED } from "./real.js";
import { count, rounded } from "./wording.js";

/** A rate departs from the model's if it is beyond both its 95% interval and this factor. */
const RATE_FACTOR = 1.2;

export function verdictText(measures: Measures, pair: Comparison | undefined, contrast: Contrast | undefined): string {
  if (pair?.reversed === "dated") return "By their dates, these two are the wrong way round.";
  if (!contrast || !measures.tail) return "This network has too little of a tail to test the model on.";
  const { tail } = measures;
  const { gamma, hub, modelHub } = contrast;
  const r = pair?.r ?? null;
  const exponent = gamma === undefined ? "no power law" : equation("γ", rounded(gamma));
  const model = `the ${measures.directed ? "directed " : ""}model`;
  const prediction =
    r === null
      ? `Whatever r is, ${model} predicts ${exponent} or more`
      : `At this network’s ${equation("r", r.toFixed(2))} ${model} predicts ${r > 1 ? "no power law" : exponent}`;

  const fitted = equation("γ", tail.gamma.toFixed(2));
  const isRejected = tail.p !== null && tail.p < REJECTED;
  const shape = isRejected
    ? "no clean power law"
    : `${tail.p === null ? "best fitted by" : "a power law with"} ${fitted}`;
  const sizes = `the tenth-largest hub has ${count(hub)} links, not ${count(modelHub)}`;
  // Under a power law, chance alone moves that hub's logarithm by about a third of 1/(γ − 1).
  const factor = Math.max(1.5, Math.exp(1 / ((gamma ?? Infinity) - 1)));
  const isHeavier = hub > factor * modelHub;
  const isLighter = modelHub > factor * hub && r !== null;
  const finding =
    isHeavier || isLighter
      ? `, but the tail is ${isHeavier ? "heavier" : "lighter"} (${sizes}) and is ${shape}`
      : `. The tail is ${shape}, and its hubs are ${r === null ? "no larger than" : "about as large as"} predicted`;

  const cause = pair ? assumptionsText(pair, contrast) : "It takes a later snapshot to test the model’s assumptions.";
  return `${prediction}${finding}. ${cause}`;
}

function assumptionsText(pair: Comparison, { gamma }: Contrast): string {
  if (pair.reversed) return "It shrinks: are these two the wrong way round?";
  const { growth, loss, hubs, hubsStayed, hubLoss, hubGain, balanceLow, balanceHigh } = pair;
  const faults = [];

  // Under blind removal, the number of hubs that leave is binomial.
  const [share, left] = [-Math.expm1(-loss), hubs - hubsStayed];
  const isChance = Math.abs(left - hubs * share) <= 1.96 * Math.sqrt(hubs * share * (1 - share));
  if (!isChance && isFarFrom(left / hubs, share)) {
    const [ofHubs, ofAll] = [left / hubs, share].map((part) => `${Math.round(100 * part)}%`);
    faults.push(`removal is not blind to degree (${left ? ofHubs : "none"} of the hubs left, but ${ofAll} of all)`);
  }

  if (gamma !== undefined && hubGain !== null) {
    // The model's hubs gain at the rate that gives its γ, and the balance would be this if these did.
    const gain = (growth + loss) / (gamma - 1);
    const balance = 1 + (growth + (hubLoss ?? 0)) / gain;
    const isOutside = hubGain <= 0 || balance < (balanceLow ?? 1) || balance > (balanceHigh ?? Infinity);
    if (isOutside && isFarFrom(hubGain, gain)) {
      faults.push(`hubs gain links ${hubGain > gain ? "faster" : "more slowly"} than the model lets them`);
    }
  }
  if (faults.length > 0)
    return `${faults.length > 1 ? "Two assumptions fail" : "One assumption fails"}: ${faults.join(", and ")}.`;
  return `Within the noise, its hubs ${gamma === undefined ? "leave" : "leave and gain links"} as the model assumes.`;
}

function isFarFrom(value: number, expected: number): boolean {
  return value > RATE_FACTOR * expected || value < expected / RATE_FACTOR;
}

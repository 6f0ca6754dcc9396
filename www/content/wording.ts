// The page's running commentary.

import type { Readout, Regime, Settings, StepRecord } from "../engine/types.js";

/** A whole number, in groups of three if it has five digits or more. */
export function count(value: number): string {
  return value < 10_000 ? String(value) : value.toLocaleString("en").replaceAll(",", "\u202f");
}

/** Three significant digits, without trailing zeros. */
export function rounded(value: number): string {
  return value >= 1000 ? count(Math.round(value)) : String(Number(value.toPrecision(3)));
}

export function percent(share: number): string {
  if (share > 0 && share < 1e-6) return "<0.0001%";
  return `${share < 0.1 ? Number((100 * share).toPrecision(2)) : (100 * share).toFixed(1)}%`;
}

export function plural(amount: number, one: string, many = `${one}s`): string {
  return `${count(amount)} ${amount === 1 ? one : many}`;
}

export function regimeName(regime: Regime): string {
  if (regime.kind === "powerLaw") return `Power law, γ = ${rounded(regime.gamma)}`;
  return {
    stretchedExponential: "Stretched exponential",
    exponential: "Exponential",
    fasterThanExponential: "Faster than exponential",
    noSteadyState: "No steady state",
  }[regime.kind];
}

export function regimeStory({ regime, phase }: Readout, { r, power, offset }: Settings): string {
  if (regime.kind === "noSteadyState")
    return "Above linear, a hub can run away with the links. There is no exact curve to draw.";
  if (r > 1) return "The network shrinks. It runs out of vertices before it settles, so the exact curve moves with it.";
  if (phase === "kept")
    return "The same network, under a new rule. The solid curve follows it towards the faint steady state.";
  if (power === 0) return "Popularity counts for nothing, so degrees stay near the mean and there are no hubs.";
  if (power < 1) {
    return r === 0
      ? "The rich get richer, but too slowly for a power law."
      : "A vertex loses links in proportion to its degree and gains them more slowly, so hubs cannot last.";
  }
  if (regime.kind === "exponential") return "The offset spreads links so widely that hubs lose more than they gain.";
  if (regime.kind !== "powerLaw")
    return "Hubs lose links exactly as fast as they gain them. Only luck builds the tail.";
  if (regime.gamma > 10)
    return "The old barely get richer. The power law is so steep, and starts so late, that you can hardly see it.";
  if (r === 0 && offset === 0)
    return "Nobody leaves, and the oldest vertices grow into hubs. The last dots show the network’s finite size.";
  return "Old vertices gain links faster than they lose them, so hubs form. More removal makes the tail steeper.";
}

export function progressText(readout: Readout, settings: Settings, playing: boolean): string {
  const { stop, phase, finished, samples, sizeLimit, tau } = readout;
  if (stop) {
    return {
      done: `Done: ${plural(samples, "sample")}`,
      held: "Kept: now move a slider",
      sizeLimit: `At its size limit, ${count(sizeLimit)}`,
      linkLimit: "At the limit on links",
      dwindled: "Stopped: it has dwindled away",
    }[stop];
  }
  const doing = {
    starting: "forgetting its start",
    settling: "forgetting its start",
    shrinking: "shrinking",
    kept: settings.r < 1 ? `up to ${count(sizeLimit)}` : `τ = ${tau.toFixed(1)}`,
  }[phase];
  const sample = samples === 1 ? "Network" : `Sample ${finished + 1}/${samples}`;
  const subject = phase === "kept" ? "Same network" : sample;
  return `${subject}: ${playing ? doing : "paused"}`;
}

export function kernelFormula({ power, offset }: Settings): { base: string; exponent: string } {
  if (power === 0) return { base: "1", exponent: "" };
  const sum = offset === 0 ? "k" : `k + ${rounded(offset)}`;
  if (power === 1) return { base: sum, exponent: "" };
  return { base: offset === 0 ? sum : `(${sum})`, exponent: String(Number(power.toPrecision(6))) };
}

export function narrate({ newcomer, targets, departed }: StepRecord): string {
  const names = targets.toSorted((a, b) => a - b).map(String);
  const list = names.length > 5 ? `${names.length} others` : new Intl.ListFormat("en-GB").format(names);
  const arrival = `vertex ${newcomer} ${list ? `joined ${list}` : "arrived without links"}`;
  const departures = departed.map(([id, links]) => `vertex ${id} left and took ${plural(links, "link")}`);
  return [arrival, ...departures].join("; ");
}

/** Why the exponent view cannot do all it should for these settings, and the settings that mend it. */
export function exponentObstacle({ criticalR }: Readout, { r, power, offset }: Settings) {
  const linear = { label: "Back to the linear kernel", params: { power: 1, offset: 0 } };
  if (power > 1) return { text: "Above linear there is no steady state, so there is no exponent.", ...linear };
  if (power < 1) return { text: "Below linear the tail is not a power law, so there is no exponent.", ...linear };
  if (offset > 0) {
    const text = `With this offset the power law ends at r* = ${criticalR.toFixed(4)}. Ages measure γ only when weight is proportional to degree.`;
    return { text, ...linear };
  }
  if (r < 1) return undefined;
  return {
    text: "From r = 1 on the network does not grow, and has no power law.",
    label: "Set r = 0.9",
    params: { r: 0.9 },
  };
}

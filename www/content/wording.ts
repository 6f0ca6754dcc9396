// The page's running commentary.

import type { ExactFigures, OriginFacts, Readout, StepRecord } from "@build/engine/bindings.js";
import type { Settings } from "../engine/settings.generated.js";

/** Above this γ the power law starts beyond the chart. */
export const STEEP = 10;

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

/** The numbers and sentences around the chart, by their `data-text`. */
export function readoutTexts(readout: Readout, settings: Settings, playing: boolean) {
  const { answer, origin, shown } = readout;
  const [gamma, regime] = exponentText(answer, settings);
  const vertices = count(Math.round((shown ?? readout).vertices));
  const networks = shown?.networks ?? 1;
  const size = `of ${vertices} vertices`;
  const counted = networks > 1 ? `${count(networks)} networks ${size}, added up.` : `One network ${size}.`;
  const degree = settings.directed ? "in-degree" : "degree";
  const mean = answer?.movingMeanDegree ?? answer?.steadyMeanDegree;
  return {
    point: answer
      ? "Under preferential attachment the old get richer only while the network grows: drag r towards 1, and the hubs go."
      : "Each newcomer links to c vertices, and r vertices leave at random: what becomes of the hubs as r nears 1?",
    exponent: gamma === "none" ? "No exponent γ" : `Exponent γ = ${gamma}`,
    gamma,
    regime,
    rate: String(settings.r),
    story: origin ? originStory(origin, settings) : answer && regimeStory(answer, readout, settings),
    counted: shown ? counted : "No network has settled yet.",
    vertices,
    highestLabel: `largest ${degree}`,
    highest: shown ? count(Math.round(shown.highestDegree)) : "–",
    highestNote: networks > 1 ? "on average" : "",
    meanLabel: `mean ${degree}`,
    mean: shown?.meanDegree.toFixed(2) ?? "–",
    steadyMean: answer && `${answer.movingMeanDegree === undefined ? "theory" : "theory now"} ${mean?.toFixed(2)}`,
    isolatedLabel: settings.directed ? "with no link to them" : "without any link",
    isolated: shown ? percent(shown.isolated) : "–",
    exactIsolated: answer?.isolated === undefined ? "" : `theory ${percent(answer.isolated)}`,
    progress: progressText(readout, settings, playing),
  };
}

/** What the page says of a real network for as long as it is being simulated. */
function originStory({ name, dropped, crowded }: OriginFacts, { directed }: Settings): string {
  const method = directed ? "each link comes from a random vertex" : "link ends were joined at random";
  const lost = `${plural(dropped ?? 0, "link end")} found no match and had to be dropped`;
  return [
    `${name} now lives under the sliders’ rule. Play it with r\u00a0=\u00a01 to stop its growth.`,
    dropped !== undefined && `This page holds only its degrees, so ${method}; ${lost}.`,
    crowded && "Its hubs are so large that the curve is only a guide.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** γ, where there is one. A shrinking network never reaches the steady state that it would belong to. */
export function gammaOf(answer: ExactFigures | undefined, { r }: Settings): number | undefined {
  return answer?.regime.kind === "powerLaw" && r <= 1 ? answer.regime.gamma : undefined;
}

/** The value of γ as it stands large on the page, and what it means. */
function exponentText(answer: ExactFigures | undefined, settings: Settings): [value: string, meaning: string] {
  if (!answer) return ["?", "What shape is the tail?"];
  const gamma = gammaOf(answer, settings);
  if (gamma) return [rounded(gamma), "The larger it is, the rarer the hubs."];
  const shape = {
    powerLaw: "the network shrinks",
    stretchedExponential: "stretched exponential",
    exponential: "exponential",
    fasterThanExponential: "steeper than exponential",
    noSteadyState: "no steady state",
  }[answer.regime.kind];
  const hasJustDiverged = answer.balance && answer.regime.kind === "stretchedExponential";
  return [hasJustDiverged ? "∞" : "none", `No power law: ${shape}.`];
}

function regimeStory(
  { regime, hubsSaturate }: ExactFigures,
  { phase, c, n }: Readout,
  { r, power, offset, directed, repair }: Settings,
): string {
  if (n < 4 * c)
    return `With only ${n} vertices for so many links, the exact curve, which is for large networks, does not apply.`;
  if (regime.kind === "noSteadyState")
    return "With so strong a preference, a hub can run away with the links. There is no exact curve to draw.";
  if (r > 1 && phase !== "kept")
    return "Each network settles at r = 1 and then shrinks. It never settles again, so the exact curve moves with it.";
  if (hubsSaturate)
    return "The hubs grow so fast that they run out of vertices to link with. The last dots may leave the curve, which is for an endless network.";
  if (phase === "kept")
    return "The same network, under a new rule. The solid curve follows it towards the faint steady state.";
  if (power === 0)
    return "Attachment is uniform: newcomers pay no heed to degree. So degrees stay near the mean, and there are no hubs.";
  if (power < 1) {
    return r === 0
      ? "The rich get richer, but too slowly for a power law."
      : "A vertex loses links in proportion to its degree and gains them more slowly, so hubs cannot last.";
  }
  if (regime.kind === "exponential") return "The offset spreads links so widely that hubs lose more than they gain.";
  if (regime.kind !== "powerLaw")
    return "Hubs lose links exactly as fast as they gain them. Only luck builds the tail.";
  if (regime.gamma > STEEP)
    return "The old barely get richer. The power law is steep, and starts far beyond the last dot.";
  if (repair > 0 && r > 0)
    return "Repairs hand the lost links out again, mostly to hubs. They thrive even without growth.";
  if (directed) return "Only links that point in count, so newcomers start from nothing and the old keep their lead.";
  if (r === 0 && offset === 0)
    return "Nobody leaves, and the oldest vertices grow into hubs. The last dots show the network’s finite size.";
  return "Old vertices gain links faster than they lose them, so hubs form. More removal makes the tail steeper.";
}

function progressText(readout: Readout, settings: Settings, playing: boolean): string {
  const { stop, phase, finished, samples, sizeLimit, tau, settled } = readout;
  if (stop) {
    return {
      done: `Done: ${plural(samples, "network")}`,
      held: "Kept: now move a slider",
      sizeLimit: `At its size limit, ${count(sizeLimit)}`,
      linkLimit: "At the limit on links",
      dwindled: "Stopped: it has dwindled away",
    }[stop];
  }
  const { r } = settings;
  const settling = !settled ? "settling" : r < 1 ? "growing" : "turning over";
  const doing = {
    starting: "starting",
    settling: r > 1 ? "settling at r = 1" : settling,
    shrinking: "shrinking",
    kept: r < 1 ? `up to ${count(sizeLimit)}` : `${tau.toFixed(1)} turnovers`,
  }[phase];
  const sample = samples === 1 ? "Network" : `Network ${finished + 1} of ${samples}`;
  const subject = phase === "kept" ? "Same network" : sample;
  return `${subject}: ${playing ? doing : "paused"}`;
}

export function narrate({ newcomer, targets, departed, repairs }: StepRecord, directed: boolean): string {
  const names = [...targets].sort((a, b) => a - b).map(String);
  const list =
    names.length > 5
      ? `${names.length} others`
      : names.length && `${names.length > 1 ? "vertices" : "vertex"} ${new Intl.ListFormat("en-GB").format(names)}`;
  const arrival = `vertex ${newcomer} ${list ? `${directed ? "points to" : "joined"} ${list}` : "arrived without links"}`;
  const departures = departed.map(([id, links]) =>
    id === newcomer
      ? "then chance picked that very newcomer to leave, as it may any vertex"
      : `vertex ${id} left and took ${plural(links, "link")}`,
  );
  const mended = repairs.map(([maker, target]) => `${maker} relinked to ${target}`);
  const mending = mended.length > 2 ? [`${mended.length} of its neighbours found new links`] : mended;
  return [arrival, ...departures, ...mending].join("; ");
}

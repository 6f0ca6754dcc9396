// Paints a layout on a canvas, keeping all of it in view.

import type { Sheet, StepRecord } from "@build/engine/bindings.js";
import { FADE_TIME, type Layout, radius, type Vertex } from "./layout.js";

/** How many milliseconds a newcomer stays lit while the network runs. */
const GLOW_TIME = 1100;

export interface Spotlight {
  record: StepRecord;
  since: number;
}

type Segment = [from: Vertex, to: Vertex];

export class Drawing {
  /** The id of a vertex to single out. */
  followed: number | undefined;
  /** Pixels to leave free at the bottom. */
  footing = 0;
  directed = false;
  /** The middle and the half-sides of what is in view, in the layout's units. */
  private view: [x: number, y: number, width: number, height: number] | undefined;
  private sheet: Sheet = { width: 0, height: 0, em: 0, dark: false };
  private scale = 1;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly layout: Layout,
  ) {}

  /** Makes the next frame jump to the network instead of easing towards it. */
  cut(): void {
    this.view = undefined;
  }

  place({ x, y }: Vertex): [number, number] {
    const [middleX, middleY] = this.view ?? [0, 0];
    return [
      this.sheet.width / 2 + this.scale * (x - middleX),
      (this.sheet.height - this.footing) / 2 + this.scale * (y - middleY),
    ];
  }

  /** Draws a frame, and says whether anything is still fading. A `held` spotlight does not fade. */
  paint(sheet: Sheet, ratio: number, now: number, spotlight: Spotlight | undefined, held: boolean): boolean {
    const pen = this.prepare(sheet, ratio);
    if (!pen) return false;
    const style = getComputedStyle(this.canvas);
    const ink = (name: string) => style.getPropertyValue(`--${name}`);
    const { vertices, links, ghosts } = this.layout;
    const line = sheet.em / 14;
    pen.fillStyle = ink("paper");
    pen.fillRect(0, 0, sheet.width, sheet.height);

    const faintness = Math.min(0.6, Math.max(0.1, 32 / links.length ** 0.85));
    this.stroke(
      pen,
      links.map(({ source, target }) => [source, target]),
      ink("quiet"),
      line,
      faintness,
    );

    let fading = false;
    for (const { vertex, neighbours, since } of ghosts) {
      const last = held && spotlight?.record.departed.some(([id]) => id === vertex.id);
      const left = Math.max(1 - (now - since) / FADE_TIME, last ? 0.4 : 0);
      if (left <= 0) continue;
      fading ||= now - since < FADE_TIME;
      pen.setLineDash([4 * line, 4 * line]);
      this.stroke(
        pen,
        neighbours.map((other) => [vertex, other]),
        ink("text"),
        1.5 * line,
        left,
        false,
      );
      this.disc(pen, vertex, ink("paper"), ink("text"), 1.5 * line);
      pen.setLineDash([]);
      if (last) this.label(pen, vertex, ink("text"), ink("paper"));
    }

    const glow = spotlight ? (held ? 1 : Math.min(1, 2 - (2 * (now - spotlight.since)) / GLOW_TIME)) : 0;
    const lit = glow > 0 && spotlight ? [spotlight.record.newcomer, ...spotlight.record.targets] : [];
    const newcomer = vertices.get(lit[0] ?? -1);
    const targets = lit.slice(1).flatMap((id) => vertices.get(id) ?? []);
    if (newcomer)
      this.stroke(
        pen,
        targets.map((target) => [newcomer, target]),
        ink("newest"),
        2.4 * line,
        glow,
      );

    const repairs = (glow > 0 ? (spotlight?.record.repairs ?? []) : []).flatMap((ids): Segment[] => {
      const [maker, target] = ids.map((id) => vertices.get(id));
      return maker && target ? [[maker, target]] : [];
    });
    this.stroke(pen, repairs, ink("repaired"), 2.4 * line, glow);

    pen.globalAlpha = 1;
    const oldest = Math.max(1e-9, ...[...vertices.values()].map(({ age }) => age));
    const [young, old] = [channels(ink("young")), channels(ink("old"))];
    const rim = ink("rim");
    for (const vertex of vertices.values()) {
      const share = (vertex.age / oldest) ** 0.7;
      const colour = young.map((value, index) => value + share * ((old[index] ?? 0) - value));
      this.disc(pen, vertex, `rgb(${colour.join()})`, rim, line);
    }
    if (newcomer) {
      pen.globalAlpha = glow;
      this.disc(pen, newcomer, ink("newest"), ink("newest"), 3 * line);
      const named = targets.length <= 5 ? [newcomer, ...targets] : [newcomer];
      if (repairs.length <= 2) named.push(...repairs.flat());
      for (const vertex of named) this.label(pen, vertex, ink("text"), ink("paper"));
    }
    const followed = vertices.get(this.followed ?? -1);
    if (followed) {
      const own = links.filter(({ source, target }) => source === followed || target === followed);
      this.stroke(
        pen,
        own.map(({ source, target }) => [source, target]),
        ink("followed"),
        1.6 * line,
        0.8,
      );
      pen.globalAlpha = 1;
      this.disc(pen, followed, ink("followed"), ink("text"), 2 * line);
      this.label(pen, followed, ink("text"), ink("paper"));
    }
    return fading || (glow > 0 && !held);
  }

  private prepare(sheet: Sheet, ratio: number): CanvasRenderingContext2D | null {
    this.sheet = sheet;
    const [width, height] = [Math.round(sheet.width * ratio), Math.round(sheet.height * ratio)];
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });

    const vertices = [...this.layout.vertices.values()];
    const span = (values: number[]) => {
      const [low, high] = [Math.min(-40, ...values), Math.max(40, ...values)];
      return [(low + high) / 2, (high - low) / 2 + 26] as const;
    };
    const [[x, halfWidth], [y, halfHeight]] = [span(vertices.map(({ x }) => x)), span(vertices.map(({ y }) => y))];
    const [oldX, oldY, oldWidth, oldHeight] = this.view ?? [x, y, halfWidth, halfHeight];
    const ease = (from: number, to: number) => from + 0.04 * (to - from);
    // Widening may lag by no more than the margin, so that no vertex is ever cut off.
    const widen = (from: number, to: number) => Math.max(ease(from, to), to - 6);
    this.view = [ease(oldX, x), ease(oldY, y), widen(oldWidth, halfWidth), widen(oldHeight, halfHeight)];
    this.scale = Math.min(
      sheet.width / this.view[2] / 2,
      (sheet.height - this.footing) / this.view[3] / 2,
      sheet.em / 8,
    );

    const pen = this.canvas.getContext("2d");
    if (!pen) return null;
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    return Object.assign(pen, { globalAlpha: 1, textAlign: "center", font: `bold ${sheet.em}px sans-serif` });
  }

  private stroke(
    pen: CanvasRenderingContext2D,
    segments: Segment[],
    colour: string,
    width: number,
    alpha: number,
    arrows = this.directed,
  ): void {
    Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth: width, globalAlpha: alpha });
    // One path with every crossing in it rasterises far more slowly than many short ones.
    for (const [from, to] of segments) {
      pen.beginPath();
      pen.moveTo(...this.place(from));
      pen.lineTo(...this.place(to));
      pen.stroke();
      if (arrows) this.arrowhead(pen, from, to, 0.42 * this.sheet.em + 2 * width);
    }
  }

  /** With its tip on the rim of the target. */
  private arrowhead(pen: CanvasRenderingContext2D, from: Vertex, to: Vertex, length: number): void {
    const [x, y] = this.place(to);
    const angle = Math.atan2(from.y - to.y, from.x - to.x);
    const [tipX, tipY] = [x + this.size(to) * Math.cos(angle), y + this.size(to) * Math.sin(angle)];
    pen.beginPath();
    pen.moveTo(tipX, tipY);
    for (const turn of [-0.38, 0.38])
      pen.lineTo(tipX + length * Math.cos(angle + turn), tipY + length * Math.sin(angle + turn));
    pen.fill();
  }

  private disc(pen: CanvasRenderingContext2D, vertex: Vertex, fill: string, rim: string, width: number): void {
    Object.assign(pen, { fillStyle: fill, strokeStyle: rim, lineWidth: width });
    pen.beginPath();
    pen.arc(...this.place(vertex), this.size(vertex), 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
  }

  private label(pen: CanvasRenderingContext2D, vertex: Vertex, colour: string, halo: string): void {
    const [x, y] = this.place(vertex);
    const baseline = Math.max(y - this.size(vertex) - 0.35 * this.sheet.em, this.sheet.em);
    Object.assign(pen, { fillStyle: colour, strokeStyle: halo, lineWidth: 0.3 * this.sheet.em, lineJoin: "round" });
    pen.strokeText(String(vertex.id), x, baseline);
    pen.fillText(String(vertex.id), x, baseline);
  }

  private size(vertex: Vertex): number {
    return this.scale * radius(vertex, this.layout.meanDegree);
  }
}

/** The red, green and blue of a six-digit hex colour. */
function channels(hex: string): number[] {
  return (hex.match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16));
}

// Where the small network's vertices are: a force layout that follows the engine's graph.

import type { StepRecord } from "@build/engine/bindings.js";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

/** The layout's unit: the length that a lone link relaxes to. */
const LINK_LENGTH = 34;
/** More links than this are thinned, for the springs and for the pen. */
const MOST_LINKS = 1200;
/** How hard the layout is stirred by a change. Little, so that it stays calm. */
const STIR = 0.09;
/** Milliseconds of each frame that go to hurrying a new network into shape. */
const UNTANGLING_BUDGET = 3;
/** How many milliseconds a departed vertex takes to fade. */
export const FADE_TIME = 900;

export interface Vertex {
  id: number;
  degree: number;
  age: number;
  chance: number;
  /** Whether it has a link, pointing either way. */
  linked?: boolean;
  x: number;
  y: number;
}

export interface Link {
  source: Vertex;
  target: Vertex;
}

/** A vertex that has left, with the neighbours it had. */
export interface Ghost {
  vertex: Vertex;
  neighbours: Vertex[];
  since: number;
}

export function radius({ degree }: Vertex, meanDegree: number): number {
  return 2.6 + 4.6 * Math.sqrt(degree / Math.max(meanDegree, 2));
}

/** Nothing else holds an isolated vertex, which would drift far out and shrink the picture. */
function gravity({ linked }: Vertex): number {
  return linked ? 0.06 : 0.15;
}

export class Layout {
  vertices = new Map<number, Vertex>();
  links: Link[] = [];
  ghosts: Ghost[] = [];
  /** One link in this many is in `links`. */
  thinning = 1;
  meanDegree = 0;
  private readonly springs = forceLink<Vertex, Link>().distance(LINK_LENGTH);
  private readonly repulsion = forceManyBody<Vertex>().theta(1);
  private readonly simulation = forceSimulation<Vertex>()
    .stop()
    .velocityDecay(0.55)
    .alphaMin(0.004)
    .force("springs", this.springs)
    .force("repulsion", this.repulsion)
    .force("room", forceCollide<Vertex>((vertex) => radius(vertex, this.meanDegree) + 2).strength(0.4))
    .force("x", forceX<Vertex>().strength(gravity))
    .force("y", forceY<Vertex>().strength(gravity));

  clear(): void {
    this.vertices = new Map();
    this.links = [];
    this.ghosts = [];
  }

  /** Takes the engine's flat lists: id, degree, age and chance for each vertex, and two ids for each edge. */
  update(records: Float64Array, ends: Float64Array, now: number): void {
    const before = this.vertices;
    this.vertices = new Map();
    for (let at = 0; at < records.length; at += 4) {
      const [id = 0, degree = 0, age = 0, chance = 0] = records.subarray(at, at + 4);
      const vertex = before.get(id) ?? { id, x: Number.NaN, y: Number.NaN };
      this.vertices.set(id, Object.assign(vertex, { degree, age, chance, linked: false }));
    }
    this.remember(
      [...before.values()].filter(({ id }) => !this.vertices.has(id)),
      now,
    );
    this.connect(ends);

    const newcomers = [...this.vertices.values()].filter(({ id }) => !before.has(id));
    // A wholly new network is left to d3, which starts it on a spiral.
    for (const vertex of newcomers.length < this.vertices.size ? newcomers : []) {
      const own = this.links.filter(({ source, target }) => source === vertex && !Number.isNaN(target.x));
      this.place(
        vertex,
        own.map(({ target }) => target),
      );
    }
    this.springs.links([]);
    this.repulsion.strength(-45 - (40 * this.links.length) / Math.max(this.vertices.size, 1));
    this.simulation.nodes([...this.vertices.values()]);
    this.springs.links(this.links);
    this.simulation.alpha(before.size === 0 ? 1 : Math.max(this.simulation.alpha(), STIR));
  }

  /** A newcomer that left in the step that brought it is in no list, and is shown as a ghost beside its targets. */
  glimpse({ newcomer, targets, departed }: StepRecord, now: number): void {
    if (!departed.some(([id]) => id === newcomer)) return;
    const vertex = { id: newcomer, degree: targets.length, age: 0, chance: 0, x: 0, y: 0 };
    const neighbours = targets.flatMap((id) => this.vertices.get(id) ?? []);
    this.place(vertex, neighbours);
    this.ghosts.push({ vertex, neighbours, since: now });
  }

  /** Moves the layout on, and says whether it still moves. */
  tick(ticks: number): boolean {
    const moving = this.simulation.alpha() > this.simulation.alphaMin();
    if (moving) this.simulation.tick(ticks);
    const deadline = performance.now() + UNTANGLING_BUDGET;
    while (this.isUntangling() && performance.now() < deadline) this.simulation.tick();
    return moving;
  }

  /** Whether a new network is still finding its shape. */
  isUntangling(): boolean {
    return this.simulation.alpha() > STIR;
  }

  private remember(departed: Vertex[], now: number): void {
    const MOST_GHOSTS = 12;
    const ghosts = departed.slice(0, MOST_GHOSTS).map((vertex) => {
      const own = this.links.filter(({ source, target }) => source === vertex || target === vertex);
      return { vertex, since: now, neighbours: own.map(({ source, target }) => (source === vertex ? target : source)) };
    });
    this.ghosts = [...this.ghosts.filter(({ since }) => now - since < FADE_TIME), ...ghosts].slice(-MOST_GHOSTS);
  }

  private connect(ends: Float64Array): void {
    const edges = ends.length / 2;
    const degrees = [...this.vertices.values()].reduce((sum, { degree }) => sum + degree, 0);
    this.meanDegree = degrees / Math.max(this.vertices.size, 1);
    this.thinning = 2 ** Math.max(0, Math.ceil(Math.log2(edges / MOST_LINKS)));
    this.links = [];
    for (let at = 0; at < ends.length; at += 2) {
      const [a, b] = [ends[at] ?? 0, ends[at + 1] ?? 0];
      const [source, target] = [this.vertices.get(a), this.vertices.get(b)];
      if (!source || !target) continue;
      source.linked = target.linked = true;
      // Chosen by their ids, so that the same links stay from frame to frame.
      if ((Math.imul(Math.imul(a, 40503) ^ b, 0x9e3779b1) >>> 16) % this.thinning !== 0) continue;
      this.links.push({ source, target });
    }
  }

  /** A newcomer appears about where it will come to rest: beside its targets, or at the rim. */
  private place(vertex: Vertex, targets: Vertex[]): void {
    const GOLDEN_ANGLE = 2.39996;
    const reach = targets.length ? LINK_LENGTH : 0.7 * LINK_LENGTH * Math.sqrt(this.vertices.size);
    vertex.x = reach * Math.cos(GOLDEN_ANGLE * vertex.id);
    vertex.y = reach * Math.sin(GOLDEN_ANGLE * vertex.id);
    for (const target of targets) {
      vertex.x += target.x / targets.length;
      vertex.y += target.y / targets.length;
    }
  }
}

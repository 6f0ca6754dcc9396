// A canvas that follows its box, and whose content can be read by pointer, keyboard and screen reader.

import type { Probe, Reading, Sheet, Target } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { create, magnification } from "../dom.js";

/** Milliseconds after a drawing at which its text is brought up to date, and between updates. */
const TEXT_DELAY = 1000;
/** Wider canvases fail on some devices. */
const MOST_PIXELS = 8192;
/** Pixels that a finger must move sideways to count as pointing. */
const STROKE = 12;
const KEY_MOVES: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

interface Content {
  name: string;
  read(): Reading;
  /** How much a probe's height counts in finding the nearest: little, where x alone tells them apart. */
  verticalWeight: number;
  /** Finds what is under the pointer, where that is no row of the table. */
  pick?(x: number, y: number): Reading;
  /** A sentence to go under the values. */
  remark(): string | undefined;
  /** What a click or Enter on this target does, if anything. */
  actionFor(target: Target): (() => void) | undefined;
}

export class Surface {
  readonly canvas = create("canvas", { tabIndex: 0 });
  private readonly tip = create("dl", { className: "tip", hidden: true });
  private readonly ring = create("div", { className: "ring", hidden: true });
  private readonly table = create("table");
  private size = { width: 0, height: 0 };
  /** Where the pointer is, or which probe the keyboard is on. */
  private focus: { x: number; y: number } | number | undefined;
  /** Where a dot of the histogram was clicked. The focus returns there when the pointer leaves. */
  private clicked: typeof this.focus;
  private probe: Probe | undefined;
  private timer = 0;

  constructor(
    private readonly box: HTMLElement,
    private readonly controller: Controller,
    private readonly content: Content,
  ) {
    const { canvas } = this;
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", content.name);
    box.append(canvas, this.ring, this.tip, create("div", { className: "unseen" }, this.table));

    const observer = new ResizeObserver(([entry]) => {
      if (entry) this.size = { width: entry.contentRect.width, height: entry.contentRect.height };
      if (this.size.width < 1) this.look(undefined);
      controller.invalidate();
    });
    observer.observe(box);
    controller.signal.addEventListener("abort", () => {
      observer.disconnect();
      clearTimeout(this.timer);
      canvas.width = 0;
    });

    // The browser has wiped it. A change of size makes the engine draw it whole.
    canvas.addEventListener("contextrestored", () => {
      canvas.width = 0;
      controller.invalidate();
    });
    // A finger points by a tap or a sideways stroke. Any other touch may be scrolling the page.
    let touchedAt = 0;
    const follow = ({ type, pointerType, clientX, clientY }: PointerEvent) => {
      if (type === "pointerdown") touchedAt = clientX;
      if (pointerType === "touch" && type !== "pointerup" && Math.abs(clientX - touchedAt) < STROKE) return;
      const [{ left, top }, scale] = [canvas.getBoundingClientRect(), magnification(box)];
      this.look({ x: (clientX - left) / scale, y: (clientY - top) / scale });
    };
    canvas.onpointermove = canvas.onpointerdown = canvas.onpointerup = follow;
    // A tapped value stays up after the finger lifts.
    canvas.onpointerleave = (event) => event.pointerType !== "touch" && this.look(this.clicked);
    canvas.onblur = () => this.look(undefined);
    canvas.onclick = () => {
      this.clicked = this.probe?.target && "degrees" in this.probe.target ? this.focus : undefined;
      this.action()?.();
    };
    // A click hands the focus to the app, not the chart, so that the arrows still move through a lesson.
    canvas.onmousedown = (event) => {
      event.preventDefault();
      box.closest<HTMLElement>(".netchurn")?.focus({ preventScroll: true });
    };
    canvas.onkeydown = (event) => {
      const move = KEY_MOVES[event.key];
      if (event.key === "Enter") this.action()?.();
      if (move || event.key === "Enter") event.preventDefault();
      if (!move) return;
      const last = content.read().probes.length - 1;
      this.look(typeof this.focus === "number" ? Math.max(0, Math.min(this.focus + move, last)) : 0);
    };
    // Lit vertices stay lit while their arrangement is changed.
    const spares = (part: EventTarget) =>
      part === canvas || (part instanceof Element && part.matches("[data-arrangement]"));
    const dismiss = (event: Event) => event.composedPath().some(spares) || this.look(undefined);
    document.addEventListener("click", dismiss, { signal: controller.signal });
  }

  /** Calls `draw`, with the device pixels in each of its own, unless the surface is out of sight. */
  paint(draw: (sheet: Sheet, ratio: number) => void): void {
    // The observer reports only after this frame, which would show an old drawing in a box that has just come back.
    if (this.size.width < 1 && !this.box.closest("[hidden]"))
      this.size = { width: this.box.clientWidth, height: this.box.clientHeight };
    if (this.size.width < 1 || this.size.height < 1) return;
    const em = Number.parseFloat(getComputedStyle(this.box).fontSize);
    const ratio = Math.min(devicePixelRatio * magnification(this.box), MOST_PIXELS / this.size.width);
    draw({ ...this.size, em, dark: this.box.closest("[data-theme=dark]") !== null }, ratio);
    if (this.focus !== undefined) this.look(this.focus);
    this.timer ||= setTimeout(() => this.describe(), TEXT_DELAY);
  }

  private look(focus: typeof this.focus): void {
    this.focus = focus;
    if (focus === undefined) this.clicked = undefined;
    const { content, probe: previous } = this;
    const picked = typeof focus === "object" ? content.pick?.(focus.x, focus.y) : undefined;
    const { columns = [], probes = [] } = picked ?? (focus === undefined ? {} : content.read());
    this.probe = typeof focus === "object" ? this.nearest(probes, focus) : probes[focus ?? -1];
    // Only news is passed on, or two charts that are both pointed at would take turns for ever.
    const [target, old] = [this.probe?.target, previous?.target];
    if (JSON.stringify(target) !== JSON.stringify(old)) this.controller.point(target, old);
    this.tip.hidden = this.ring.hidden = !this.probe;
    this.canvas.style.cursor = this.action() ? "pointer" : "";
    if (!this.probe) return;

    const { x, y, cells } = this.probe;
    const rows = cells.flatMap((cell, index) =>
      cell === "–" ? [] : [create("dt", {}, columns[index] ?? ""), create("dd", {}, cell)],
    );
    const remark = content.remark();
    this.tip.replaceChildren(...rows, ...(remark ? [create("dd", { className: "remark" }, remark)] : []));
    this.ring.style.translate = `${x}px ${y}px`;
    // It opens towards the middle, and never leaves the box.
    const place = (at: number, room: number) =>
      `clamp(0px, ${at > room / 2 ? `${at - 14}px - 100%` : `${at + 14}px`}, ${room}px - 100%)`;
    this.tip.style.translate = `${place(x, this.size.width)} ${place(y, this.size.height)}`;
  }

  private nearest(probes: Probe[], at: { x: number; y: number }): Probe | undefined {
    const REACH = 40;
    const distance = ({ x, y }: Probe) => Math.hypot(x - at.x, this.content.verticalWeight * (y - at.y));
    return probes.filter((probe) => distance(probe) < REACH).sort((a, b) => distance(a) - distance(b))[0];
  }

  private action(): (() => void) | undefined {
    return this.probe?.target && this.content.actionFor(this.probe.target);
  }

  /** Rewrites the summary and the data table. Neither is a live region: they wait to be read. */
  private describe(): void {
    this.timer = 0;
    const { summary, columns, probes } = this.content.read();
    this.canvas.setAttribute("aria-label", summary || this.content.name);
    this.table.hidden = probes.length === 0;
    const caption = this.table.createCaption();
    caption.textContent = this.content.name;
    // Cells are reused, so that a screen reader keeps its place among them.
    const lines = [columns, ...probes.map(({ cells }) => cells)];
    while (this.table.rows.length > lines.length) this.table.deleteRow(-1);
    lines.forEach((line, index) => {
      const row = this.table.rows[index] ?? this.table.insertRow();
      line.forEach((text, column) => {
        const cell = row.cells[column] ?? row.appendChild(index ? create("td") : create("th", { scope: "col" }));
        if (cell.textContent !== text) cell.textContent = text;
      });
    });
  }
}

// The line that tells how a file's reading goes, and what can be done about it.

import { create, find, setText } from "../../dom.js";
import type { Watch } from "../../reading/index.js";

export type Offer = [label: string, act: () => void];

export class Status {
  private job: AbortController | undefined;

  constructor(
    private readonly box: HTMLElement,
    private readonly onDismiss: () => void,
  ) {}

  /** Without a text it goes away. */
  say(text = "", offers: Offer[] = [], isFault = true): void {
    const { box } = this;
    box.hidden = !text;
    box.classList.toggle("fault", isFault);
    find(box, "progress").hidden = true;
    setText(find(box, "p"), text);
    const all: Offer[] = this.job ? offers : [...offers, ["Dismiss", () => this.dismiss()]];
    find(box, "div").replaceChildren(...all.map(([label, onclick]) => create("button", { onclick }, label)));
  }

  dismiss(): void {
    this.say();
    this.onDismiss();
  }

  cancel(): void {
    this.job?.abort();
  }

  /** Runs `work` in place of any other, with a bar and a button to cancel it. */
  async during<T>(name: string, work: (watch: Watch) => Promise<T>): Promise<T> {
    this.cancel();
    const job = new AbortController();
    this.job = job;
    this.say(`Reading ${name}…`, [["Cancel", () => job.abort()]], false);
    const bar = find<HTMLProgressElement>(this.box, "progress");
    Object.assign(bar, { hidden: false, value: 0 });
    const onProgress: Watch["onProgress"] = ({ stage, share }) => {
      setText(find(this.box, "p"), stage === "reading" ? `Reading ${name}…` : "Testing the tail…");
      bar.value = share;
    };
    try {
      const result = await work({ signal: job.signal, onProgress });
      job.signal.throwIfAborted();
      return result;
    } finally {
      if (this.job === job) {
        this.job = undefined;
        this.say();
      }
    }
  }
}

// What the reader has guessed, for each lesson. `docs/reference.md` gives its form in storage.

import { checksum } from "./checksum.js";
import { LONGEST_NAME, type Reply, readReply } from "./guess-format.js";
import { fingerprint, type Lesson } from "./lesson-format.js";
import { nameKey } from "./step-setup.js";

/** One reader's work on one lesson, by the numbers of its steps. */
export interface Work {
  replies: Record<number, unknown>;
  /** The steps whose answers have been set against a guess, which can then no longer change. */
  revealed: Record<number, boolean>;
}

export class Replies {
  /** Where text outlasts a reload or, if it `lasts`, the tab. Only our own page has such a place. */
  slot?: (key: string, lasts: boolean) => { read(): string; write(text: string): unknown };
  private readonly texts = new Map<string, string>();
  private readonly fingerprints = new WeakMap<Lesson, number>();

  /** Whose work a student's copy is. A new tab asks again, since the next reader may be someone else. */
  name(lesson: Lesson): string {
    return lesson.student ? this.read(this.key("name", lesson)).slice(0, LONGEST_NAME) : "";
  }

  setName(lesson: Lesson, name: string): void {
    this.write(this.key("name", lesson), name.trim());
  }

  /** The codes that a class has handed in. */
  codes(lesson: Lesson): string {
    return this.read(this.key("codes", lesson));
  }

  setCodes(lesson: Lesson, codes: string): void {
    this.write(this.key("codes", lesson), codes);
  }

  reply(lesson: Lesson, number: number): Reply | undefined {
    const guess = lesson.steps[number - 1]?.guess;
    return guess && readReply(guess, this.work(lesson).replies[number]);
  }

  isRevealed(lesson: Lesson, number: number): boolean {
    return this.work(lesson).revealed[number] === true && this.reply(lesson, number) !== undefined;
  }

  change(lesson: Lesson, edit: (work: Work) => unknown): void {
    const work = this.work(lesson);
    edit(work);
    this.write(this.workKey(lesson), JSON.stringify(work), lesson.student);
  }

  /** Homework outlasts its tab. Other guesses do not, so the next lecture starts afresh. */
  private work(lesson: Lesson): Work {
    try {
      const { replies, revealed } = JSON.parse(this.read(this.workKey(lesson), lesson.student) || "{}");
      return { replies: { ...replies }, revealed: { ...revealed } };
    } catch {
      return { replies: {}, revealed: {} };
    }
  }

  private workKey(lesson: Lesson): string {
    return this.key("guesses", lesson) + (lesson.student ? `.${checksum(nameKey(this.name(lesson)))}` : "");
  }

  private key(kind: string, lesson: Lesson): string {
    if (!this.fingerprints.has(lesson)) this.fingerprints.set(lesson, fingerprint(lesson));
    return `netchurn.${kind}.v1.${this.fingerprints.get(lesson)}`;
  }

  private read(key: string, lasts = false): string {
    return this.texts.get(key) ?? this.slot?.(key, lasts).read() ?? "";
  }

  private write(key: string, text: string, lasts = false): void {
    this.texts.set(key, text);
    this.slot?.(key, lasts).write(text);
  }
}

// What the reader has guessed, for each lesson.

import { type Reply, readReply } from "./guess-format.js";
import { fingerprint, type Lesson } from "./lesson-format.js";

/** One reader's work on one lesson. Steps are named by their numbers. */
export interface Work {
  /** The name or number that a student's copy asks for. */
  name?: string;
  replies: Record<number, unknown>;
  /** The steps whose answers have been set against a guess, which can then no longer change. */
  revealed: Record<number, boolean>;
}

/** Where work outlasts the page. */
export interface Shelf {
  load(lesson: Lesson): Work | undefined;
  store(lesson: Lesson, work: Work): void;
}

export class Replies {
  shelf: Shelf | undefined;
  private readonly works = new Map<string, Work>();

  name(lesson: Lesson): string {
    return String(this.work(lesson).name ?? "");
  }

  reply(lesson: Lesson, number: number): Reply | undefined {
    const guess = lesson.steps[number - 1]?.guess;
    return guess && readReply(guess, this.work(lesson).replies[number]);
  }

  isRevealed(lesson: Lesson, number: number): boolean {
    return this.work(lesson).revealed[number] === true && this.reply(lesson, number) !== undefined;
  }

  change(lesson: Lesson, edit: (work: Work) => unknown): void {
    edit(this.work(lesson));
    this.shelf?.store(lesson, this.work(lesson));
  }

  private work(lesson: Lesson): Work {
    const key = `${fingerprint(lesson)} ${lesson.student}`;
    const work = this.works.get(key) ?? this.shelf?.load(lesson) ?? { replies: {}, revealed: {} };
    this.works.set(key, work);
    return work;
  }
}

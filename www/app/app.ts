// Puts together the parts of an app that need no document.

import type { PageParams } from "../types.js";
import { Animator } from "./animator.js";
import { Controller } from "./controller.js";
import { type BuiltInLessons, LessonPlayer } from "./lesson-player.js";

export interface App {
  controller: Controller;
  animator: Animator;
  lessons: LessonPlayer;
}

/** Throws on a bad parameter. */
export function createApp(params: PageParams, builtIn: BuiltInLessons): App {
  const controller = new Controller(builtIn.first.steps.length);
  const animator = new Animator(controller);
  const lessons = new LessonPlayer(controller, animator, builtIn);
  lessons.openParams(params);
  return { controller, animator, lessons };
}

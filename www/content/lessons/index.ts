// The built-in lessons, by the names that links give them.

import type { BuiltInLessons } from "../../app/lesson-player.js";
import { FIRST } from "./first.js";
import { REAL } from "./real.js";
import { ROBUST } from "./robust.js";

export const LESSONS: BuiltInLessons = { first: FIRST, robust: ROBUST, real: REAL };

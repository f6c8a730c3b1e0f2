import type { LessonId } from "../../../../scene/lessons.ts";
import type { Lesson } from "./types.ts";
import { cut } from "./cut.ts";
import { echoes } from "./echoes.ts";
import { flea } from "./flea.ts";
import { modes } from "./modes.ts";
import { ringing } from "./ringing.ts";
import { shell } from "./shell.ts";
import { staircase } from "./staircase.ts";

export const LESSONS: Record<LessonId, Lesson> = { modes, ringing, cut, staircase, flea, echoes, shell };

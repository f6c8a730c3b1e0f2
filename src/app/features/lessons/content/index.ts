import type { LessonId } from "../../../../scene/lessons.ts";
import type { Lesson } from "./types.ts";
import { cut } from "./cut.ts";
import { echoes } from "./echoes.ts";
import { flea } from "./flea.ts";
import { modes } from "./modes.ts";
import { phases } from "./phases.ts";
import { ringing } from "./ringing.ts";
import { shell } from "./shell.ts";
import { staircase } from "./staircase.ts";

export const LESSONS: Record<LessonId, Lesson> = { modes, ringing, cut, staircase, flea, phases, echoes, shell };

import type { End, Side } from "../../potential/ends.ts";
import type { Closure } from "./closure.ts";
import { FREE } from "./free.ts";
import { horizon } from "./horizon.ts";
import { ray } from "./ray.ts";
import { wall } from "./wall.ts";

export function closureOf(end: End, side: Side): Closure {
  switch (end.kind) {
    case "free":
      return FREE;
    case "wall":
      return wall(end);
    case "exponential":
      return horizon(end, side);
    case "power":
      return ray(end, side);
  }
}

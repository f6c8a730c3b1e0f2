import type { End, Side } from "../../potential/ends.ts";
import type { Closure } from "./closure.ts";
import { distant } from "./distant.ts";
import { FREE } from "./free.ts";
import { horizon } from "./horizon.ts";
import { massive } from "./massive.ts";
import { ray } from "./ray.ts";
import { regular } from "./regular.ts";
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
      return end.mass ? massive(end, end.mass, side) : ray(end, side);
    case "regular":
      return regular(end, side);
    case "distant":
      return distant(end, side);
  }
}

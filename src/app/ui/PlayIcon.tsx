import type { ReactNode } from "react";

/** Shows what a press will do: pause while playing, else play. */
export function PlayIcon({ playing }: { playing: boolean }): ReactNode {
  return (
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <path d={playing ? "M2 1h3v10H2zM7 1h3v10H7z" : "M2.5 1 11 6l-8.5 5z"} />
    </svg>
  );
}

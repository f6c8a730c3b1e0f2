import type { ComponentProps, ReactNode } from "react";

/** Shows what a press will do: pause while playing, else play. */
export function PlayButton({ playing, ...button }: ComponentProps<"button"> & { playing: boolean }): ReactNode {
  return (
    <button type="button" className="button" aria-label={playing ? "Pause" : "Play"} {...button}>
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d={playing ? "M2 1h3v10H2zM7 1h3v10H7z" : "M2.5 1 11 6l-8.5 5z"} />
      </svg>
    </button>
  );
}

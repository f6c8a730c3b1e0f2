import type { ReactNode } from "react";

const EYE = "M2 10s3-5.5 8-5.5 8 5.5 8 5.5-3 5.5-8 5.5S2 10 2 10zm6 0a2 2 0 1 0 4 0 2 2 0 1 0-4 0";
const PATHS = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  link: "M8.5 11.5a3.5 3.5 0 0 0 5 0l3-3a3.5 3.5 0 0 0-5-5l-1 1m1 4a3.5 3.5 0 0 0-5 0l-3 3a3.5 3.5 0 0 0 5 5l1-1",
  more: "M3.5 5.5h13M3.5 10h13M3.5 14.5h13",
  help: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M7.7 8a2.3 2.3 0 1 1 3.4 2c-.7.4-1.1.9-1.1 1.6M10 14v.1",
  back: "M9 4.5 3.5 10 9 15.5M3.5 10h13",
  check: "m4 10.5 4 4 8-9",
  close: "m5.5 5.5 9 9m0-9-9 9",
  plus: "M10 4.5v11M4.5 10h11",
  down: "m5.5 8 4.5 4.5L14.5 8",
  eye: EYE,
  eyeShut: `${EYE}M4 17 16 3`,
  copy: "M7.5 7.5h9v9h-9zM4 12.5h-.5v-9h9V4",
  corners: "M3.5 7.5v-4h4m5 0h4v4m0 5v4h-4m-5 0h-4v-4",
  up: "m5.5 12.5 4.5-4.5 4.5 4.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return <Glyph path={PATHS[name]} />;
}

export function Glyph({ path }: { path: string }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

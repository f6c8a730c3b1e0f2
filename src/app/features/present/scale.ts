/** The room that each part of the page needs, in its own pixels, which are then magnified to fill the screen. */
const ROOM = { plots: 720, side: 280, tabs: 900, height: 450, heightWithTabs: 590 };

/** A projector washes thin lines out, even where there is no room to magnify them. */
export const LINE_WEIGHT = 1.3;

/** In twentieths, so that resizing a window seldom lays the plots out again. `sides` counts columns beside them. */
export function projectorScale(width: number, height: number, sides: number, tabs: boolean): number {
  const across = width / Math.max(ROOM.plots + sides * ROOM.side, tabs ? ROOM.tabs : 0);
  const down = height / (tabs ? ROOM.heightWithTabs : ROOM.height);
  return Math.max(1, Math.floor(20 * Math.min(across, down)) / 20);
}

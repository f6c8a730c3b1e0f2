/** What keys, a mouse and a finger do. Keys that have a name in the code are taken from there. */
import { TOOLS, type ToolEntry } from "../../state/tools.ts";
import { AREA_KEYS } from "../../plots/base/area.ts";
import { HELP_KEY, MODIFIER, PROJECTOR_KEY } from "../../ui/keys.ts";

export type Shortcut = [keys: string[], effect: string];

const PAGES = ["PgUp", "PgDn"];

export const SHORTCUTS: Record<string, Shortcut[]> = {
  Anywhere: [
    [[HELP_KEY], "This help"],
    [[`${MODIFIER}Z`], "Undo"],
    [[`${MODIFIER}Shift+Z`], "Redo"],
    [[PROJECTOR_KEY], "Projector mode"],
    [["Esc"], "Cancel a stroke, drop a tool"],
    [["Tab"], "Next control, handle or term"],
  ],
  "On a handle": [
    [["←", "→"], "Move it"],
    [["Shift"], "With an arrow: a longer step"],
    [["Home", "End"], "To the edge of the plot"],
    [["Esc"], "Put it back, while you drag it"],
  ],
  "On a plot": [
    [["Arrows"], "Pan"],
    [[AREA_KEYS.zoomIn, AREA_KEYS.zoomOut], "Zoom"],
    [[AREA_KEYS.fit], "Fit"],
    [PAGES, "Select a mode in the ω plane"],
  ],
  Tools: TOOLS.map(({ key, name }: ToolEntry): Shortcut => [[key], name]),
  "On a point of a curve": [
    [["Arrows"], "Move it"],
    [PAGES, "Choose another"],
    [["Enter", "Delete"], "Add one, or remove it"],
  ],
  "In a number, or the table": [
    [["↑", "↓"], "Step the value, or the row"],
    [["Enter"], "Apply it, or select the mode"],
  ],
};

export type Gesture = [aim: string, mouse: string, finger: string];

export const GESTURES: Gesture[] = [
  ["Move a cut or a layer", "Drag its handle", "Drag its handle"],
  ["Pan a plot", "Drag inside the axes", "Drag inside the axes"],
  ["Zoom a plot", "Turn the wheel", "Pinch"],
  ["Select a mode", "Click its dot or row", "Tap its dot or row"],
  ["Draw", "Choose a tool, then drag", "Tap Draw, then drag"],
  ["Cancel a stroke", "Press Esc", "Put down a second finger"],
  ["Edit a selected curve", "Drag a point, or the line to add one", "Drag a point, or the line to add one"],
  ["Explain a term or a symbol", "Rest on it", "Tap it"],
  ["Scroll the page", "Turn the wheel outside the axes", "Swipe outside the axes"],
];

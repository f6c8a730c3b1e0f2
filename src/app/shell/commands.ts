/** What the header offers besides undo and the link. */
import { openImport } from "../state/import.ts";
import { toggleLessons } from "../state/lessons.ts";
import { toggleProjector } from "../features/present/projector.ts";
import { openDialog, usePaperShown } from "../state/dialogs.ts";
import type { MenuItem } from "../ui/Menu.tsx";
import { PROJECTOR_KEY } from "../ui/keys.ts";

export const COMMANDS = {
  lessons: { title: "Lessons", description: "Seven short lessons that drive the plots", choose: toggleLessons },
  paper: {
    title: "The paper",
    description: "Its figures and tables, recomputed",
    choose: (): void => usePaperShown.replace(true),
  },
  open: { title: "Open", description: "A table of numbers, a scene file or a link", choose: openImport },
  export: {
    title: "Export",
    description: "Figures, tables of modes, or the scene as a file",
    choose: (): void => openDialog("export"),
  },
  saved: {
    title: "My scenes",
    description: "Name this scene, or go back to earlier work",
    choose: (): void => openDialog("saved"),
  },
  share: { title: "Share", description: "A QR code, or a frame to embed", choose: (): void => openDialog("share") },
  projector: {
    title: "Projector mode",
    description: `Large type and thick lines (${PROJECTOR_KEY})`,
    choose: toggleProjector,
  },
  help: { title: "Help", description: "Shortcuts, gestures and terms", choose: (): void => openDialog("help") },
} satisfies Record<string, MenuItem>;

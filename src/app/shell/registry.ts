import { type ComponentType, lazy } from "react";

export interface Tab {
  /** As in `view.tab`. Links rely on it. */
  id: string;
  label: string;
  /** The lower pane is taller for it. */
  hasPlots?: boolean;
  /** Loaded when first opened, and mounted only while open, so that a closed tab computes nothing. */
  Panel: ComponentType;
}

export const TABS: Tab[] = [
  {
    id: "modes",
    label: "Modes",
    Panel: lazy(async () => ({ default: (await import("../features/modes/ModesTab.tsx")).ModesTab })),
  },
  {
    id: "migration",
    label: "Migration",
    hasPlots: true,
    Panel: lazy(async () => ({ default: (await import("../features/migration/MigrationTab.tsx")).MigrationTab })),
  },
  {
    id: "ringdown",
    label: "Ringdown",
    hasPlots: true,
    Panel: lazy(async () => ({ default: (await import("../features/ringdown/RingdownTab.tsx")).RingdownTab })),
  },
  {
    id: "transmission",
    label: "Transmission",
    hasPlots: true,
    Panel: lazy(async () => ({
      default: (await import("../features/transmission/TransmissionTab.tsx")).TransmissionTab,
    })),
  },
  {
    id: "stability",
    label: "Stability",
    Panel: lazy(async () => ({ default: (await import("../features/stability/StabilityTab.tsx")).StabilityTab })),
  },
  {
    id: "method",
    label: "Method",
    hasPlots: true,
    Panel: lazy(async () => ({ default: (await import("../features/method/MethodTab.tsx")).MethodTab })),
  },
];

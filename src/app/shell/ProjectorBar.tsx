import { type ReactNode, useSyncExternalStore } from "react";
import { PROJECTOR_KEY } from "../ui/keys.ts";
import { Command } from "./Command.tsx";
import { PresetMenu } from "./PresetMenu.tsx";
import { UndoButtons } from "./UndoButtons.tsx";
import { COMMANDS } from "./commands.ts";
import { toggleProjector, usePanels } from "../features/present/projector.ts";
import { Button, IconButton } from "../ui/Button.tsx";

function onFullScreenChange(changed: () => void): () => void {
  document.addEventListener("fullscreenchange", changed);
  return (): void => document.removeEventListener("fullscreenchange", changed);
}

function FullScreen(): ReactNode {
  const full = useSyncExternalStore(onFullScreenChange, (): boolean => Boolean(document.fullscreenElement));
  if (!document.fullscreenEnabled) return null;
  // A browser that refuses leaves the window as it is, and the button unpressed.
  const toggle = (): void =>
    void (full ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch((): void => {});
  return <IconButton icon="corners" label="Full screen" title="Full screen" aria-pressed={full} onClick={toggle} />;
}

/** Stands in for the header in projector mode. */
export function ProjectorBar(): ReactNode {
  const { scene, tabs } = usePanels();
  return (
    <header className="header projector-bar">
      <h1>QNM Lab</h1>
      <PresetMenu />
      <div className="header-actions">
        <Command
          title="Scene"
          description="The background, the layers and their sliders"
          pressed={scene}
          choose={() => usePanels.setState({ scene: !scene })}
        />
        <Command
          title="Results"
          description="The table of modes and the other tabs"
          pressed={tabs}
          choose={() => usePanels.setState({ tabs: !tabs })}
        />
        <Command {...COMMANDS.lessons} />
        <Command {...COMMANDS.share} />
        <UndoButtons />
        <FullScreen />
        <Button
          icon="close"
          className="projector-exit"
          aria-label="Exit projector mode"
          aria-keyshortcuts={`Escape ${PROJECTOR_KEY}`}
          title={`Exit projector mode (Esc or ${PROJECTOR_KEY})`}
          onClick={toggleProjector}
        >
          Exit
        </Button>
      </div>
    </header>
  );
}

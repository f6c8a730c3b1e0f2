import "./header.css";
import type { ReactNode } from "react";
import { CopyLink } from "../features/share/CopyLink.tsx";
import { EmbedBar } from "./EmbedBar.tsx";
import { ProjectorBar } from "./ProjectorBar.tsx";
import { type Lab, useLab } from "../state/store.ts";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { useNarrow } from "../ui/useNarrow.ts";
import { IconButton } from "../ui/Button.tsx";
import { Command } from "./Command.tsx";
import { PresetMenu } from "./PresetMenu.tsx";
import { UndoButtons } from "./UndoButtons.tsx";
import { COMMANDS } from "./commands.ts";

const { lessons, paper, open, saved, share, projector, help } = COMMANDS;

/** On a narrow screen every command is in the menu. */
export function Header(): ReactNode {
  const narrow = useNarrow();
  const flags = useLab((lab: Lab) => lab.flags);
  if (flags.embed) return <EmbedBar />;
  if (flags.projector) return <ProjectorBar />;
  return (
    <header className="header">
      <h1>QNM Lab</h1>
      <PresetMenu />
      <div className="header-actions">
        {!narrow && [lessons, paper].map((item: MenuItem) => <Command key={item.title} {...item} />)}
        <UndoButtons />
        {!narrow && [open, COMMANDS.export].map((item: MenuItem) => <Command key={item.title} {...item} />)}
        <CopyLink />
        <Menu items={narrow ? Object.values(COMMANDS) : [saved, share, projector]}>
          <IconButton icon="more" label="More" title="More" />
        </Menu>
        {!narrow && <IconButton icon="help" label={help.title} title="Help (?)" onClick={help.choose} />}
      </div>
    </header>
  );
}

import "./header.css";
import type { ReactNode } from "react";
import { OpenButton } from "../import/OpenButton.tsx";
import { CopyLink } from "../link/CopyLink.tsx";
import { PaperButton } from "../paper/PaperButton.tsx";
import { PresetMenu } from "./PresetMenu.tsx";
import { UndoButtons } from "./UndoButtons.tsx";

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1>QNM Lab</h1>
      <PresetMenu />
      <div className="header-actions">
        <PaperButton />
        <UndoButtons />
        <OpenButton />
        <CopyLink />
      </div>
    </header>
  );
}

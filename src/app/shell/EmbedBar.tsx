import { type ReactNode, type SyntheticEvent, useEffect, useRef } from "react";
import { InputError } from "../../scene/errors.ts";
import { Glyph } from "../ui/Icon.tsx";
import { UndoButtons } from "./UndoButtons.tsx";
import { useSceneName } from "../state/name.ts";
import { presentLink } from "../state/link/address.ts";
import { type Lab, useLab } from "../state/store.ts";

const OUTWARD = "M8.5 4.5h-4v11h11v-4m-4-8h5v5m0-5L9.5 10.5";

/** A scene that has no link, damaged or drawn too large, falls back on the frame's own address. */
function labLink(): string {
  try {
    if (useLab.getState().hasScene) return presentLink({});
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return location.href.replace(/(?<=[#&])embed(=\w*)?(?=&|$)/, "");
}

/** The selected mode and the view may have changed since the last gesture. */
function refresh(event: SyntheticEvent<HTMLAnchorElement>): void {
  event.currentTarget.href = labLink();
}

/** Stands in for the header in an embed. */
export function EmbedBar(): ReactNode {
  const { name } = useSceneName();
  const settled = useLab((lab: Lab) => (lab.gesturing ? undefined : lab.scene));
  const link = useRef<HTMLAnchorElement>(null);
  useEffect((): void => {
    if (settled && link.current) link.current.href = labLink();
  }, [settled]);
  return (
    <header className="header embed-bar">
      <h1 title={name}>{name}</h1>
      <div className="header-actions">
        <UndoButtons />
        <a ref={link} href="./" target="_blank" rel="noopener" onPointerDown={refresh} onClick={refresh}>
          <span>Open in QNM Lab</span>
          <Glyph path={OUTWARD} />
        </a>
      </div>
    </header>
  );
}

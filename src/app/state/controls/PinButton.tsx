import type { ReactNode } from "react";
import { isStale } from "../result.ts";
import { type Lab, useLab } from "../store.ts";
import { Button } from "../../ui/Button.tsx";

function toggle(): void {
  const { pinned, result } = useLab.getState();
  useLab.setState({ pinned: pinned ? undefined : result });
}

export function PinButton(): ReactNode {
  const pinned = useLab((lab: Lab) => lab.pinned !== undefined);
  // Modes of an older scene must not become the reference; in a gesture the button would only flicker.
  const solved = useLab((lab: Lab) => lab.gesturing || !isStale(lab));
  const hint = "Keep these modes as a reference; the Modes table then gives each one’s shift";
  return (
    <Button className="pin-button" title={pinned ? undefined : hint} disabled={!pinned && !solved} onClick={toggle}>
      {pinned ? "Unpin" : "Pin"}
    </Button>
  );
}

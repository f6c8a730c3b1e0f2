/** Carries the projector and embed flags to the style sheets and the plots, and listens for the projector's keys. */
import "./present.css";
import { useLessons } from "../../state/lessons.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { setScale } from "../../ui/theme.ts";
import { isTyping, PROJECTOR_KEY } from "../../ui/keys.ts";
import { isProjecting, toggleProjector, usePanels } from "./projector.ts";
import { releaseLostDrags } from "./release.ts";
import { LINE_WEIGHT, projectorScale } from "./scale.ts";

function dress(): void {
  const lab = useLab.getState();
  const { scene, tabs } = usePanels.getState();
  const root = document.documentElement;
  const projecting = isProjecting(lab);
  if (lab.flags.embed || projecting) root.dataset.present = projecting ? "projector" : "embed";
  else delete root.dataset.present;
  root.toggleAttribute("data-scene", projecting && scene);
  root.toggleAttribute("data-tabs", projecting && tabs);
  const sides = Number(scene || useLessons.getState().open);
  const scale = projecting ? projectorScale(innerWidth, innerHeight, sides, tabs) : 1;
  root.toggleAttribute("data-magnified", scale > 1);
  setScale(scale, projecting ? LINE_WEIGHT : 1);
  // The bar keeps one size, so that its buttons stay under the pointer as panels come and go.
  root.style.setProperty("--bar-scale", String(projecting ? projectorScale(innerWidth, innerHeight, 1, true) : 1));
}

function follow(now: Lab, before: Lab): void {
  const wantsTabs = now.view.tab !== "modes";
  if (isProjecting(now) && !isProjecting(before)) usePanels.setState({ scene: false, tabs: wantsTabs });
  else if (wantsTabs && (now.view.tab !== before.view.tab || now.epoch !== before.epoch))
    usePanels.setState({ tabs: true });
  if (now.flags === before.flags) return;
  dress();
  if (isProjecting(before) && !isProjecting(now) && document.fullscreenElement) void document.exitFullscreen();
}

function onKeyDown(event: KeyboardEvent): void {
  const lab = useLab.getState();
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || lab.gesturing) return;
  if (isTyping(event)) return;
  // Escape first puts a drawing tool away.
  const leaves = event.key === "Escape" && isProjecting(lab) && lab.tool === "move";
  if (!leaves && event.key.toUpperCase() !== PROJECTOR_KEY) return;
  // Only after every other listener is it known whether a menu or a tooltip took the key.
  setTimeout((): void => {
    if (!event.defaultPrevented) toggleProjector();
  });
}

/** Before the address is read. */
export function connectPresentation(): void {
  useLab.subscribe(follow);
  usePanels.subscribe(dress);
  useLessons.subscribe(dress);
  addEventListener("resize", dress);
  addEventListener("keydown", onKeyDown, { capture: true });
  releaseLostDrags();
}

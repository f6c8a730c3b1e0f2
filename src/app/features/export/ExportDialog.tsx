import "./export.css";
import { Tabs } from "radix-ui";
import type { ComponentType, ReactNode } from "react";
import { closeDialog } from "../../state/dialogs.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { TabButton } from "../../ui/TabButton.tsx";
import { Modal } from "../../ui/Modal.tsx";
import { type Draft, useDrafts } from "../../state/formulas.ts";
import { CurvePane } from "./CurvePane.tsx";
import { FigurePane } from "./FigurePane.tsx";
import { ScenePane } from "./ScenePane.tsx";
import { TablePane } from "./TablePane.tsx";

const PANES: [string, ComponentType][] = [
  ["Figure", FigurePane],
  ["Table", TablePane],
  ["Curves", CurvePane],
  ["Scene", ScenePane],
];

export function ExportDialog(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const faulty = [...useDrafts().values()].some(({ fault }: Draft): boolean => fault !== undefined);
  return (
    <Modal title="Export" className="export" close={closeDialog}>
      {faulty && (
        <p className="danger" role="alert">
          A formula that you typed has an error. All that is exported here belongs to the last formula that worked.
        </p>
      )}
      {hasScene ? (
        <Tabs.Root defaultValue="Figure">
          <Tabs.List className="export-tabs" aria-label="What to export">
            {PANES.map(([name]: [string, ComponentType]) => (
              <TabButton key={name} value={name}>
                {name}
              </TabButton>
            ))}
          </Tabs.List>
          {PANES.map(([name, Pane]: [string, ComponentType]) => (
            <Tabs.Content key={name} className="export-pane" value={name} tabIndex={-1}>
              <Pane />
            </Tabs.Content>
          ))}
        </Tabs.Root>
      ) : (
        <p role="alert">There is no scene to export yet.</p>
      )}
    </Modal>
  );
}

import "./shell.css";
import { type ReactNode, useEffect } from "react";
import { Header } from "../header/Header.tsx";
import { Importer } from "../import/Importer.tsx";
import { connectMigration } from "../migration/connect.ts";
import { PaperPage } from "../paper/PaperPage.tsx";
import { ScenePanel } from "../panel/ScenePanel.tsx";
import { OmegaPlot } from "../plots/omega/OmegaPlot.tsx";
import { PotentialPlot } from "../plots/potential/PotentialPlot.tsx";
import { connectSolver } from "../solver/connect.ts";
import { type Lab, useLab } from "../store/store.ts";
import { Tabs } from "../tabs/Tabs.tsx";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { DamagedLink, Notices } from "./Notices.tsx";
import { OpenDialog } from "./OpenDialog.tsx";
import { Panes } from "./Panes.tsx";

function Workspace(): ReactNode {
  useEffect(() => connectSolver(), []);
  useEffect(() => connectMigration(), []);
  return (
    <Panes>
      <div className="cell cell-potential">
        <ErrorBoundary name="The plot of the potential">
          <PotentialPlot />
        </ErrorBoundary>
      </div>
      <div className="cell cell-omega">
        <ErrorBoundary name="The plot of the modes">
          <OmegaPlot />
        </ErrorBoundary>
      </div>
      <ScenePanel />
      <div className="cell cell-tabs">
        <Tabs />
      </div>
      <Notices />
    </Panes>
  );
}

export function App(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  return (
    <>
      <Header />
      {hasScene ? <Workspace /> : <DamagedLink />}
      <Importer />
      <OpenDialog />
      <PaperPage />
    </>
  );
}

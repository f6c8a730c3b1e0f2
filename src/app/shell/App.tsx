import "./shell.css";
import { Fragment, type ReactNode, Suspense, useEffect, lazy } from "react";
import { Toolbar, hintOf } from "../features/draw/Toolbar.tsx";
import { Drawing } from "../features/draw/drawing.ts";
import { Header } from "./Header.tsx";
import { Guide } from "../features/help/Guide.tsx";
import { Importer } from "../features/import/Importer.tsx";
import { SidePanel, useLessonNeedsTabs } from "./SidePanel.tsx";
import { connectMigration } from "../features/migration/connect.ts";
import { PaperPage } from "../features/paper/PaperPage.tsx";
import { OmegaPlot } from "../plots/omega/OmegaPlot.tsx";
import { PotentialPlot } from "../plots/potential/PotentialPlot.tsx";
import { connectSolver } from "../jobs/connect.ts";
import { type Lab, useLab } from "../state/store.ts";
import { wantsWkb } from "../state/wkb.ts";
import { Tabs } from "./Tabs.tsx";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { useFaults } from "../ui/faults.ts";
import { FaultNotice } from "./FaultNotice.tsx";
import { DamagedLink, Notices } from "./Notices.tsx";
import { OpenDialog, OpenTable } from "./OpenDialog.tsx";
import { Panes } from "./Panes.tsx";
import { DeepProgress } from "./DeepProgress.tsx";
import { SolveProgress } from "./SolveProgress.tsx";

const WaveLegend = lazy(async () => ({ default: (await import("../features/wave/WaveLegend.tsx")).WaveLegend }));
const Pseudospectrum = lazy(async () => ({
  default: (await import("../features/stability/Pseudospectrum.tsx")).Pseudospectrum,
}));
const WkbRunner = lazy(async () => ({ default: (await import("../features/method/wkb/runner.ts")).WkbRunner }));

function Workspace(): ReactNode {
  const embedded = useLab((lab: Lab) => lab.flags.embed);
  const taught = useLessonNeedsTabs();
  const attempt = useFaults((faults) => faults.attempt);
  const wkb = useLab(wantsWkb);
  useEffect(() => connectSolver(), []);
  useEffect(() => connectMigration(), []);
  return (
    <Panes>
      <Fragment key={attempt}>
        <div className="cell cell-potential">
          <ErrorBoundary name="The plot of the potential">
            <PotentialPlot Toolbar={Toolbar} hintOf={hintOf} Tools={Drawing} WaveLegend={WaveLegend} />
          </ErrorBoundary>
        </div>
        <div className="cell cell-omega">
          <ErrorBoundary name="The plot of the modes">
            <OmegaPlot Pseudospectrum={Pseudospectrum} />
            <Suspense>{wkb && <WkbRunner />}</Suspense>
          </ErrorBoundary>
          <SolveProgress />
          <DeepProgress />
        </div>
        <SidePanel />
        {(!embedded || taught) && (
          <div className="cell cell-tabs">
            <ErrorBoundary name="The lower pane">
              <Tabs />
            </ErrorBoundary>
          </div>
        )}
      </Fragment>
      <Notices />
    </Panes>
  );
}

export function App(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  return (
    <>
      <Guide />
      <ErrorBoundary name="The header">
        <Header />
      </ErrorBoundary>
      {hasScene ? <Workspace /> : <DamagedLink />}
      <Importer />
      <OpenTable />
      <OpenDialog />
      <PaperPage />
      <FaultNotice />
    </>
  );
}

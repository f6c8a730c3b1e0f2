import { type ReactNode, Suspense, lazy } from "react";
import { stageAt } from "../../scene/lessons.ts";
import { ScenePanel } from "../features/panel/ScenePanel.tsx";
import { type Lab, useLab } from "../state/store.ts";
import { useBackCloses } from "../ui/back.ts";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { useNarrow } from "../ui/useNarrow.ts";
import { type LessonsState, closeLessons, useLessons } from "../state/lessons.ts";
import { PointsEditor } from "../features/draw/PointsEditor.tsx";

const LessonPanel = lazy(async () => ({ default: (await import("../features/lessons/LessonPanel.tsx")).LessonPanel }));

/** An embed has no tabs, unless a step takes place in one. */
export function useLessonNeedsTabs(): boolean {
  return useLessons(({ place }: LessonsState) => !!place && stageAt(place).scene.view?.tab !== undefined);
}

/** The scene's controls, or in their place the lessons. */
export function SidePanel(): ReactNode {
  const open = useLessons((state: LessonsState) => state.open);
  const embedded = useLab((lab: Lab) => lab.flags.embed);
  const narrow = useNarrow();
  useBackCloses(open && narrow, closeLessons);
  if (!open) return embedded ? null : <ScenePanel PointsEditor={PointsEditor} />;
  return (
    <ErrorBoundary name="The lessons" dismiss={closeLessons}>
      <Suspense fallback={<div className="scene-panel" />}>
        <LessonPanel />
      </Suspense>
    </ErrorBoundary>
  );
}

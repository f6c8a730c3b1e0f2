import "./stability.css";
import { type ReactNode, useEffect } from "react";
import { useLab } from "../../state/store.ts";
import { offerTable } from "../../state/tables.ts";
import { Waiting } from "../../ui/Waiting.tsx";
import { CloudSection } from "./CloudSection.tsx";
import { ConditionTable } from "./ConditionTable.tsx";
import { Controls } from "./Controls.tsx";
import { WorstChange } from "./WorstChange.tsx";
import { showBracket } from "./bracket.ts";
import { followConditions, useConditions } from "./conditions.ts";
import { CONDITION_TABLE } from "./tables.ts";

export function StabilityTab(): ReactNode {
  useEffect(followConditions, []);
  useEffect(showBracket, []);
  useEffect(() => offerTable(CONDITION_TABLE), []);
  const { run, status, stale, problem, crashed } = useConditions();
  const refusal = useLab((lab) => lab.problem && "This scene was not solved, so it has no modes to move.");
  return (
    <div className="stability tab-body" aria-busy={status === "running" && !refusal} data-stale={stale}>
      <Controls />
      {run && !refusal ? (
        <div className="stability-results">
          <ConditionTable run={run} />
          <WorstChange run={run} />
          <CloudSection />
        </div>
      ) : (
        <Waiting problem={problem} crashed={crashed}>
          {refusal ?? "Weighing the modes…"}
        </Waiting>
      )}
    </div>
  );
}

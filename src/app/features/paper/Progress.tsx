import type { ReactNode } from "react";
import { useJob } from "../../jobs/useJob.ts";
import { spareCores } from "../../../worker/pool.ts";
import { METHODS_CREW } from "../../jobs/methods.ts";
import { Button } from "../../ui/Button.tsx";
import { allEntries, computeResults, rootOf, useResults } from "./results.ts";
import type { Entry } from "./rows.ts";

/** Runs the computation for as long as it is on the page, and says how far that has come. */
export function Progress(): ReactNode {
  const { problem, again } = useJob({ ...METHODS_CREW, workers: spareCores() }, computeResults);
  const results = useResults();
  const entries = allEntries(results.spectra);
  const done = entries.filter((entry: Entry): boolean => rootOf(entry, results) !== undefined).length;
  if (problem !== undefined) {
    return (
      <div className="paper-progress">
        <span role="alert">{problem}</span>
        <Button onClick={again}>Try again</Button>
      </div>
    );
  }
  return (
    <div className="paper-progress">
      <output>{done < entries.length ? "Computing" : `${done} values computed here`}</output>
      {done < entries.length && <progress aria-label="Values computed" value={done} max={entries.length} />}
    </div>
  );
}

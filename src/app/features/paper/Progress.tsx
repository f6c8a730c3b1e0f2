import { type ReactNode, useEffect, useState } from "react";
import { allEntries, computeResults, rootOf, useResults } from "./results.ts";
import type { Entry } from "./rows.ts";

/** Runs the computation for as long as it is on the page, and says how far that has come. */
export function Progress(): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return <Attempt key={attempt} retry={(): void => setAttempt(attempt + 1)} />;
}

function Attempt({ retry }: { retry: () => void }): ReactNode {
  useEffect(() => computeResults(), []);
  const results = useResults();
  const entries = allEntries(results.spectra);
  const done = entries.filter((entry: Entry): boolean => rootOf(entry, results) !== undefined).length;
  if (results.problem !== undefined) {
    return (
      <div className="paper-progress">
        <span role="alert">{results.problem}</span>
        <button type="button" className="button" onClick={retry}>
          Try again
        </button>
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

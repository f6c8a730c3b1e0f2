/** How far a worker's result is in step with what was asked. jobs/job.ts keeps it up. */
export interface JobStatus {
  /** A job that waits for its turn is running too. */
  status: "running" | "done" | "cancelled" | "failed";
  /** What is on show, if anything, belongs to older inputs. */
  stale: boolean;
  /** It has been out of date for long enough to notice. Dim by this, or a drag flickers. */
  lags: boolean;
  /** From 0 to 1, while work that tells of it is under way. */
  progress: number | undefined;
  /** Why the last work failed. */
  problem: string | undefined;
  /** The problem is no refusal of the input, so another try may succeed. */
  crashed: boolean;
}

export const UNANSWERED: JobStatus = {
  status: "running",
  stale: true,
  lags: false,
  progress: undefined,
  problem: undefined,
  crashed: false,
};

/** The discretisation of the solved scene: the paper's where that applies, and else the main solver's. */
import { useEffect, useMemo } from "react";
import type { Grid } from "../../../methods/options.ts";
import { InputError } from "../../../scene/errors.ts";
import type { Scene, Window } from "../../../scene/types.ts";
import type { BlockEdges } from "../../../spectrum/blocks/edges.ts";
import type { Exclusion, Mode, Spectrum } from "../../../spectrum/types.ts";
import { useJob } from "../../jobs/useJob.ts";
import { type Result, useLab } from "../../state/store.ts";
import { problemOf } from "../../ui/faults.ts";
import type { GridOverlay } from "../../state/types.ts";
import { type Methods, METHODS_CREW } from "../../jobs/methods.ts";
import type { Work } from "../../jobs/job.ts";
import type { MethodsApi } from "../../../worker/methods.worker.ts";
import { MOST_BLOCKS, type Pattern, blockPattern } from "./pattern.ts";

export type Picture = { scene: Scene; pattern: Pattern; blocks: number } & Omit<GridOverlay, "potential"> &
  (
    | { kind: "literal" }
    /** `too-large`: the paper's matrix applies, but not with this many points. */
    | { kind: "inapplicable" | "too-large"; why: string; ends: Pick<BlockEdges, "left" | "right"> }
  );

/** The part of the window that was solved. */
function trustedWindow({ window, excluded }: Spectrum): Window {
  const bottom = excluded.find(({ reason }: Exclusion): boolean => reason === "untrusted")?.im[1] ?? window.im[0];
  return { re: window.re, im: [Math.min(0, bottom), window.im[1]] };
}

async function draw(
  methods: Methods,
  { scene, spectrum }: Result,
  mode: Mode | undefined,
  grid: Grid,
  points: number,
): Promise<Picture> {
  const solversBlocks = async (kind: "inapplicable" | "too-large", why: string): Promise<Picture> => {
    const { edges, ...ends } = await methods.blockEdges(scene, trustedWindow(spectrum));
    const blocks = edges.length - 1;
    return { kind, why, ends, scene, blocks, edges, points: [], pattern: blockPattern(Math.min(blocks, MOST_BLOCKS)) };
  };
  const why = await methods.whyNot(scene, "literal");
  if (why) return solversBlocks("inapplicable", why);
  try {
    const omega = mode ?? { re: spectrum.window.re[1], im: spectrum.window.im[0] };
    const { points: nodes, blocks, ...pattern } = await methods.matrixPicture(scene, grid, points, omega);
    const places = nodes.map(({ x }): number => x);
    const edges = places.filter((_: number, row: number): boolean => pattern.rows[row] === "junction");
    return { kind: "literal", scene, pattern, blocks, points: places, edges };
  } catch (error) {
    if (error instanceof InputError) return solversBlocks("too-large", problemOf(error));
    throw error;
  }
}

/** Keeps the last picture while there is no `result`, and shows its grid on the potential plot if `isShown`. */
export function usePicture(
  result: Result | undefined,
  mode: Mode | undefined,
  grid: Grid,
  points: number,
  isShown: boolean,
): { picture?: Picture; problem?: string } {
  const work = useMemo((): Work<MethodsApi, Picture & GridOverlay> | undefined => {
    const { potential, epoch } = useLab.getState();
    if (!result || !isShown) return undefined;
    return async ({ call, show }) => {
      const picture = await call((methods) => draw(methods, result, mode, grid, points));
      if (useLab.getState().epoch === epoch) show({ ...picture, potential });
    };
  }, [result, mode, grid, points, isShown]);
  const { value: picture, problem } = useJob(METHODS_CREW, work, { keep: true });
  useEffect(() => {
    useLab.setState({ gridOverlay: isShown ? picture : undefined });
    return (): void => useLab.setState({ gridOverlay: undefined });
  }, [picture, isShown]);
  return { picture, problem };
}

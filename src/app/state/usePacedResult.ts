import { useEffect, useState } from "react";
import { type Lab, type Result, useLab } from "./store.ts";

/** During a gesture the table rests this long for each row, which keeps its share of the time the same at any length. */
const REST_MS_PER_ROW = 2.5;
/** And this long besides: nobody reads digits faster, and a short table would take the solver's time on every frame. */
const REST_MS = 60;

/** The store's result: at once between gestures, and during one at a pace that leaves the frames to the plots. */
export function usePacedResult(): Result | undefined {
  const [shown, setShown] = useState((): Result | undefined => useLab.getState().result);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest: Result | undefined;
    function show(): void {
      clearTimeout(timer);
      timer = undefined;
      const { result, gesturing } = useLab.getState();
      if (result === latest) return;
      latest = result;
      setShown(result);
      if (gesturing) timer = setTimeout(show, REST_MS + REST_MS_PER_ROW * (result?.ids.length ?? 0));
    }
    show();
    const unsubscribe = useLab.subscribe(({ gesturing }: Lab): void => {
      if (!gesturing || timer === undefined) show();
    });
    return (): void => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  return shown;
}

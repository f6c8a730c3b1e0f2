import { useLab, type Lab } from "./store.ts";

/** A hook like `useLab`, and a handle, for one entry of `Lab.parts`. */
export interface Part<State> {
  (): State;
  <Slice>(select: (state: State) => Slice): Slice;
  getState: () => State;
  /** Changes some fields. If they have these values already, nobody is told. */
  setState: (patch: Partial<State>) => void;
  replace: (state: State) => void;
  /** Hears only of changes to this part; `useLab.subscribe` hears of them too. */
  subscribe: (listener: (now: State, before: State) => void) => () => void;
}

/** Gives a feature a place in the store, without the store having to know its type or load its code. */
export function part<State>(name: string, initial: State): Part<State> {
  const of = ({ parts }: Lab): State => (name in parts ? (parts[name] as State) : initial);
  const getState = (): State => of(useLab.getState());
  const replace = (state: State): void => {
    if (state !== getState()) useLab.setState(({ parts }) => ({ parts: { ...parts, [name]: state } }));
  };
  const setState = (patch: Partial<State>): void => {
    const state = getState();
    if ((Object.keys(patch) as (keyof State)[]).some((key) => patch[key] !== state[key]))
      replace({ ...state, ...patch });
  };
  const subscribe: Part<State>["subscribe"] = (listener) => {
    // The store tells of a change twice if a listener makes it.
    let seen = getState();
    return useLab.subscribe(() => {
      const before = seen;
      seen = getState();
      if (seen !== before) listener(seen, before);
    });
  };
  const usePart = (select?: (state: State) => unknown): unknown =>
    useLab((lab) => (select ? select(of(lab)) : of(lab)));
  return Object.assign(usePart, { getState, setState, replace, subscribe }) as Part<State>;
}

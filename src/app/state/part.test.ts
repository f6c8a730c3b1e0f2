import { expect, test, vi } from "vitest";
import { part } from "./part.ts";
import { undoHistory, useLab } from "./store.ts";

test("a part tells of each of its own changes once, even one made by a listener, and is no undo step", () => {
  const [own, other] = [part("own", { a: 0, b: 0 }), part("other", false)];
  useLab.subscribe(({ view }) => view.mirror && own.setState({ a: 1 }));
  const heard = vi.fn();
  own.subscribe(heard);
  other.replace(true);
  own.setState({ b: 0 });
  useLab.getState().setView({ mirror: true });
  expect(heard.mock.calls).toEqual([
    [
      { a: 1, b: 0 },
      { a: 0, b: 0 },
    ],
  ]);
  expect([other.getState(), undoHistory().getState().pastStates]).toEqual([true, []]);
});

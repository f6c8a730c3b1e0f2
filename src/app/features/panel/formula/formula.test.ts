import { beforeEach, expect, test } from "vitest";
import { buildBackground } from "../../../../potential/backgrounds/index.ts";
import { presetScene } from "../../../../scene/presets.ts";
import type { BackgroundSpec, Layer } from "../../../../scene/types.ts";
import { useSolverStatus } from "../../../jobs/status.ts";
import { useLab } from "../../../state/store.ts";
import { useDrafts } from "../../../state/formulas.ts";
import { asMetric } from "./carry-over.ts";
import { type Place, applyDraft, endTyping, ownerAt, setParameter, setText } from "./drafts.ts";

const lab = () => useLab.getState();
const owner = (place: Place = "background") => ownerAt(lab().scene, place)!;
function typeIn(text: string, place: Place = "background") {
  setText(place, place === "background" ? "f" : "V", text);
  applyDraft(place);
}

beforeEach(() => lab().load(presetScene("reissner-nordstrom")));

test.each<BackgroundSpec>([
  { kind: "regge-wheeler", rh: 3, l: 4, s: 2 },
  { kind: "regge-wheeler", rh: 1, l: 0, s: 0 },
  { kind: "zerilli", rh: 0.7, l: 3 },
])("%j is the same potential as formulas", (spec) => {
  const [built, typed] = [buildBackground(spec), buildBackground(asMetric(spec)!)];
  for (const x of [-5, 0, 2, 30]) expect(typed.value(x) / built.value(x)).toBeCloseTo(1, 10);
});

test("a run of typing is one undo step, and a name that comes back has its old value", () => {
  typeIn("1 - 2M/r");
  expect(owner().params).toEqual({ M: 1, l: 2 });
  typeIn("1 - 2M/r + Q/r^2");
  expect(owner().params).toEqual({ M: 1, Q: 0.8, l: 2 });
  endTyping();
  lab().undo();
  expect(lab().scene).toEqual(presetScene("reissner-nordstrom"));
});

test("a new parameter starts at a value that leaves a horizon", () => {
  typeIn("1 - 2M/r - k r^2");
  expect(lab().potential.background.chart?.outer).toBeLessThan(Infinity);
});

test("a parameter can cure a refused formula", () => {
  typeIn("1 - 2M/r + 4Q^2/r^2");
  expect(useDrafts.getState().get(owner())?.fault?.reason).toMatch(/no horizon/);
  setParameter("background", "Q", 0.4);
  expect(lab().potential.background.chart?.inner).toBeCloseTo(1.6, 12);
  expect(useDrafts.getState().size).toBe(0);
});

test("wrong text follows its layer up the list and through a drag", () => {
  const layer: Layer = { kind: "formula", from: { x: 0 }, to: { x: 1 }, V: "x" };
  lab().edit({ ...lab().scene, layers: [{ ...layer }, layer] });
  typeIn("x +", 1);
  lab().edit({ ...lab().scene, layers: [layer] });
  lab().edit({ ...lab().scene, layers: [{ ...layer, to: { x: 2 } }] });
  expect(useDrafts.getState().get(owner(0))?.changes.V).toBe("x +");
});

test("a slider let go past an extremal value leaves no error, but a typed value does", () => {
  lab().beginGesture();
  setParameter("background", "Q", 0.9);
  setParameter("background", "Q", 1.1);
  expect(lab().fieldProblem?.reason).toMatch(/no horizon/);
  lab().endGesture();
  expect([owner().params?.Q, lab().fieldProblem]).toEqual([0.9, undefined]);
  setParameter("background", "Q", 1.1);
  expect(lab().fieldProblem?.reason).toMatch(/no horizon/);
});

test("the modes stay dimmed while a formula is refused, whatever the solver answers", () => {
  useSolverStatus.setState({ modesLag: false });
  typeIn("1 - 2M/r +");
  setParameter("background", "Q", 0.4);
  useSolverStatus.setState({ modesLag: false });
  expect(useSolverStatus.getState().modesLag).toBe(true);
  typeIn("1 - 2M/r");
  useSolverStatus.setState({ modesLag: false });
  expect(useSolverStatus.getState().modesLag).toBe(false);
});

test("pasted names find their parameters, and any name can be one", () => {
  typeIn(String.raw`1 - \frac{2Mr - Q^{2}}{r^2}`);
  expect(owner().params).toEqual({ M: 1, Q: 0.8, l: 2 });
  typeIn("1 - 2M/r + constructor __proto__ E^(-1/r)/r^2");
  expect(Object.keys(owner().params!)).toEqual(["M", "constructor", "__proto__", "l"]);
});

test("a pause before a bracket does not make an unknown function a factor", () => {
  typeIn("1 - 2M/r + erfi/r^2");
  typeIn("1 - 2M/r + erfi(1/r)/r^2");
  expect(useDrafts.getState().get(owner())?.fault?.reason).toMatch(/unknown function "erfi"/);
});

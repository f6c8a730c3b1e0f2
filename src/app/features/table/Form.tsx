import { type ReactNode, useEffect, useEffectEvent, useId, useState } from "react";
import { MAX_WKB_ORDER } from "../../../methods/wkb/options.ts";
import type { Variation } from "../../../observables/table/types.ts";
import type { InputError } from "../../../scene/errors.ts";
import { powerAt } from "../../../scene/handles.ts";
import { readList } from "../../../scene/lists.ts";
import type { Scene } from "../../../scene/types.ts";
import { part } from "../../state/part.ts";
import { parameterAt, parametersOf } from "../../state/sweep/parameters.ts";
import { type Unit, fromShown, nameIn, toShown } from "../../state/units.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { type Option, Select } from "../../ui/Select.tsx";
import { type Settings, candidates, changeSettings, suggestValues } from "./settings.ts";

/** In ms: typing that has paused for this long is read. */
const PAUSE = 600;
const OVERTONES = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20];
const DIGITS = [4, 5, 6, 8, 10, 20, 30];
const ORDERS = Array.from({ length: MAX_WKB_ORDER }, (_, k): Option<number> => [k + 1, `Order ${k + 1}`]);

/** A link may hold a choice that the menu does not offer. */
const withOwn = (offered: number[], own: number): number[] => [...new Set([...offered, own])].toSorted((a, b) => a - b);

/** How many lists hold text that cannot be read. The table on show is then that of other text. */
export const useUnread = part("unreadLists", 0);
const countUnread = (change: number): void => useUnread.replace(useUnread.getState() + change);

interface ListProps {
  label: string;
  /** In the page's unit. */
  values: number[];
  refusal: string | undefined;
  change: (values: number[]) => void;
}

function List({ label, values, refusal, change }: ListProps): ReactNode {
  const [text, setText] = useState(() => values.join(", "));
  const [problem, setProblem] = useState<string>();
  const id = useId();
  function read(): void {
    const list = readList(text);
    setProblem(typeof list === "string" ? list : undefined);
    if (typeof list !== "string" && String(list) !== String(values)) change(list);
  }
  const readNow = useEffectEvent(read);
  useEffect(() => {
    const timer = setTimeout(readNow, PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  useEffect(() => {
    if (problem === undefined) return undefined;
    countUnread(1);
    return () => countUnread(-1);
  }, [problem]);
  const fault = problem ?? refusal;
  return (
    <>
      <input
        className="input"
        type="text"
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        placeholder="0, 0.2, ..., 1"
        aria-label={label}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && id}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onBlur={read}
        onKeyDown={({ key }) => key === "Enter" && read()}
      />
      {fault && (
        <p className="field-problem" role="alert" id={id}>
          {fault[0].toUpperCase() + fault.slice(1)}.
        </p>
      )}
    </>
  );
}

interface Props {
  scene: Scene;
  vary: Variation[];
  settings: Settings;
  unit: Unit;
  refusal: InputError | undefined;
}

function Variations({ scene, vary, unit, refusal }: Props): ReactNode {
  const all = parametersOf(scene);
  const next = candidates(scene, vary).at(0);
  function nameOf(path: string): string {
    const { name = path, group } = parameterAt(scene, path) ?? {};
    const isShared = all.some((other) => other.name === name && other.group !== group);
    return nameIn(isShared ? `${name} (${group})` : name, powerAt(scene, path), unit);
  }
  return (
    <div className="table-lists">
      {vary.map(({ param, values }, k) => {
        const power = powerAt(scene, param);
        const replace = (variation: Variation): void => changeSettings({ vary: vary.with(k, variation) });
        const paths = [...new Set([...all.map(({ path }) => path), param])];
        return (
          <div className="table-list" key={`${k} ${param} ${power && unit.length}`}>
            <Select
              className="input"
              aria-label={`Varied number ${k + 1}`}
              options={paths.map((path) => [
                path,
                nameOf(path),
                path !== param && vary.some((each) => each.param === path),
              ])}
              value={param}
              choose={(path) => replace(suggestValues(scene, path))}
            />
            <List
              label={`Values of ${nameOf(param)}`}
              values={values.map((value) => toShown(value, power, unit))}
              refusal={refusal?.path === param ? refusal.reason : undefined}
              change={(shown) => replace({ param, values: shown.map((value) => fromShown(value, power, unit)) })}
            />
            <IconButton
              icon="close"
              label={`Do not vary ${nameOf(param)}`}
              onClick={() => changeSettings({ vary: vary.toSpliced(k, 1) })}
            />
          </div>
        );
      })}
      <div className="table-more">
        {next && (
          <Button
            className="quiet"
            icon="plus"
            onClick={() => changeSettings({ vary: [...vary, suggestValues(scene, next.path)] })}
          >
            {vary.length > 0 ? "Vary another number" : "Vary a number"}
          </Button>
        )}
        {vary.length > 0 && <span className="aside">Dots fill in a list: 0, 0.2, ..., 1</span>}
      </div>
    </div>
  );
}

export function Form(props: Props): ReactNode {
  const { overtones, digits, wkb, pade } = props.settings;
  return (
    <div className="table-form">
      <Variations {...props} />
      <div className="table-choices">
        <label>
          Overtones
          <Select
            className="input"
            options={withOwn(OVERTONES, overtones).map((count) => [
              count,
              count === 1 ? "n = 0" : `n = 0 to ${count - 1}`,
            ])}
            value={overtones}
            choose={(count) => changeSettings({ overtones: count })}
          />
        </label>
        <label>
          Digits
          <Select
            className="input"
            options={withOwn([0, ...DIGITS], digits).map((count) => [count, count === 0 ? "Trusted" : String(count)])}
            value={digits}
            choose={(count) => changeSettings({ digits: count })}
          />
        </label>
        <label>
          WKB
          <Select
            className="input"
            options={[[0, "None"], ...ORDERS]}
            value={wkb ?? 0}
            choose={(order) => changeSettings({ wkb: order || undefined })}
          />
        </label>
        {wkb !== undefined && (
          <label className="table-pade">
            <input type="checkbox" checked={pade} onChange={() => changeSettings({ pade: !pade })} />
            Padé
          </label>
        )}
      </div>
    </div>
  );
}

import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Sheet, headingText } from "../../../report/table/cells.ts";
import { StillChart } from "../../plots/chart/Chart.tsx";
import { type Option, Select } from "../../ui/Select.tsx";
import { onThemeChange, readTheme } from "../../ui/theme.ts";
import { Name } from "./Name.tsx";
import { type Direction, ONE_LINE, type Slice, chartOf, placeName } from "./plot.ts";
import { type Settings, changeSettings } from "./settings.ts";

const PARTS = [
  ["re", "Re ω"],
  ["im", "Im ω"],
] as const;

const optionOf = ({ id, heading }: Direction): Option<string> => [id, headingText(heading).replace("_", "")];

function Choices({
  slice: { directions, against, lines, fixed },
  at,
}: {
  slice: Slice;
  at: Settings["at"];
}): ReactNode {
  if (directions.length < 2) return null;
  const others = directions.filter((each) => each !== against);
  return (
    <div className="table-slice">
      <label>
        Against
        <Select
          className="input"
          options={directions.map(optionOf)}
          value={against.id}
          choose={(id) => changeSettings({ against: id })}
        />
      </label>
      <label>
        Lines
        <Select
          className="input"
          options={[...others.map(optionOf), [ONE_LINE, "One"]]}
          value={lines?.id ?? ONE_LINE}
          choose={(id) => changeSettings({ lines: id })}
        />
      </label>
      {fixed.map(([{ id, heading, values }, value]) => (
        <label key={id}>
          <span>
            <Name heading={heading} /> =
          </span>
          <Select
            className="input"
            options={values.map((each, k) => [k, String(each)])}
            value={values.indexOf(value)}
            choose={(k) => changeSettings({ at: { ...at, [id]: k } })}
          />
        </label>
      ))}
    </div>
  );
}

interface Props {
  sheet: Sheet;
  slice: Slice;
  settings: Settings;
  /** Why the plots cannot be exported yet. */
  unready: string | undefined;
}

export function Plots({ sheet, slice, settings, unready }: Props): ReactNode {
  const [theme, setTheme] = useState(readTheme);
  useEffect(() => onThemeChange(setTheme), []);
  const { against, lines, fixed } = slice;
  const charts = useMemo(() => PARTS.map(([part]) => chartOf(sheet, slice, part, theme.modes)), [sheet, slice, theme]);
  const caption = useMemo(() => {
    const places = fixed.map(([direction, value]) => placeName(direction, value));
    const caveats = sheet.table.complete ? [] : ["Some cells of the table have no mode."];
    return { unready, notes: places.length > 0 ? [places.join(", ")] : [], caveats };
  }, [fixed, sheet, unready]);
  return (
    <div className="table-plots">
      <Choices slice={slice} at={settings.at} />
      {PARTS.map(([part, name], k) => (
        <StillChart
          key={part}
          label={`${name} against ${headingText(against.heading)}`}
          data={charts[k]}
          print={{ name: `table-${part}`, label: `Table: ${name}` }}
          caption={caption}
        />
      ))}
      <p className="table-key">
        {lines?.values.map((value, k) => (
          <span key={value}>
            <i style={{ color: theme.modes[k % theme.modes.length] }} />
            <Name heading={lines.heading} /> = {value}
          </span>
        ))}
        {sheet.options.wkb !== undefined && (
          <span>
            <i data-dashed /> WKB
          </span>
        )}
      </p>
    </div>
  );
}

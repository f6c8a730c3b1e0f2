import { type ReactNode, useEffect, useState } from "react";
import { columnsCsv } from "../../../report/csv.ts";
import { type Fact, csvFile, jsonFile } from "../../../report/facts.ts";
import { watchPlots } from "../../plots/base/print.ts";
import type { Unready } from "../../state/current.ts";
import { type CurveOffer, type Curves, curvesOnPage } from "../../state/curves.ts";
import { presentOrigin } from "../../state/link/origin.ts";
import { useLab } from "../../state/store.ts";
import { LENGTH_SYMBOLS, type Unit, unitOf } from "../../state/units.ts";
import { fileName } from "../../ui/download.ts";
import { problemOf } from "../../ui/faults.ts";
import { same } from "../../ui/kept.ts";
import { Choice } from "./Choice.tsx";
import { type Text, TextFile } from "./TextFile.tsx";
import { POTENTIAL } from "./data/potential.ts";

type Format = "csv" | "json";

const FORMATS: [Format, string][] = [
  ["csv", "CSV"],
  ["json", "JSON"],
];
const WORKING: Unready = { unready: "Computing…" };

function unitsFact({ id, length }: Unit): Fact {
  if (id === "plain") return ["units", "Those of the scene, with c = 1."];
  const name = LENGTH_SYMBOLS[id];
  return ["units", `G = c = ${name} = 1; ${name} = ${length} in the scene's units.`];
}

function fileOf({ name }: CurveOffer, { columns, facts, warnings }: Curves, format: Format): Text {
  const origin = presentOrigin();
  const stated = [unitsFact(unitOf(useLab.getState())), ...facts];
  const file = fileName(origin, name, format);
  if (format === "csv")
    return { name: file, type: "text/csv", text: csvFile(origin, stated, warnings, columnsCsv(columns)) };
  const text = jsonFile(origin, { ...Object.fromEntries(stated), warnings, ...columns });
  return { name: file, type: "application/json", text };
}

/** Read again whenever what it is made of changes. */
function useCurves(offer: CurveOffer): Curves | Unready {
  const [made, setMade] = useState<{ offer: CurveOffer; curves: Curves | Unready }>();
  useEffect(() => {
    let seen: unknown[] = [];
    let wanted = new AbortController();
    const make = async (): Promise<void> => {
      const inputs = [...offer.inputs(), unitOf(useLab.getState())];
      if (same(inputs, seen)) return;
      wanted.abort();
      [seen, wanted] = [inputs, new AbortController()];
      const { signal } = wanted;
      setMade(undefined);
      try {
        const curves = await offer.read(signal);
        if (!signal.aborted) setMade({ offer, curves });
      } catch (error) {
        if (!signal.aborted) setMade({ offer, curves: { unready: problemOf(error) } });
      }
    };
    void make();
    const stop = watchPlots(() => void make());
    return (): void => {
      stop();
      wanted.abort();
    };
  }, [offer]);
  return made?.offer === offer ? made.curves : WORKING;
}

export function CurvePane(): ReactNode {
  const [offers, setOffers] = useState(() => [POTENTIAL, ...curvesOnPage()]);
  useEffect(
    () =>
      watchPlots(() => {
        const now = [POTENTIAL, ...curvesOnPage()];
        setOffers((before) => (same(now, before) ? before : now));
      }),
    [],
  );
  const [name, setName] = useState(POTENTIAL.name);
  const [format, setFormat] = useState<Format>("csv");
  const offer = offers.find((each) => each.name === name) ?? POTENTIAL;
  const curves = useCurves(offer);
  const options = offers.map((each): [string, string] => [each.name, each.label]);
  return (
    <>
      <div className="export-options">
        <Choice label="Curve" options={options} value={offer.name} choose={setName} />
        <Choice label="Format" options={FORMATS} value={format} choose={setFormat} />
        <p className="export-hint aside">
          What is on the page, in its units. Select a mode for its wave function, or open a tab for its curves.
        </p>
      </div>
      <TextFile file={"unready" in curves ? curves : fileOf(offer, curves, format)} />
    </>
  );
}

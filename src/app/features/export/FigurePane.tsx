import { type ChangeEvent, type ReactNode, useEffect, useState } from "react";
import { problemOf } from "../../ui/faults.ts";
import { type Subject, plotsOnPage, watchPlots } from "../../plots/base/print.ts";
import type { Unready } from "../../state/current.ts";
import { Choice } from "./Choice.tsx";
import { download, fileName } from "../../ui/download.ts";
import { Button } from "../../ui/Button.tsx";
import { pixelsOf, pngOf, svgUrl } from "./figure/png.ts";
import { PaperPress } from "./figure/press.ts";
import { type Sheet, printFigure } from "./figure/svg.ts";
import { SIZES } from "./figure/types.ts";
import { type Origin, presentOrigin } from "../../state/link/origin.ts";

type SizeName = keyof typeof SIZES;

interface Order {
  name: string;
  size: SizeName;
  titled: boolean;
}

type Proof = { sheet: Sheet; origin: Origin } | Unready;

/** In ms: the preview follows an animation no faster than this. */
const PACE = 250;
const SIZE_OPTIONS = (Object.keys(SIZES) as SizeName[]).map((size: SizeName): [SizeName, string] => [
  size,
  SIZES[size].label,
]);

async function proofOf({ name, size, titled }: Order): Promise<Proof> {
  try {
    const press = new PaperPress();
    const subject = plotsOnPage().find((each: Subject): boolean => each.name === name);
    if (!subject) return { unready: "This plot is no longer on the page." };
    const origin = presentOrigin();
    const sheet = await printFigure(subject.figure(press.theme), SIZES[size], origin, titled, press);
    return "unready" in sheet ? sheet : { sheet, origin };
  } catch (error) {
    return { unready: `The figure could not be drawn. ${problemOf(error)}` };
  }
}

/** Made again whenever a plot changes. */
function useProof(order: Order): { proof: Proof; order: Order } | undefined {
  const [made, setMade] = useState<{ proof: Proof; order: Order }>();
  useEffect((): (() => void) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wanted = true;
    const make = async (): Promise<void> => {
      timer = undefined;
      const proof = await proofOf(order);
      if (wanted) setMade({ proof, order });
    };
    const later = (): void => {
      timer ??= setTimeout((): void => void make(), PACE);
    };
    timer = setTimeout((): void => void make(), 0);
    const stop = watchPlots(later);
    return (): void => {
      wanted = false;
      clearTimeout(timer);
      stop();
    };
  }, [order]);
  return made;
}

/** The table's, if that is what lies beneath. */
function firstPlot(): string {
  return plotsOnPage().find(({ name }) => name.startsWith("table"))?.name ?? "omega";
}

export function FigurePane(): ReactNode {
  const [order, setOrder] = useState<Order>({ name: firstPlot(), size: "column", titled: false });
  const [problem, setProblem] = useState<string>();
  const made = useProof(order);
  const sheet = made && "sheet" in made.proof ? made.proof.sheet : undefined;
  const { dotsPerInch } = SIZES[made?.order.size ?? order.size];
  const pixels = sheet && pixelsOf(sheet, dotsPerInch);

  /** From the page as it is now, which the preview may be a moment behind. */
  async function save(format: "svg" | "png"): Promise<void> {
    const proof = await proofOf(order);
    if ("unready" in proof) return setProblem(proof.unready);
    try {
      const file =
        format === "svg"
          ? new Blob([proof.sheet.svg], { type: "image/svg+xml" })
          : await pngOf(proof.sheet, SIZES[order.size].dotsPerInch, proof.origin);
      download(fileName(proof.origin, order.name, format), file);
      setProblem(undefined);
    } catch (error) {
      setProblem(problemOf(error));
    }
  }

  return (
    <>
      <div className="export-options">
        <Choice
          label="Plot"
          options={plotsOnPage().map(({ name, label }: Subject): [string, string] => [name, label])}
          value={order.name}
          choose={(name: string) => setOrder({ ...order, name })}
        />
        <p className="export-hint aside">To export a tab’s charts, open that tab first.</p>
        <Choice
          label="Size"
          options={SIZE_OPTIONS}
          value={order.size}
          choose={(size: SizeName) => setOrder({ ...order, size })}
        />
        <label>
          <input
            type="checkbox"
            checked={order.titled}
            onChange={({ target }: ChangeEvent<HTMLInputElement>) => setOrder({ ...order, titled: target.checked })}
          />
          Print the title
        </label>
      </div>
      <div className="export-preview" aria-busy={made?.order !== order}>
        {sheet ? (
          <img src={svgUrl(sheet)} alt="Preview of the figure" />
        ) : (
          <p role="status">{made && "unready" in made.proof ? made.proof.unready : "Drawing…"}</p>
        )}
      </div>
      <div className="export-actions">
        {problem ? (
          <p className="export-problem" role="alert">
            {problem}
          </p>
        ) : (
          <p className="export-hint aside">
            {sheet &&
              pixels &&
              `${sheet.width} × ${Math.round(sheet.height)} mm; the PNG has ${pixels.width} × ${pixels.height} pixels, at ${dotsPerInch} dpi.`}
          </p>
        )}
        <Button disabled={!sheet} onClick={() => void save("png")}>
          Download PNG
        </Button>
        <Button className="primary" disabled={!sheet} onClick={() => void save("svg")}>
          Download SVG
        </Button>
      </div>
    </>
  );
}

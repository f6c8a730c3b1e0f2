/** The twin of the canvas painter. It keeps to SVG 1.1, which editors and converters all read. */
import { near } from "../../../plots/base/canvas.ts";
import type { Area, Pixel } from "../../../plots/base/frame.ts";
import type { Painter, Style, TextStyle } from "../../../plots/base/painter.ts";
import { type Attributes, element, escapeXml, short } from "./xml.ts";

export interface Ink {
  /** `#rrggbb`. */
  hex: string;
  alpha: number;
}

/** What only a browser can do. */
export interface Press {
  ink: (colour: string) => Ink;
  imageUrl: (image: ImageData) => string;
}

const ANCHORS = { left: undefined, center: "middle", right: "end" };
/** In em, from the middle of a line down to its baseline. Few programs know `dominant-baseline`. */
const BASELINE = 0.3;
/** In pixels: a mark this far outside the area may still reach into it. */
const REACH = 12;

function unlessOpaque(opacity: number): number | undefined {
  return opacity < 1 ? opacity : undefined;
}

export class SvgPainter implements Painter {
  private readonly parts: string[] = [];
  private readonly press: Press;
  private readonly area: Area;

  /** What lies wholly outside `area` is left out. */
  constructor(press: Press, area: Area) {
    this.press = press;
    this.area = area;
  }

  markup(): string {
    return this.parts.join("\n");
  }

  path(points: ArrayLike<number>, style: Style): void {
    let d = "";
    let last: Pixel | undefined;
    let down = false;
    for (let k = 0; k < points.length; k += 2) {
      const at = { x: short(near(points[k])), y: short(near(points[k + 1])) };
      if (Number.isNaN(at.x + at.y)) {
        [last, down] = [undefined, false];
        continue;
      }
      if (last?.x === at.x && last.y === at.y) continue;
      // A filled shape needs the whole of its outline.
      const drawn = last !== undefined && (style.fill !== undefined || (this.sides(last) & this.sides(at)) === 0);
      if (drawn && last) d += `${down ? "" : `M${last.x} ${last.y}`}L${at.x} ${at.y}`;
      [last, down] = [at, drawn];
    }
    if (d) this.parts.push(element("path", { d, ...this.paint(style) }));
  }

  circle(centre: Pixel, radius: number, style: Style): void {
    if (Number.isNaN(centre.x + centre.y) || this.sides(centre) !== 0) return;
    this.parts.push(element("circle", { cx: centre.x, cy: centre.y, r: radius, ...this.paint(style) }));
  }

  text(text: string, { x, y }: Pixel, { fill, size, align = "left", halo, opacity }: TextStyle): void {
    if (!Number.isFinite(x + y)) return;
    const place = { x, y: y + BASELINE * size, "font-size": size, "text-anchor": ANCHORS[align] };
    const styles: Style[] = halo ? [{ stroke: halo, width: size / 4 }, { fill }] : [{ fill }];
    for (const style of styles)
      this.parts.push(element("text", { ...place, ...this.paint({ ...style, opacity }) }, escapeXml(text)));
  }

  image(image: ImageData, { left, top, width, height }: Area, opacity: number): void {
    const place = { x: left, y: top, width, height, preserveAspectRatio: "none" };
    this.parts.push(element("image", { ...place, opacity, "xlink:href": this.press.imageUrl(image) }));
  }

  /** One bit for each edge that the pixel is beyond, as in Cohen and Sutherland's clipping. */
  private sides({ x, y }: Pixel): number {
    const { left, top, width, height } = this.area;
    const across = x < left - REACH ? 1 : x > left + width + REACH ? 2 : 0;
    return across | (y < top - REACH ? 4 : y > top + height + REACH ? 8 : 0);
  }

  private paint({ stroke, fill, width = 1, dash = [], opacity = 1 }: Style): Attributes {
    const inside = fill ? this.press.ink(fill) : undefined;
    const line = stroke ? this.press.ink(stroke) : undefined;
    return {
      fill: inside?.hex ?? "none",
      "fill-opacity": inside && unlessOpaque(inside.alpha * opacity),
      stroke: line?.hex,
      "stroke-opacity": line && unlessOpaque(line.alpha * opacity),
      "stroke-width": line && width,
      "stroke-dasharray": dash.join(" ") || undefined,
    };
  }
}

export interface PaperSize {
  label: string;
  /** In the layers' pixels, where a label is 13 high. */
  width: number;
  height: number;
  millimetres: number;
  dotsPerInch: number;
}

/** The columns are Physical Review's, with labels of 8.4 pt. A slide's are 16 pt. */
export const SIZES = {
  column: { label: "One column", width: 378, height: 315, millimetres: 86, dotsPerInch: 600 },
  page: { label: "Two columns", width: 783, height: 400, millimetres: 178, dotsPerInch: 600 },
  slide: { label: "Slide", width: 576, height: 324, millimetres: 254, dotsPerInch: 300 },
} satisfies Record<string, PaperSize>;

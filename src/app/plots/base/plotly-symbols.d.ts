/** Private to Plotly. e2e/handover.spec.ts checks that the canvas draws with these what Plotly does. */
declare module "plotly.js/src/components/drawing/symbol_defs.js" {
  const symbols: Record<string, { f: (radius: number, angle: number) => string }>;
  export default symbols;
}

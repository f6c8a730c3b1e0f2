/** The radial coordinate r of a background that has one, and its map to the tortoise coordinate x. */
export interface Chart {
  /** Equal keys mean equal maps. */
  key: string;
  /** The range of r. Neither end belongs to it. */
  inner: number;
  outer: number;
  /** The length on which the geometry varies near the inner end. */
  scale: number;
  /** What lies at the two ends, for messages. */
  names: [string, string];
  /** The areal radius of the event horizon, where the inner end is one. */
  horizon?: number;
  tortoise: (r: number) => number;
  radius: (x: number) => number;
}

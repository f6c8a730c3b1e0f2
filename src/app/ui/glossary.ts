/** The page's jargon in plain words, in the order in which a newcomer meets it. */

export interface Entry {
  name: string;
  /** Follows the name, as mathematics. */
  symbol?: string;
  /** Mathematics goes between dollar signs. */
  meaning: string;
}

export const GLOSSARY = {
  mode: {
    name: "Quasinormal mode",
    meaning:
      "One of the fading tones with which a disturbed black hole rings, as a struck bell does. It fades because its waves fall in or escape.",
  },
  potential: {
    name: "Potential",
    symbol: "V",
    meaning:
      "The hill that a wave meets near a black hole. Part of the wave crosses it and part bounces back, and its shape fixes every mode.",
  },
  tortoise: {
    name: "Tortoise coordinate",
    symbol: "x",
    meaning:
      "Position, measured so that waves move at speed 1. Around a black hole it is the radius $r$, stretched until the horizon lies infinitely far to the left.",
  },
  plane: {
    name: "The ω plane",
    meaning:
      "A chart of the frequencies $ω$, with a dot for each mode. Further right is a higher pitch, and further down fades faster.",
  },
  re: {
    name: "Real part",
    symbol: "Re ω",
    meaning: "The pitch of a mode: it swings to and fro once in a time $2π/Re ω$.",
  },
  im: {
    name: "Imaginary part",
    symbol: "Im ω",
    meaning:
      "How fast a mode fades: to 37% in a time $−1/Im ω$. The more negative, the faster. A mode with $Im ω > 0$ grows instead.",
  },
  overtone: {
    name: "Overtone number",
    symbol: "n",
    meaning:
      "How many ringing modes last longer than this one, inside the window or not: the longest has $n = 0$. Where that is not known there is a dash, and a letter tells the modes apart.",
  },
  bound: {
    name: "Error bound",
    meaning:
      "The true mode is no further than this from the computed one; 5e-15 means $5 × 10^{−15}$. Only the digits that it leaves standing are shown.",
  },
  multipole: {
    name: "Multipole",
    symbol: "l",
    meaning:
      "How finely the wave ripples around the black hole: 0 is the same in all directions, and gravitational waves begin at 2. More ripples make a higher hill.",
  },
  spin: {
    name: "Spin",
    symbol: "s",
    meaning:
      "The kind of wave: 0 for a scalar field, 1 for light, 2 for a gravitational wave. The black hole itself does not rotate.",
  },
  horizon: {
    name: "Horizon radius",
    symbol: "r_h",
    meaning: "The size of the black hole: nothing returns from inside it. A larger black hole rings lower and longer.",
  },
  cut: {
    name: "Cut",
    symbol: "r_c",
    meaning:
      "Where the background’s potential is chopped off: an outer cut sets it to zero beyond this place, an inner cut before it. The sharp edge reflects waves.",
  },
  uncut: {
    name: "Black hole alone, or uncut",
    meaning:
      "The background without any layer, for comparison. Its potential is the dashed curve and its modes are the hollow circles.",
  },
  strength: {
    name: "Shell strength",
    symbol: "λ",
    meaning: "A shell is a spike in the potential with no width. This is the area under the spike.",
  },
  reflectivity: {
    name: "Reflectivity",
    symbol: "R",
    meaning: "How much of a wave’s height the wall sends back: 1 is all of it, −1 all of it upside down, and 0 none.",
  },
  window: {
    name: "Window",
    meaning: "The rectangle of the $ω$ plane in which modes are sought. Zoom out or pan to look for others.",
  },
  count: {
    name: "The count",
    meaning:
      "A walk round the window’s edge tells how many modes lie inside. “4 of 4” says that each was then found; “there may be more” says that this could not be made sure.",
  },
  map: {
    name: "The map",
    meaning:
      "The shading behind the dots is log |det|, less its overall slope. The determinant is a number that is zero exactly at a mode, so each mode lies at the bottom of a dark pit.",
  },
  pseudospectrum: {
    name: "Pseudospectrum",
    symbol: "ε",
    meaning:
      "How large a change in $V$, within a range of $x$, it would take to make this $ω$ a mode. Where $ε$ is tiny, next to nothing can put a mode there. The contour marked −3 is $ε$ = 0.001.",
  },
  condition: {
    name: "Condition number",
    meaning:
      "How easily a mode is moved. A small change in $V$ within the range, nowhere larger than $ε$, shifts the mode by at most $ε$ times this number.",
  },
  damped: {
    name: "Purely damped mode",
    meaning: "A mode with $Re ω = 0$: it fades without swinging.",
  },
  collision: {
    name: "Collision",
    meaning:
      "As a number of the scene changes, two purely damped modes meet and leave as a ringing pair; or the reverse.",
  },
  overtaking: {
    name: "Overtaking",
    meaning: "As a number of the scene changes, another mode becomes the one that lasts longest.",
  },
  echo: {
    name: "Echo",
    meaning: "A late copy of the signal, which has bounced off a cut, a bump or a wall on its way to the observer.",
  },
  greybody: {
    name: "Greybody factor",
    symbol: "T",
    meaning:
      "The share of a wave’s energy that crosses the potential and falls in, at one frequency. A perfectly black body would swallow it all.",
  },
} satisfies Record<string, Entry>;

export type TermId = keyof typeof GLOSSARY;

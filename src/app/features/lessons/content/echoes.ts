import type { Lesson } from "./types.ts";

export const echoes: Lesson = {
  title: "Echoes",
  summary: "What if the horizon were a mirror?",
  steps: [
    {
      title: "A mirror for a horizon",
      setting:
        "A horizon swallows every wave. Suppose instead that a mirror stood just outside it, far to the left of the hill. The dots are then nowhere near the black hole’s own, the hollow one.",
      question: "Strike it with a pulse. What does the observer record?",
      choices: [
        { text: "A steady tone from the start", answer: "The long-lived tones need several bounces to show." },
        { text: "An ordinary ringdown, then silence", answer: "What fell inward is not lost now. It comes back." },
        { text: "An ordinary ringdown, then repeats", answer: "These are the echoes.", right: true },
      ],
      task: "Press Play in the Ringdown tab, and follow the wave that crosses the hill.",
      action: { kind: "play" },
      explanation: [
        "The first burst is exactly a black hole’s: it has not met the mirror. The part that crossed the hill then bounces between mirror and hill, and some escapes on each return.",
        "The round trip takes about 42 units of time. The echoes come a little further apart than that, since the wave lingers at the hill, and each is weaker than the last.",
      ],
    },
    {
      title: "Tones of the trap",
      setting:
        "Mirror and hill make a trap. Its low tones can hardly cross the hill, so their dots lie almost on the line $Im ω = 0$ and barely fade.",
      question: "Move the mirror about twice as far from the hill. What happens to the dots?",
      choices: [
        { text: "They spread apart", answer: "The echoes spread apart in time. The tones do the opposite." },
        { text: "They crowd together", answer: "A longer trap fits more tones.", right: true },
        { text: "They return to the hollow dot", answer: "However deep the mirror lies, the wave comes back." },
      ],
      task: "Drag the mirror left to $x = −20$, on the plot or here.",
      action: { kind: "change", path: "layers.0.at.x", name: "Wall position", label: "Mirror", symbol: "x_w", to: -20 },
      explanation: [
        "The window held 4 tones and now holds 8. The gap between them is about $2π$ divided by the time of a round trip: the row and the echoes are two views of one thing.",
        "This mirror is less than a billionth of $r_h$ outside the horizon, in radius. The $x$ axis stretches that sliver, as the waves’ travel time does.",
      ],
    },
    {
      title: "Dim the mirror",
      setting:
        "The number $R$ says how much of a wave the mirror returns: at $−1$ all of it, upside down; at 0 none, like a horizon.",
      question: "Dim the mirror. When is the row gone from this window?",
      choices: [
        { text: "As soon as it is imperfect", answer: "The tones fade sooner, but they are all still there." },
        { text: "When it returns half", answer: "At $R = −0.5$ the row has barely begun to sink." },
        { text: "Only when it returns almost nothing", answer: "Even 1% of the wave keeps the row.", right: true },
      ],
      task: "Bring $R$ slowly from $−1$ all the way to 0.",
      action: {
        kind: "change",
        path: "layers.0.reflectivity",
        name: "Reflectivity",
        label: "How much the mirror returns",
        symbol: "R",
        to: 0,
        exact: true,
      },
      explanation: [
        "At $R = −0.01$ the row still outlasts the black hole’s own tone. At 0 it is gone, with the echoes, and one filled dot sits in the hollow one.",
        "Cliff, staircase, flea and mirror tell one story: a faint reflection can rewrite the modes, yet changes the signal only faintly.",
      ],
    },
  ],
};

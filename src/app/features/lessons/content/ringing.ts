import type { Lesson } from "./types.ts";

export const ringing: Lesson = {
  title: "A black hole’s ringing",
  summary: "Strike it as you like: the tones are its own.",
  steps: [
    {
      title: "A ladder of tones",
      setting:
        "To a gravitational wave, a black hole is one smooth hill. The horizon lies endlessly far to the left, and we are to the right. Waves leak away on both sides, so the tones fade fast. Their dots form a ladder.",
      question: "Strike it with a pulse. Which tone rings on longest?",
      choices: [
        { text: "The top dot", answer: "The highest dot fades the slowest.", right: true },
        { text: "The bottom dot", answer: "Of those in view it has the lowest pitch, but is the first to fade." },
        { text: "All last equally long", answer: "The lower a dot lies, the sooner its tone is gone." },
      ],
      task: "Press Play in the Ringdown tab, and watch the wave to the end.",
      action: { kind: "play" },
      explanation: [
        "The top dot is the fundamental mode, $ω = 0.747 − 0.178i$. The rest are overtones, and even the first fades 3 times as fast.",
        "The dashed curve is the fundamental alone, and soon it is all you hear: even arches down a straight slope of the logarithmic chart. This is the ringdown. Only much later does a faint, toneless tail take over.",
      ],
    },
    {
      title: "Strike it differently",
      setting: "A bell can be struck with a soft mallet or a hard one. Here the mallet is the pulse.",
      question: "Make the pulse much narrower. What happens to the tones?",
      choices: [
        { text: "Their pitches rise", answer: "The first blip is sharper, but the later arches keep their spacing." },
        { text: "They fade faster", answer: "On the logarithmic chart the late slope stays as it was." },
        { text: "Only their loudness and timing change", answer: "Not one dot has moved.", right: true },
      ],
      task: "Narrow the pulse from 1.5 to 0.5, and watch both the dots and the signal.",
      action: {
        kind: "change",
        path: "view.ringdown.pulseWidth",
        name: "Width of the pulse",
        label: "Width of the pulse",
        symbol: "w",
        to: 0.5,
      },
      explanation: [
        "The strike decides how much of each tone you get. The pitch and the fading belong to the black hole alone.",
        "That is why a ringdown can tell us about a black hole even when we do not know what disturbed it.",
      ],
    },
    {
      title: "Weigh it by ear",
      setting: "A black hole’s size, the radius $r_h$ of its horizon, is proportional to its mass.",
      question: "Double the mass. How does it ring?",
      choices: [
        { text: "Higher and shorter", answer: "Waves take longer to cross a larger hill, so everything slows." },
        { text: "Lower and longer", answer: "Like a larger bell.", right: true },
        { text: "Lower, and just as long", answer: "The dots rise as well as moving left: the fading slows too." },
      ],
      task: "Raise $r_h$ from 1 to 2.",
      action: {
        kind: "change",
        path: "background.rh",
        name: "Horizon radius",
        label: "Size of the black hole",
        symbol: "r_h",
        to: 2,
      },
      explanation: [
        "Every dot slides halfway to $ω = 0$: half the pitch, for twice as long. The hill looks as before only because its axes are measured in $r_h$.",
        "So the pitch gives the mass. A black hole of 10 Suns that does not spin rings at 1.2 kHz, a note you could whistle.",
      ],
    },
  ],
};

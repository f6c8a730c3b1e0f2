import type { Lesson } from "./types.ts";

export const modes: Lesson = {
  title: "What is a quasinormal mode?",
  summary: "A trap that leaks rings like a bell, in tones that fade.",
  steps: [
    {
      title: "A trap that leaks",
      setting:
        "The potential plot shows what stands in a wave’s way: here a mirror, and a barrier that lets a little through. We release a pulse between them. An observer waits outside.",
      question: "What will the observer record?",
      choices: [
        {
          text: "One blip, then silence",
          answer: "Only part of the pulse gets out at a time. The rest bounces again.",
        },
        { text: "A tone that goes on for ever", answer: "That needs a sealed trap, and then nothing would get out." },
        { text: "A tone that fades", answer: "Each bounce lets out a share of what is left.", right: true },
      ],
      task: "Press Play in the Ringdown tab, and watch the wave to the end.",
      action: { kind: "play" },
      explanation: [
        "A sealed trap rings for ever at its own pitches, its normal modes. A leaky one has tones that fade: quasinormal modes.",
        "Each dot in the $ω$ plane is one such tone. Once the pulse has passed, the signal is these tones added up.",
      ],
    },
    {
      title: "Across is pitch",
      setting:
        "A dot’s place is its frequency $ω$, a pair of numbers. The first, $Re ω$, runs across and is the pitch. The lowest tone is selected, and its shape is drawn in the trap.",
      question: "Make the trap twice as long. Where do the dots go?",
      choices: [
        { text: "Left, to lower pitches", answer: "As with a longer organ pipe.", right: true },
        { text: "Right, to higher pitches", answer: "A longer trap fits longer waves, and those swing more slowly." },
        { text: "Nowhere", answer: "The tones belong to the trap, so they change when it does." },
      ],
      task: "Drag the mirror left to $x = −3$, on the plot or here.",
      action: { kind: "change", path: "layers.0.at.x", name: "Wall position", label: "Mirror", symbol: "x_w", to: -3 },
      explanation: [
        "About half a wave of the lowest tone fits in the trap, two halves of the next, and so on. Doubling the length nearly halves every pitch: the lowest falls from 0.88 to 0.48.",
      ],
    },
    {
      title: "Down is fading",
      setting:
        "The second number, $Im ω$, runs downward and says how fast the tone fades. A dot on the line $Im ω = 0$ would ring for ever.",
      question: "Lower the barrier. Where do the dots go?",
      choices: [
        { text: "Up: they ring for longer", answer: "A lower barrier holds the wave less well, not better." },
        { text: "Down: they fade sooner", answer: "More leaks out at each bounce.", right: true },
        { text: "Only sideways", answer: "The pitches do shift, but the fading changes far more, in proportion." },
      ],
      task: "Lower the barrier from 5 to 1.",
      action: {
        kind: "change",
        path: "layers.1.height",
        name: "Barrier height",
        label: "Height of the barrier",
        symbol: "V_0",
        to: 1,
      },
      explanation: [
        "The lowest tone now fades about 6 times as fast. Its size falls as $e^{−t/τ}$, where the lifetime $τ$ is $1/|Im ω|$.",
        "Nothing here has friction. The tone fades only because the wave leaves, and a black hole’s fades for the same reason.",
      ],
    },
  ],
};

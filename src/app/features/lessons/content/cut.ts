import type { Change, Lesson } from "./types.ts";

const MOVE: Omit<Change, "to"> = {
  kind: "change",
  path: "layers.0.at.r",
  name: "Cut radius",
  label: "Where the tail is cut",
  symbol: "r_c",
};

export const cut: Lesson = {
  title: "Cutting the tail",
  summary: "Remove less and less, and the tones still do not come back.",
  credit: "After Shen et al., arXiv:2203.14320",
  steps: [
    {
      title: "Cut less",
      setting:
        "The black hole’s hill trails off in a long tail. We have cut it off at the radius $r_c$, leaving a cliff. Filled dots are the tones with the cut; hollow ones, those of the whole black hole.",
      question: "Move the cut far out, so that little is lost. What do the filled dots do?",
      choices: [
        { text: "Settle on the hollow ones", answer: "It seems they should. Yet the hollow dots stay empty." },
        { text: "Stay where they are", answer: "They move a long way, and new ones arrive." },
        { text: "Crowd into a row", answer: "And the row looks nothing like the ladder.", right: true },
      ],
      task: "Drag the cut out to $r_c = 20$, on the plot or here.",
      action: { ...MOVE, to: 20 },
      explanation: [
        "At $r_c = 20$ the cliff is only 2% of the hill’s height. But any sudden change reflects a little of a wave, so hill and cliff make a long, leaky trap.",
        "The row is that trap’s tones. Several outlast the black hole’s own fundamental.",
      ],
    },
    {
      title: "The row measures the trap",
      setting: "If the row belongs to a trap between hill and cliff, it should behave like the tones of a pipe.",
      question: "Move the cut twice as far. What happens to the gaps between the dots?",
      choices: [
        { text: "They roughly halve", answer: "Twice the length fits twice as many tones.", right: true },
        { text: "They double", answer: "That would be a shorter trap." },
        { text: "They stay the same", answer: "Count the dots: there are about twice as many." },
      ],
      task: "Drag the cut from 15 out to 30.",
      action: { ...MOVE, to: 30 },
      explanation: [
        "Neighbouring pitches differ by roughly $π/L$, where $L$ is the distance in $x$ from hilltop to cliff. That has grown from 16 to 32, and the average gap has shrunk from 0.16 to 0.09.",
        "The row has also risen, since a wave in a longer trap meets the leaky ends less often.",
      ],
    },
    {
      title: "Would anyone hear it?",
      setting:
        "With the cut at 30, no dot is where the black hole’s were. The pulse and the observer are near the hill.",
      question: "How does the signal compare with the whole black hole’s?",
      choices: [
        { text: "Different from the start", answer: "No wave has been to the cliff yet, so none can know of it." },
        {
          text: "The same at first, then different",
          answer: "They part at the line marked “first echo”.",
          right: true,
        },
        { text: "The same throughout", answer: "Nearly, on the plain chart. The logarithmic one shows them part." },
      ],
      task: "Press Play in the Ringdown tab. The broad grey curve is the whole black hole.",
      action: { kind: "play" },
      explanation: [
        "Until a wave has run to the cliff and back, the observer hears the ordinary ringdown, at a tone that is no longer among the dots.",
        "The new modes describe what comes after. Modes can change completely while the early signal does not change at all.",
      ],
    },
  ],
};

import type { Change, Lesson } from "./types.ts";

const REFINE: Change = {
  kind: "change",
  path: "layers.0.steps",
  name: "Steps",
  label: "Number of steps",
  symbol: "N",
  to: 100,
  scale: "whole",
};

export const staircase: Lesson = {
  title: "A staircase that rings wrong",
  summary: "Fine steps look just like the hill, but have other tones.",
  credit: "After Nollert, arXiv:gr-qc/9602032",
  steps: [
    {
      title: "Finer and finer",
      setting:
        "Computers often replace a curve by small steps. Here the black hole’s hill is built of 12. Filled dots are the staircase’s tones; hollow ones, the smooth hill’s.",
      question: "With 100 steps it will look almost smooth. Which hollow dots get a filled one?",
      choices: [
        { text: "All of them", answer: "The shape comes right, but the lower hollow dots stay empty." },
        { text: "Only the top one", answer: "The longest-lived tone is the sturdiest.", right: true },
        { text: "None", answer: "Look at the top one: it is hit almost exactly." },
      ],
      task: "Raise the number of steps to 100.",
      action: REFINE,
      explanation: [
        "The top tone, the fundamental, is now right to 0.1%. In place of the overtones below it lies a long row that the smooth hill does not have.",
        "Every edge reflects a little, and a fast-fading tone is very sensitive to that. More steps push the row down only slowly: with 400 it is still in this window.",
      ],
    },
    {
      title: "What gets through",
      setting:
        "Now send in a steady wave of one pitch. The Transmission tab shows what share gets over the hill: almost none at low pitch, almost all at high. With 8 steps the curve is visibly off.",
      question: "With 100 steps the overtones are still wrong. And this curve?",
      choices: [
        { text: "It stays wrong too", answer: "It closes in on the smooth hill’s until you cannot tell them apart." },
        { text: "It grows a spike for each dot", answer: "Only a dot very near the top line makes a sharp spike." },
        { text: "It comes right", answer: "Steady waves hardly notice the edges.", right: true },
      ],
      task: "Raise the number of steps to 100, and watch the Transmission tab.",
      action: REFINE,
      explanation: [
        "At every pitch shown, the share is now within 0.1 of a percentage point of the smooth hill’s.",
        "A steady wave is about as strong far out as near the hill, so a tiny edge has a tiny effect. A fading tone is far stronger at a distance, where its earlier, louder part has got to. That magnifies distant edges.",
      ],
    },
    {
      title: "Wrong tones, right sound",
      setting: "This staircase has 48 steps. Of all its dots, only one lies on the smooth hill’s ladder.",
      question: "Strike it with a pulse. How far is the signal from the smooth hill’s?",
      choices: [
        { text: "Under 1% of its peak", answer: "The two curves lie on each other.", right: true },
        { text: "About 10%", answer: "It takes a staircase of only 8 steps to be that far off." },
        { text: "Quite different", answer: "The dots are quite different. What they add up to is not." },
      ],
      task: "Press Play in the Ringdown tab. The broad grey curve is the smooth hill.",
      action: { kind: "play" },
      explanation: [
        "The signals differ by at most 0.2% of the peak.",
        "So the staircase rings wrong only in its list of tones. Two very different lists can go with nearly the same sound, and a moved dot need not mean anything that a detector would notice.",
      ],
    },
  ],
};

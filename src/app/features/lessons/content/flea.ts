import type { Lesson } from "./types.ts";

export const flea: Lesson = {
  title: "The distant flea",
  summary: "A bump too small to see moves every tone.",
  credit: "After Cheung et al., arXiv:2111.05415",
  steps: [
    {
      title: "Send it away",
      setting:
        "At the handle sits a flea: a bump 6,000 times lower than the black hole’s hill, seen only in a magnified, dotted outline. The top dot, the fundamental tone, still sits in the hollow one that marks its place with no flea.",
      question: "Move the flea far from the black hole. What happens to its effect on that dot?",
      choices: [
        { text: "It dies away", answer: "Most effects do fade with distance. This one grows." },
        { text: "It stays tiny", answer: "At first the top dot hardly stirs. Then it spirals away." },
        { text: "It becomes huge", answer: "Even the fundamental leaves its place.", right: true },
      ],
      task: "Drag the flea out to $x = 30$, on the plot or here.",
      action: { kind: "change", path: "layers.0.at.x", name: "Bump position", label: "Flea", symbol: "x_b", to: 30 },
      explanation: [
        "What a fading tone sent out earlier was louder, and is now farther away. So the wave grows with distance, and even a faint reflection from far out can rival what is left at the hill.",
        "While it is small, the fundamental’s shift doubles for about every 2 units of distance. At 30, the longest-lived tone has a pitch of 0.28 instead of 0.75.",
      ],
    },
    {
      title: "Shrink it",
      setting: "The flea is at $x = 30$, and a row of new tones lies above the black hole’s own.",
      question: "Make it 10,000 times smaller still. What happens to the row?",
      choices: [
        {
          text: "It sinks about twice as deep",
          answer: "A vast change in the flea, a modest one in the row.",
          right: true,
        },
        { text: "It sinks 10,000 times as deep", answer: "It has not even left the window." },
        { text: "It does not move", answer: "It does sink, and uncovers the fundamental as it goes." },
      ],
      task: "Shrink the flea’s height from $10^{−4}$ to $10^{−8}$.",
      action: {
        kind: "change",
        path: "layers.0.height",
        name: "Bump height",
        label: "Height of the flea",
        symbol: "ε",
        to: 1e-8,
        scale: "log",
      },
      explanation: [
        "Each factor of ten lowers the row by about the same small step, from $Im ω = −0.14$ to $−0.29$ in all. The fundamental is back in its place; the first overtone is not.",
        "Distance wins in the end. At $x = 60$, even this flea would put the row on top again.",
      ],
    },
    {
      title: "Is the ringdown spoilt?",
      setting:
        "The larger flea is back, and no dot is in its place. Real black holes have gas and stars around them, so this could matter to astronomers.",
      question: "Strike the black hole. How much does the flea change the signal?",
      choices: [
        { text: "It rings at the new, lower pitch", answer: "The loud part rings at the old pitch, as with no flea." },
        { text: "Faintly, and only late", answer: "You need the logarithmic chart to see it.", right: true },
        { text: "Not at all", answer: "Look at the logarithmic chart, after the line marked “first echo”." },
      ],
      task: "Press Play in the Ringdown tab. The broad grey curve is the black hole with no flea.",
      action: { kind: "play" },
      explanation: [
        "Nothing changes until a wave has been to the flea and back. Even then the change is under 0.03% of the signal’s peak.",
        "A tiny cause has a tiny effect on the signal after all. It is the list of modes that is fragile.",
      ],
    },
  ],
};

import type { Lesson } from "./types.ts";

const DISTANCE = {
  kind: "change",
  path: "layers.0.at.x",
  name: "Bump position",
  label: "Bump",
  symbol: "x_b",
} as const;

export const phases: Lesson = {
  title: "A map of fragility",
  summary: "From a bump a millionth as high to the phase diagram.",
  credit: "After Cheung et al., arXiv:2111.05415",
  steps: [
    {
      title: "A millionth as high",
      setting:
        "At the handle is a bump a millionth as high as the black hole’s hill. It moves the fundamental tone, the top dot, by about two millionths. The charts below follow that one dot.",
      question: "Move the bump outwards. What path does the dot take?",
      choices: [
        { text: "Back to its old place", answer: "It leaves that place, and ever faster." },
        { text: "Straight away from it", answer: "It does move away, but it circles as it goes." },
        { text: "A widening spiral", answer: "The right chart shows it, magnified.", right: true },
      ],
      task: "Drag the bump out to $x = 32$, and watch the two charts.",
      action: { ...DISTANCE, to: 32 },
      explanation: [
        "The bump sends back a faint echo. Each half wavelength of distance turns the echo’s timing, and the dot, about once round. And since the wave grows with distance, so does the echo.",
        "On the left chart each step up is a factor of ten, so steady doubling is a straight line. By $x = 32$ the shift has grown about 2,000 times.",
      ],
    },
    {
      title: "Every bump at once",
      setting:
        "Each point of the map below is one bump: its distance across, its height up. The darker the colour, the farther the longest-lived tone is from the black hole’s own. The ring is the bump on show.",
      question: "Raise this bump. How high must it be before quite another tone lives longest?",
      choices: [
        { text: "As high as the hill", answer: "Far less will do." },
        { text: "Under a fiftieth of the hill", answer: "It happens where the ring meets a line.", right: true },
        { text: "No height will do", answer: "Watch a row of dots rise from below." },
      ],
      task: "Raise the bump to $10^{−2}$, and watch the ring climb the map.",
      action: {
        kind: "change",
        path: "layers.0.height",
        name: "Bump height",
        label: "Height of the bump",
        symbol: "ε",
        to: 0.01,
        scale: "log",
      },
      explanation: [
        "Waves trapped between the hill and the bump have tones of their own, which last longer as the bump grows. At a line on the map, one overtakes the fundamental: by the end the top dot’s pitch is 0.25 instead of 0.75.",
        "Such a map is called a phase diagram, like the one that tells ice from water.",
      ],
    },
    {
      title: "Read the diagram",
      setting: "The bump is near again, and 6,000 times lower than the hill. It lies in the pale part of the map.",
      question: "Is a bump this low safe at every distance?",
      choices: [
        { text: "Yes: only height matters", answer: "Then the edge of the dark part would be level. It slopes." },
        { text: "No: far enough, it wins", answer: "The edge slopes down, so every height meets it.", right: true },
        { text: "No: it must come closer", answer: "The near side is the pale one." },
      ],
      task: "Drag the bump out to $x = 40$. Then click a diamond on the map.",
      action: { ...DISTANCE, to: 40 },
      explanation: [
        "Every 4.3 units farther out, a bump about 5 times lower does as much. Beyond the edge, the lead passes from tone to tone at each line.",
        "At a diamond two dots merge into one: an exceptional point. There the tones are at their most fragile.",
      ],
    },
  ],
};

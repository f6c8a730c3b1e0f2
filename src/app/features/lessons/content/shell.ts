import type { Change, Lesson } from "./types.ts";

const WEIGH: Omit<Change, "to"> = {
  kind: "change",
  path: "background.params.m",
  name: "Parameter m",
  label: "The shell’s mass",
  symbol: "m",
};

export const shell: Lesson = {
  title: "A shell of matter",
  summary: "For graduate students: from a shell’s mass to the jump in V, and the migration that follows.",
  credit: "After Barausse, Cardoso and Pani, arXiv:1404.7149",
  steps: [
    {
      title: "From mass to a jump",
      setting:
        "Schwarzschild of mass $M = 1$ is glued at $r = a = 20$ to Schwarzschild of mass $M + m$. The wave is axial, with $l = 2$. The metric on the shell is continuous; its radial derivative need not be.",
      question: "Give the shell some mass. What does $V$ do at $r = a$?",
      choices: [
        { text: "It stays smooth", answer: "$V$ holds the mass inside $r$, and a second derivative of the radius." },
        { text: "It jumps", answer: "It does, but that is the lesser part: see the arrow." },
        { text: "It jumps, and gains a delta function", answer: "The arrow is the delta function.", right: true },
      ],
      task: "Raise $m$ from 0 to 0.05.",
      action: { ...WEIGH, to: 0.05 },
      explanation: [
        "On each side $V = A (6/r^2 − 6M(r)/r^3)$, with $A$ continuous, so $V$ steps down by $6Am/a^3$, here 3.4e-5.",
        "Israel’s condition makes $dr/dx$ jump in proportion to the surface density $σ$. That puts a delta function in $V$, of strength $4πσ√A ≈ m/a^2$, here 1.2e-4. It reflects little, yet a row of new modes now lies above the first overtone.",
      ],
    },
    {
      title: "The migration",
      setting:
        "Peak and shell bound a cavity of length $L$ in $x$. A mode grows as $e^{|Im ω| x}$ on its way out, which magnifies the shell’s faint reflection.",
      question: "Move the shell twice as far, which makes it four times fainter. What does the row do?",
      choices: [
        { text: "It sinks out of sight", answer: "The reflection falls as a power, but is magnified exponentially." },
        { text: "It rises and crowds", answer: "The longer cavity wins.", right: true },
        { text: "It stays where it is", answer: "Its spacing belongs to the cavity, which has doubled." },
      ],
      task: "Drag the shell from 20 out to 40, on the plot or here.",
      action: {
        ...WEIGH,
        path: "background.params.a",
        name: "Parameter a",
        label: "The shell’s radius",
        symbol: "a",
        to: 40,
      },
      explanation: [
        "A round trip must restore the wave. With a product $ρ$ of the two reflections, $ρ e^{2iωL} = 1$: the modes are about $π/L$ apart, at a depth of ln$(1/|ρ|)/2L$.",
        "The row has risen to the fundamental, whose damping it has changed by 8%.",
      ],
    },
    {
      title: "Only a logarithm",
      setting: "The shell is at $a = 40$, and weighs a twentieth of the black hole.",
      question: "Make it a hundred times lighter. How much deeper does the row lie?",
      choices: [
        { text: "A hundred times", answer: "The depth holds only the logarithm of the reflection." },
        { text: "Ten times", answer: "Less than that: no power of $m$ enters." },
        { text: "Less than twice", answer: "Each factor of ten costs the same small step.", right: true },
      ],
      task: "Lower $m$ from 0.05 to 0.0005.",
      action: { ...WEIGH, to: 0.0005, scale: "log" },
      explanation: [
        "The row sinks by about ln$(100)/2L$, which is 0.05. The fundamental is back within 0.1% of Schwarzschild’s.",
        "But the row is still far above the first overtone. A discontinuity in the metric, however slight, takes over the spectrum below a depth that grows only as its logarithm.",
      ],
    },
  ],
};

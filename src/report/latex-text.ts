/** Any text as ASCII that plain pdflatex sets, with no package. */
import { oneLine } from "./words.ts";

function pairs(characters: string, commands: string, write: (command: string) => string): [string, string][] {
  return commands.split(" ").map((command, k) => [characters[k], write(command)]);
}

const inMaths = (name: string): string => `$\\${name}$`;
const inText = (name: string): string => `\\${name}{}`;

const COMMANDS: Map<string, string> = new Map([
  ...pairs("#$%&_{}", "# $ % & _ { }", (sign) => `\\${sign}`),
  ...pairs("\\^~<>|`", "backslash asciicircum asciitilde less greater bar asciigrave", (name) => inText(`text${name}`)),
  ...pairs("ßæÆœŒøØłŁıȷ§¶†‡£©…", "ss ae AE oe OE o O l L i j S P dag ddag pounds copyright dots", inText),
  ...pairs(
    "αβγδεϵζηθϑικλμνξπϖρϱσςτυφϕχψωΓΔ∆ΘΛΞΠΣΥΦΨΩ",
    "alpha beta gamma delta epsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho varrho " +
      "sigma varsigma tau upsilon phi phi chi psi omega Gamma Delta Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
    inMaths,
  ),
  ...pairs(
    "≤≥⩽⩾≈≠∼≃≅≡≪≫∝∈⊂⊥∥",
    "le ge le ge approx ne sim simeq cong equiv ll gg propto in subset perp parallel",
    inMaths,
  ),
  ...pairs(
    "±∓×÷·⋅∗⋆★•∘⊙☉⊕⊗∩∪",
    "pm mp times div cdot cdot ast star star bullet circ odot odot oplus otimes cap cup",
    inMaths,
  ),
  ...pairs(
    "ℓħℏ∞√∂∇∫∑∏ℜℑ∅∀∃¬⟨⟩",
    "ell hbar hbar infty surd partial nabla int sum prod Re Im emptyset forall exists neg langle rangle",
    inMaths,
  ),
  ...pairs("→←↔↑↓⇒⇔↦", "to leftarrow leftrightarrow uparrow downarrow Rightarrow Leftrightarrow mapsto", inMaths),
  ...pairs("ΑΒΕΖΗΙΚΜΝΟΡΤΧοđĐ", "A B E Z H I K M N O P T X o d D", String),
  ...pairs('"“”„«»‘’‚‐‑–—⁄∕¡¿', "'' `` '' ,, `` '' ` ' , - - -- --- / / !` ?`", String),
  ...pairs("′″°", "\\prime \\prime\\prime \\circ", (script) => `$^{${script}}$`),
  ["≲", "$\\mathrel{\\mathop{<}\\limits_{\\sim}}$"],
  ["≳", "$\\mathrel{\\mathop{>}\\limits_{\\sim}}$"],
  ["−", "$-$"],
]);

/** Combining marks. The ogonek is missing from LaTeX's default fonts. */
const ACCENTS: Map<string, string> = new Map(
  pairs(
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327",
    "` ' ^ ~ = u . \" r H v d c",
    String,
  ),
);
const SUPERSCRIPT = /[²³¹ʰ-ʸˡ-ˣᴬ-ᵡ⁰-ⁿ]/;
const SUBSCRIPT = /[ᵢ-ᵪ₀-ₜⱼ]/;

/** XeLaTeX and LuaLaTeX take it from the document's font; pdflatex has none, and sets a question mark. */
function byCode(character: string): string {
  return `\\ifdefined\\Umathchar\\symbol{${character.codePointAt(0)}}\\else?\\fi{}`;
}

function spelt(character: string): string {
  const known = COMMANDS.get(character);
  if (known !== undefined) return known;
  if (/[ -~]/.test(character)) return character;
  if (/\p{Z}/u.test(character)) return " ";
  if (/[\p{Cf}\p{Cs}\p{Variation_Selector}\u0300-\u036F]/u.test(character)) return "";
  const parts = Array.from(character.normalize("NFKD"));
  const [base, mark] = parts;
  const isKnown = (part: string): boolean => COMMANDS.has(part) || /[\u0300-\u036F]|[ -~]/.test(part);
  if (!parts.every(isKnown)) return byCode(character);
  // A stroke through a sign negates it, and must not be dropped as an accent may.
  if (mark === "\u0338") return `$\\not${/[<>]/.test(base) ? base : spelt(base).replaceAll("$", "")}$`;
  if (/[a-z]/i.test(base) && ACCENTS.has(mark)) return `\\${ACCENTS.get(mark)}{${base === "i" ? "\\i" : base}}`;
  const plain = parts.map(spelt).join("");
  const script = SUPERSCRIPT.test(character) ? "^" : SUBSCRIPT.test(character) ? "_" : undefined;
  return script ? `$${script}{${plain.replaceAll("$", "")}}$` : plain;
}

/** Any text, to be typeset as it reads. */
export function escapeLatex(text: string): string {
  const signed = oneLine(text).replaceAll(/(?<= )-(?=\d)/g, "−");
  return Array.from(signed.normalize("NFC"), spelt).join("");
}

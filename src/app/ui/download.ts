/** In ms. A browser that asks where to save reads the file only afterwards. */
const KEPT = 120_000;

export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout((): void => URL.revokeObjectURL(href), KEPT);
}

const LONGEST_STEM = 48;

/** Letters, digits and hyphens alone, which every file system and LaTeX take. */
export function fileName({ title }: { title: string }, subject: string, extension: string): string {
  const plain = title.normalize("NFKD").replaceAll(/\p{M}/gu, "").toLowerCase();
  const stem = (plain.match(/[a-z\d]+/g) ?? ["qnm-lab"]).join("-").slice(0, LONGEST_STEM).replace(/-$/, "");
  return `${stem}-${subject}.${extension}`;
}

/** In ms. A browser that asks where to save reads the file only afterwards. */
const KEPT = 120_000;

export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout((): void => URL.revokeObjectURL(href), KEPT);
}

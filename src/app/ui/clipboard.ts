export type CopyOutcome = "copied" | "blocked";

export async function copyText(text: string): Promise<CopyOutcome> {
  try {
    await navigator.clipboard.writeText(text);
    return "copied";
  } catch {
    // Denied, or absent as on a page served over plain HTTP.
    return "blocked";
  }
}

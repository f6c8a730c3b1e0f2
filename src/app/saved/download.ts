/** Hands text to the browser as a JSON file. */
export function downloadJson(name: string, text: string): void {
  const link = document.createElement("a");
  link.download = `${
    name
      .replaceAll(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 60)
      .replaceAll(/^-|-$/g, "") || "scene"
  }.json`;
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  link.click();
  // Safari reads the blob only after the click has returned.
  setTimeout((): void => URL.revokeObjectURL(link.href), 60_000);
}

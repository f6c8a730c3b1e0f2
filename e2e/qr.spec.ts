import jsQR from "jsqr";
import { expect, test } from "./support/fixtures.ts";
import { cut, expectAccessible, share } from "./support/present.ts";
import { button, sceneLink, visit } from "./support/shell.ts";

test.use({ journey: true });

/** What a scanner reads from the pixels on the screen. It does not try light on dark. */
async function scan(page, code) {
  const png = (await code.screenshot()).toString("base64");
  const { bytes, width, height } = await page.evaluate(async (text) => {
    const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(text)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { bytes: new Uint8Array(data).toBase64(), width: image.width, height: image.height };
  }, png);
  const pixels = new Uint8ClampedArray(Buffer.from(bytes, "base64"));
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

/** A scene whose link is long: its digits do not compress. */
function ragged(count) {
  const points = Array.from({ length: count }, (_, k) => [k / count, Math.sin(k * k) ** 2]);
  return {
    version: 1,
    background: { kind: "flat" },
    layers: [{ kind: "curve", points, join: "linear", hidden: true }],
  };
}

test("the QR code holds the present link without the projector's flag, in the dark too", async ({ page, baseURL }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "./#preset=outer-cut&projector=1");
  await cut(page).press("PageUp");
  await expect(cut(page)).not.toHaveAttribute("aria-valuenow", "2");
  const link = `${baseURL}#preset=outer-cut&rc=${await cut(page).getAttribute("aria-valuenow")}`;
  await button(page, "Share").click();
  const code = page.getByRole("img", { name: "QR code" });
  expect(await scan(page, code)).toBe(link);
  await expect(page.getByRole("note")).toContainText("no phone can reach it");
  await expectAccessible(page);

  await button(page, "Show it large").click();
  const large = page.getByRole("dialog", { name: "Scan" }).getByRole("img");
  expect((await large.boundingBox()).height).toBeGreaterThan(600);
  await expect(large).toBeInViewport({ ratio: 1 });
  expect(await scan(page, large)).toBe(link);
  await page.keyboard.press("Escape");
  await expect(button(page, "Show it large")).toBeFocused();
});

test("a long link still scans when large, and one too long says so", async ({ page }) => {
  await visit(page, sceneLink(ragged(100)));
  const dialog = await share(page);
  const link = await dialog.locator(".share-link").textContent();
  expect(link.length).toBeGreaterThan(1500);
  await button(page, "Show it large").click();
  expect(await scan(page, page.getByRole("dialog", { name: "Scan" }).getByRole("img"))).toBe(link);
  await button(page, "Back").click();
  await button(page, "Close").click();

  await visit(page, sceneLink(ragged(300)));
  await share(page);
  await expect(dialog.getByRole("alert")).toContainText("too long for a QR code");
  await expect(dialog.getByRole("img")).toHaveCount(0);
  await expect(button(page, "Copy HTML")).toBeEnabled();
});

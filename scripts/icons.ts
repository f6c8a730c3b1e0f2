/** Makes the PNG icons that installing needs from public/icon.svg. */
import { readFileSync } from "node:fs";
import { launchBrowser } from "../e2e/support/browser.ts";

const browser = await launchBrowser();
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync("public/icon.svg", "utf8")}`,
  );
  await page.screenshot({ path: `public/icon-${size}.png`, omitBackground: true });
}
await browser.close();

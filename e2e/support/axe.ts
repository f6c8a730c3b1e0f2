import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

/** A scan that compiles axe once a page, and opens no second page to gather its results. */
export async function axeOn(page: Page, within: string = "html"): Promise<AxeBuilder> {
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  // Its types are those of another version of Playwright.
  return new AxeBuilder({ page: page as never, axeSource })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .include(within);
}

/** Each element that breaks a rule, with that rule. */
export async function violations(scan: AxeBuilder, graveOnly: boolean = false): Promise<string[]> {
  return (await scan.analyze()).violations
    .filter(({ impact }) => !graveOnly || impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

export async function axeFaults(page: Page): Promise<string[]> {
  // Putting axe into the page anew takes longer than running it.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `axe ${id}: ${target}`));
}

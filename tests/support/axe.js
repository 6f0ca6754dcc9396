// Checks a page's accessibility with axe.

import assert from "node:assert/strict";
import axe from "axe-core";

/** Fails on any fault in the part of the page that `selector` names. Give `rules` to check only those. */
export async function assertAccessible(page, selector, rules) {
  if (!(await page.evaluate("Boolean(window.axe)"))) await page.evaluate(axe.source);
  const options = { resultTypes: ["violations"], runOnly: rules };
  const violations = await page.evaluate(async (...given) => (await axe.run(...given)).violations, selector, options);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

// One look at the page, for `npm run check`.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { finished, ink, until, usePages } from "../support/page.js";

describe("smoke", () => {
  const open = usePages("chrome");

  test("a run finishes on its curve, and a worker measures the exponent", async () => {
    const page = await open("#n=5000&samples=3&seed=1&speed=max");
    assert.equal((await finished(page)).vertices, 15_000);
    const { dots, line } = await ink(page);
    assert.ok(dots > 500 && line > 400, `${dots} ${line}`);
    await page.click("[value=exponent]");
    await until(page, "/^[1-9]/.test(document.querySelector('.sweep').innerText)");
  });
});

// The reader of real networks in a browser: fetched on demand, in a worker, without one, and offline.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { compareNetworks, measureNetwork } from "netchurn";
import { root } from "../../scripts/lib/shell.js";
import { usePages } from "../support/page.js";

const LINK = "#n=10&samples=1&picture=none";
const tree = (size) =>
  Array.from({ length: size }, (_, v) => `v${v + 1} v${Math.floor(v / (1 + (v % 97)))}\n`).join("");
const [EARLY, LATE] = [tree(1000), tree(2000)];

async function checkFunctions(page) {
  const found = await page.evaluate(
    async (early, late) => [
      await netchurn.measureNetwork(new TextEncoder().encode(late)),
      await netchurn.compareNetworks(early, late),
      await netchurn.measureNetwork("a b\nb c\nd").catch((error) => error.message),
    ],
    EARLY,
    LATE,
  );
  assert.deepEqual(found, [measureNetwork(LATE), compareNetworks(EARLY, LATE), "line 3: this link has no target"]);
}

describe("the reader", () => {
  const open = usePages();

  test("is fetched when first needed, and reads off the page's thread", async () => {
    const page = await open(LINK, {
      prepare: (page) => page.evaluateOnNewDocument("delete Blob.prototype.arrayBuffer"),
    });
    const fetched = `performance.getEntriesByType("resource").filter(({ name }) => /reader\\.\\w+\\.wasm/.test(name)).length`;
    assert.equal(await page.evaluate(fetched), 0);
    await checkFunctions(page);
    assert.equal(await page.evaluate(fetched), 1);
  });

  test("does without workers", async () => {
    await checkFunctions(await open(LINK, { prepare: (page) => page.evaluateOnNewDocument("delete window.Worker") }));
  });

  test("hands a worker the bytes where it may not read a Blob, as in WebKit's offline file", async () => {
    const forbid = () => {
      const denial = "FileReaderSync.prototype.readAsArrayBuffer = () => { throw new DOMException(''); };";
      window.Blob = class extends Blob {
        constructor(parts, options) {
          super(options?.type === "text/javascript" ? [denial, ...parts] : parts, options);
        }
      };
      const { postMessage } = Worker.prototype;
      window.ordersWithBytes = 0;
      Worker.prototype.postMessage = function (order, transfer) {
        if (order.job?.files?.[0].data instanceof Uint8Array) window.ordersWithBytes++;
        postMessage.call(this, order, transfer);
      };
    };
    const page = await open(LINK, { prepare: (page) => page.evaluateOnNewDocument(forbid) });
    await checkFunctions(page);
    assert.equal(await page.evaluate("ordersWithBytes"), 3);
  });

  test("is inside the offline file", async () => {
    await checkFunctions(await open(LINK, { url: pathToFileURL(join(root, "dist", "netchurn.html")).href }));
  });
});

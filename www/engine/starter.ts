// Loads the page's engine. That of the hosted page comes as a starter and a patch, which scripts/lib/starter.js makes.

import type { Binary } from "./instance.js";
import { compile, type Download, loadModule, unpackModule } from "./modules.js";
import { patched } from "./patch.js";

/** Written by the build: whether this bundle holds its modules. */
declare const ONE_FILE: boolean;

interface Loading {
  /** It can run the first screen, and traps on anything else. */
  starter?: Promise<Binary>;
  whole: Promise<Binary>;
}

/** The imports are dynamic so that each bundle gets only the files that it uses. */
export async function loadEngine(wantsStarter: boolean): Promise<Loading> {
  return ONE_FILE
    ? { whole: compile(unpackModule((await import("@build/engine/engine.wasm")).default)) }
    : loadInTwoParts(
        (await import(/* webpackMode: "eager" */ "@build/engine/engine_starter.wasm")).default,
        (await import(/* webpackMode: "eager" */ "@build/engine/engine_patch.wasm")).default,
        wantsStarter,
      );
}

/** A starter that is wanted has the line to itself, and is compiled as it arrives. */
function loadInTwoParts(starterUrl: string, patchUrl: string, wantsStarter: boolean): Loading {
  // This download began with the HTML.
  const { netchurnDownload: download = fetch(starterUrl) } = window as { netchurnDownload?: Download };
  // This fails where a host sends the wrong content type. Any other fault is met again below, and named there.
  const streamed = download
    .then((response) => (wantsStarter && response ? WebAssembly.compileStreaming(response.clone()) : undefined))
    .catch(() => undefined);
  const first = loadModule(starterUrl, "its engine", download);
  const loadPatch = () => loadModule(patchUrl, "its engine");
  const both = Promise.all([first, wantsStarter ? first.then(loadPatch) : loadPatch()]);
  return {
    starter: wantsStarter ? first.then(async (bytes) => compile(bytes, await streamed)) : undefined,
    whole: both.then(([bytes, patch]) => compile(patched(bytes, patch))),
  };
}

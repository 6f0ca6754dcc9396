// Writes the TypeScript that follows from the engine's description of its settings.

import { join } from "node:path";
import { root } from "./shell.js";

/** @typedef {import("../../build/engine/bindings.js").Schema["params" | "display"][number]} Entry */

/** Inside www/, so that its types are part of the package's. */
export const SETTINGS_FILE = join(root, "www", "engine", "settings.generated.ts");

/** @param {import("../../build/engine/bindings.js").Schema} schema */
export function settingsSource({ params, display, defaults }) {
  /** @type {(entries: Entry[], typed: (type: string) => string) => string} */
  const fields = (entries, typed) =>
    entries
      .map((entry) => {
        const note = `${entry.meaning}: ${entry.values}. Default: ${entry.default}.`;
        return `  /** ${note} */\n  ${entry.name}${typed(entry.typescript)};`;
      })
      .join("\n");
  /** @param {Entry["role"][]} roles */
  const named = (...roles) => [...params, ...display].filter(({ role }) => roles.includes(role));
  const texts = Object.fromEntries(defaults);
  const sceneDefaults = named("Rule", "Size", "Display").map(({ name, typescript }) => {
    const isLiteral = typescript === "number" || typescript === "boolean";
    return `  ${name}: ${isLiteral ? texts[name] : JSON.stringify(texts[name])},`;
  });

  return `// Written by the build, from src/model/params.rs and src/page/settings.rs.

/** The model's parameters. Any that is left out takes its default. A number may be text, such as "3/4". */
export interface Params {
${fields(params, (type) => `?: ${type === "number" ? "number | string" : type}`)}
}

/** Every parameter, as it was understood. */
export type ResolvedParams = {
${fields(params, (type) => `: ${type}`)}
};

/** How the page shows a run. */
export interface Display {
${fields(display, (type) => `: ${type}`)}
}

export type Settings = ResolvedParams & Display;

/** The settings that a kept network survives. */
export const RULE: string[] = ${JSON.stringify(named("Rule").map(({ name }) => name))};

/** What a scene sets unless it says otherwise. */
export const SCENE_DEFAULTS: Partial<Settings> = {
${sceneDefaults.join("\n")}
};
`;
}

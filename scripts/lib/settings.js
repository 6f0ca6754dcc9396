// Generates the TypeScript for the settings from their description in Rust.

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
  const values = Object.fromEntries(defaults);
  const presetDefaults = named("Rule", "Size", "Display").map(
    ({ name }) => `  ${name}: ${JSON.stringify(values[name])},`,
  );

  return `// Written by the build, from crates/engine/src/model/params.rs and src/page/settings/mod.rs.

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

export type AllSettings = ResolvedParams & Display;

/** Those that stay as they are between changes. */
export type Settings = Omit<AllSettings, "pins">;

/** The lowest and the highest value of each parameter of the rule that is a number. */
export const RANGES = ${JSON.stringify(Object.fromEntries(named("Rule").map(({ name, range }) => [name, range])))} as const;

/** The settings that a kept network survives. */
export const RULE: string[] = ${JSON.stringify(named("Rule").map(({ name }) => name))};

/** What a preset sets unless it says otherwise. */
export const PRESET_DEFAULTS: Partial<Settings> = {
${presetDefaults.join("\n")}
};
`;
}

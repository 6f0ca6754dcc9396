// `npm run charts`: renews the stored picture of each kind of chart, in tests/charts.

import { run } from "./lib/shell.js";

run("cargo", ["test", "--locked", "--lib", "stored_charts"], { env: { ...process.env, RENEW_CHARTS: "1" } });

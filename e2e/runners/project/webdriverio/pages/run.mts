// Serves the pages of e2e/grids, which are bundled from the checkout, while the tests run.
import { createRequire } from "node:module";
import { after } from "node:test";

const require = createRequire(import.meta.url);
const { default: serve } = require(process.argv[2]) as { default: () => Promise<() => void> };
after(await serve());
require("./tables");

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./samples";

/** The pages whose samples are additions to the source. */
export const SOURCE_PAGES: readonly string[] = ["CONTRIBUTING.md", "docs/architecture.md"].filter((page) =>
  existsSync(join(ROOT, page)),
);

/** Every Markdown page at the root and in docs/. */
export const PAGES: readonly string[] = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

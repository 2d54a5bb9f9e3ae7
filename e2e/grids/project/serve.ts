// Playwright's global set-up: bundles each component, and serves it on loopback.
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";

const NO_STATISTICS: Plugin = {
  name: "no-statistics",
  setup(bundler) {
    bundler.onLoad({ filter: /vaadin-usage-statistics/ }, () => ({
      contents: "export function usageStatistics() {}",
    }));
  },
};

function pageOf(name: string): string {
  if (name === "blank") return "<!doctype html>";
  return `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="/${name}.css">
    <h1>Orders</h1><div id="root"></div>
    <script>globalThis.MUI_X_TELEMETRY_DISABLED = true</script>
    <script type="module">import { mount } from "/${name}.js"; window.mount = mount;</script>`;
}

export default async function serve(): Promise<() => void> {
  const folder = join(__dirname, "components");
  const { outputFiles } = await build({
    entryPoints: [...readdirSync(folder).map((file) => join(folder, file)), join(__dirname, "html-rows.ts")],
    outdir: "out",
    write: false,
    bundle: true,
    format: "esm",
    jsx: "automatic",
    // Angular exports its themes only to style sheets.
    alias: {
      "@angular/material/prebuilt-themes": join(
        require.resolve("@angular/material/package.json"),
        "../prebuilt-themes",
      ),
    },
    define: { "process.env.NODE_ENV": '"production"', ngDevMode: "false" },
    loader: { ".woff2": "empty" },
    plugins: [NO_STATISTICS],
    logLevel: "error",
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  const server = createServer(({ url = "" }, response) => {
    const [name, extension = "html"] = url.slice(1).split(".");
    response.setHeader("Content-Type", `text/${extension === "js" ? "javascript" : extension}`);
    response.setHeader("Cache-Control", "max-age=3600");
    response.end(extension === "html" ? pageOf(name) : files.get(url.slice(1)));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  process.env.GRIDS_ORIGIN = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return () => void server.close();
}

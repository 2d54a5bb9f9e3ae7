// ArkType is an ES module, which Jest cannot require.
import { buildSync } from "esbuild";

const [{ text }] = buildSync({
  stdin: { contents: 'export { scope, type } from "arktype";', resolveDir: __dirname },
  bundle: true,
  format: "cjs",
  write: false,
}).outputFiles;
const loaded: any = {};
new Function("module", text)(loaded);

export const { scope, type } = loaded.exports;

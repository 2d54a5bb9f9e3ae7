import { Session } from "node:inspector";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Project } from "../project/project";
import type { Selection } from "../project/selection";
import type { Sources } from "./questions";

/** The project's own files that this process has loaded, and where its configuration looks for more. */
export function sourcesOf(project: Project | undefined, { config }: Selection): Sources {
  const own = join(__dirname, "..") + sep;
  const { files: others = [], patterns = [] } = project?.suite.sources() ?? {};
  const files = [
    ...Object.keys(require.cache),
    ...scripts(),
    ...others,
    ...(config === undefined ? [] : [resolve(config)]),
  ];
  return {
    files: [...new Set(files)].filter(
      (path) => !path.includes(`${sep}node_modules${sep}`) && !path.startsWith(own),
    ),
    folders: (patterns.length > 0 ? patterns : ["features"]).map((pattern) => resolve(baseOf(pattern))),
  };
}

/** Node lists the ES modules that it has loaded only to a debugger. */
function scripts(): string[] {
  const paths: string[] = [];
  const session = new Session();
  session.connect();
  session.on(
    "Debugger.scriptParsed",
    ({ params: { url } }) => url.startsWith("file:") && paths.push(fileURLToPath(url)),
  );
  session.post("Debugger.enable");
  session.disconnect();
  return paths;
}

/** The folder that a glob starts in. */
function baseOf(pattern: string): string {
  const plain = /^[^*?[{(]*/.exec(pattern)?.[0] ?? "";
  return plain === pattern && !/\.\w+$/.test(pattern) ? pattern : dirname(`${plain}x`);
}

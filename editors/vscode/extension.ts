// Starts a project's own `cucumber-rows lsp` when one of its features is opened. All else is the server's work.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type ExtensionContext, type TextDocument, Uri, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

/** What the folder in which a runner runs has. */
const MARK =
  /^(?:package\.json|cucumber\.(?:[cm]?[jt]s|json|ya?ml)|(?:wdio\.conf|(?:playwright|cypress)\.config)\.\w+)$/;

/** By project folder. */
const clients: Map<string, LanguageClient> = new Map();

function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

function serverOf(project: string): string | undefined {
  const manifest = upFrom(project)
    .map((folder) => join(folder, "node_modules/cucumber-rows/package.json"))
    .find(existsSync);
  if (manifest === undefined) return undefined;
  const { bin } = JSON.parse(readFileSync(manifest, "utf8")) as { bin?: Record<string, string> };
  return bin && join(dirname(manifest), bin["cucumber-rows"]);
}

function hasMark(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => MARK.test(name));
  } catch {
    // A feature may stay open after its folder has gone.
    return false;
  }
}

function projectOf(uri: Uri): string | undefined {
  const root = workspace.getWorkspaceFolder(uri)?.uri.fsPath;
  return upFrom(dirname(uri.fsPath)).find(
    (folder) => root !== undefined && folder.startsWith(root) && hasMark(folder),
  );
}

function serve({ uri }: TextDocument): void {
  const root = workspace.getWorkspaceFolder(uri);
  if (!workspace.isTrusted || !root || uri.scheme !== "file" || !/\.feature(?:\.md)?$/.test(uri.path)) return;
  const project = projectOf(uri);
  const server = project === undefined || clients.has(project) ? undefined : serverOf(project);
  if (project === undefined || server === undefined) return;

  const settings = workspace.getConfiguration("cucumberRows", uri);
  const env = {
    ...process.env,
    NODE_OPTIONS: settings.get<string>("nodeOptions") || process.env.NODE_OPTIONS,
  };
  const client = new LanguageClient(
    "cucumberRows",
    "cucumber-rows",
    {
      command: settings.get("node", "node"),
      args: [server, "lsp", "--stdio", ...settings.get<string[]>("arguments", [])],
      options: { cwd: project, env },
    },
    {
      documentSelector: [
        {
          scheme: "file",
          pattern: `${project.replaceAll("\\", "/").replace(/[*?[{]/g, "[$&]")}/**/*.{feature,feature.md}`,
        },
      ],
      workspaceFolder: { ...root, uri: Uri.file(project) },
      middleware: {
        // The pattern also takes in the features of a project that lies inside this one, which has its own server.
        async didOpen(document, next): Promise<void> {
          if (projectOf(document.uri) === project) await next(document);
        },
      },
    },
  );
  clients.set(project, client);
  // The client shows its own failure to start.
  client.start().catch(() => undefined);
}

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidChangeConfiguration(async (change) => {
      if (!change.affectsConfiguration("cucumberRows")) return;
      await deactivate();
      workspace.textDocuments.forEach(serve);
    }),
  );
  workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.dispose()));
}

// The process that loads the support code for the server. Nothing that this code prints or does can reach the editor's protocol.
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from "vscode-languageserver/node";
import { RowDefinitionError } from "../../base/report/errors";
import { setFeatureLanguage } from "../lint/dry-context";
import { failedTo } from "../project/cannot-run";
import { Project } from "../project/project";
import type { StepDefinitions } from "../project/step-definitions";
import { completionsAt } from "./completion";
import { Draft } from "./draft";
import { hoverAt } from "./hover";
import { languagesOf } from "./keywords";
import { sourcesOf } from "./loaded-files";
import { diagnosticsOf, fixesIn } from "./diagnostics";
import type { Questions, DocumentText } from "./questions";

let project: Project | undefined;
let definitions: StepDefinitions | undefined;
/** Each keystroke brings several questions about the same text. */
let last: Draft | undefined;

/** A row class that is wrong has nothing to offer, and is among the diagnostics. */
function answerFor<Answer>(
  { uri, text }: DocumentText,
  answer: (draft: Draft) => Answer,
  none: Answer,
): Answer {
  if (!project || !definitions) return none;
  if (last?.feature.uri !== uri || last.feature.text !== text)
    last = new Draft(project, definitions, uri, text);
  setFeatureLanguage(last.language);
  try {
    return answer(last);
  } catch (error) {
    if (error instanceof RowDefinitionError) return none;
    throw error;
  }
}

const questions: Questions = {
  async load(selection) {
    let failure: string | undefined;
    try {
      project = await Project.open(selection);
      definitions = await project.loadSteps();
    } catch (error) {
      failure = failedTo("load the project", error).message;
    }
    return { ...sourcesOf(project, selection), failure, languages: project && languagesOf(project, ".") };
  },
  languages: ({ uri }) => project && languagesOf(project, uri),
  diagnostics: (question) => answerFor(question, diagnosticsOf, []),
  completions: (question) =>
    answerFor(question, (draft) => completionsAt(draft, question.position, question.hasSnippets), []),
  hover: (question) => answerFor(question, (draft) => hoverAt(draft, question.position), null),
  fixes: (question) => answerFor(question, (draft) => fixesIn(draft, question.range), []),
};

const connection = createMessageConnection(new IPCMessageReader(process), new IPCMessageWriter(process));
for (const [name, answer] of Object.entries(questions))
  connection.onRequest(name, answer as (question: unknown) => unknown);
connection.listen();
process.on("disconnect", () => process.exit());
// Such as a connection that the support code opened, and that nobody awaits.
process.on("uncaughtException", (error) => {
  console.error(error);
});

import { type Feature, isOneLine } from "../project/feature";
import { type Notice, syntaxNotice } from "./notice";

/** What is wrong with a file, whatever its steps are. */
export function fileNotices(feature: Feature): Notice[] {
  const { uri, syntaxErrors, misencoding } = feature;
  if (isOneLine(feature) && syntaxErrors.length === 0) {
    const message =
      "The lines end in a carriage return alone, so Cucumber finds no scenario here. Save the file with LF or CRLF.";
    return [{ uri, line: 1, column: 1, severity: "warning", code: "syntax", message }];
  }
  const syntax = syntaxErrors.map((problem) => syntaxNotice(uri, problem));
  if (!misencoding) return syntax;
  const { isTotal, position, message } = misencoding;
  // A run does not mind a letter that is lost from a comment or a title.
  const severity = isTotal || syntax.length > 0 ? "error" : "warning";
  return [{ uri, ...position, severity, code: "encoding", message }, ...(isTotal ? [] : syntax)];
}

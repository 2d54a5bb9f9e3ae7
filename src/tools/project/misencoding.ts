import { isUtf8 } from "node:buffer";
import type { Position } from "../../runners/gherkin/document";

/** Why a file is not the UTF-8 that Cucumber takes it for. */
export interface Misencoding {
  /** Set where nothing of it can be read. */
  readonly isTotal: boolean;
  readonly position: Required<Position>;
  readonly message: string;
}

export function misencodingOf(bytes: Buffer): Misencoding | undefined {
  const start = bytes.toString("latin1", 0, 4);
  if (/^(?:\xff\xfe|\xfe\xff)/.test(start) || start.split("\0").length > 2) {
    const message = "The file is in UTF-16, which Cucumber cannot read. Save it as UTF-8.";
    return { isTotal: true, position: { line: 1, column: 1 }, message };
  }
  if (isUtf8(bytes)) return undefined;
  const again = Buffer.from(bytes.toString("utf8"));
  const first = bytes.findIndex((byte, at) => byte !== again[at]);
  const lines = again
    .toString("utf8", 0, first < 0 ? bytes.length : first)
    .replace(/\ufffd$/, "")
    .split("\n");
  return {
    isTotal: false,
    position: { line: lines.length, column: lines[lines.length - 1].length + 1 },
    message: "The file is not in UTF-8, so Cucumber loses this letter and others like it. Save it as UTF-8.",
  };
}

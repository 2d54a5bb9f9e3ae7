import assert from "node:assert/strict";
import { shows } from "../../test/support/samples";

/** Fails unless the output has the lines that a page of the manual prints. */
export function assertShows(output: string, lines: string): void {
  assert.ok(shows(output, lines), `Expected:\n${lines}\n\nin:\n${output}`);
}

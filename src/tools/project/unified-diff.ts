import { sep } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** As `git apply` takes it. */
export function unifiedDiff(path: string, before: string, after: string, context: number = 3): string {
  const name = path.replaceAll(sep, "/");
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

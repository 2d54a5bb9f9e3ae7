import type { OwnProblem } from "../../base/report/problem";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { pathText, stepsOf } from "../../base/support/paths";
import { HEADERS } from "../../tables/layout";
import type { Plan } from "./plan";

/** Two headers that are the same path, or, when building, that would both set one place. */
export function collisionsIn({ sheet, bindings, call }: Plan): OwnProblem[] {
  const claims = new Map<string, { readonly header: string; readonly as: "value" | "list" | "object" }>();
  return bindings.flatMap(({ column, field }): OwnProblem[] => {
    const [header, steps] = [sheet.headers[field], column.path.flatMap(stepsOf)];
    for (let length = call.purpose === "building" ? 1 : steps.length; length <= steps.length; length++) {
      const as = length === steps.length ? "value" : typeof steps[length] === "number" ? "list" : "object";
      const place = pathText(steps.slice(0, length));
      const claim = memo(claims, place, () => ({ header, as }) as const);
      if (claim.header === header || (claim.as === as && as !== "value")) continue;
      const message =
        claim.as === as
          ? `${quote(claim.header)} and ${quote(header)} are the same path. Remove one of them.`
          : `${quote(claim.header)} and ${quote(header)} would both set ${quote(place)}. Remove one of them, or correct its path.`;
      return [{ ...sheet.cell(HEADERS, field), code: "duplicate-column", message }];
    }
    return [];
  });
}

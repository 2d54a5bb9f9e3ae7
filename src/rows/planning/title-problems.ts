// Skipping a row of data, or checking a title as data, would each let a wrong table pass.
import type { Codec, Scope } from "../../cells/reading/codec";
import { mayRead } from "../../cells/reading/may-read";
import type { OwnProblem } from "../../base/report/problem";
import { quote } from "../../base/report/text";
import type { Cells } from "../../tables/origin";
import {
  isTitle,
  looksLikeValue,
  mayBeTitle,
  skippedData,
  skippedValue,
  type TitleOption,
} from "../../tables/title-row";
import { isAnyBound, type Plan } from "./plan";
import { inTermsOf } from "../../base/arguments/row-terms";

/** What is doubtful about the first row of a table that has no headers along the top. */
export function titleProblem(first: Cells, plan: Plan, option: TitleOption): OwnProblem | undefined {
  const { sheet, definition } = plan;
  if (option === true)
    return sheet.layout === "vertical" ? dataAboveHeaders(first, plan) : dataAboveRows(first, plan);
  const [header, value] = first;
  const isTitleOrData =
    sheet.layout === "vertical" &&
    sheet.headers.length > 1 &&
    definition.headers.knows(header) &&
    isTitle(first);
  if (option !== undefined || !isTitleOrData) return undefined;
  const message = `The first row may be a title, or give ${quote(header)} the text ${quote(value)}. For a title, start it with Field or set the option titleRow. For the text, write [text ${quote(value)}].`;
  return { ...sheet.cell(0, 0), code: "ambiguous-layout", message };
}

function dataAboveHeaders(
  first: Cells,
  { sheet, definition: { headers }, bindings, call }: Plan,
): OwnProblem | undefined {
  const [header, ...values] = first;
  if (mayBeTitle(first)) return undefined;
  const near = headers.knows(header) ? header : headers.suggest(header);
  if (near !== undefined && !sheet.headers.includes(near) && !isAnyBound(headers.find(near), bindings)) {
    const why = `${quote(header)} is ${near === header ? "a column" : `nearly the column ${quote(near)}`}`;
    return { ...skippedData(first, 0, why), header };
  }
  const valueAt = values.findIndex((text) => looksLikeValue(text));
  if (valueAt >= 0) return skippedValue(first, valueAt + 1);
  const taken = headers.open.widen(header, []).find((column) =>
    values.every(
      (text) =>
        text !== "" &&
        mayRead(
          text,
          column.codec,
          call.scopeFor(column, () => []),
        ),
    ),
  );
  return (
    taken &&
    skippedData(first, 0, inTermsOf(taken.rowClass, `@Rest would take ${quote(header)} for a column`))
  );
}

function dataAboveRows(first: Cells, { bindings, definition }: Plan): OwnProblem | undefined {
  const binding = bindings.find(
    ({ column, field, scope }) =>
      !definition.headers.find(first[field]).includes(column) && isValueOf(first[field], column.codec, scope),
  );
  return binding && skippedValue(first, binding.field);
}

/** Any words are text, and so may be a caption. Only a narrower type's reading makes a value of them. */
export function isValueOf(text: string, codec: Codec, scope: Scope): boolean {
  const { kind, key } = codec.item ?? codec;
  const isNarrow = !key && kind !== "text" && kind !== "data" && kind !== "custom";
  return looksLikeValue(text) || (isNarrow && text !== "" && mayRead(text, codec, scope));
}

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { FatalFault } from "../../../base/report/fault";
import { listOf, quote } from "../../../base/report/text";
import { pathOf, validate } from "../../../cells/types/own/schema";
import { keepOutput, takeOutput } from "../../models/schema-output";

type Result = StandardSchemaV1.Result<unknown>;

/** Stands for the user's schema in the class's option `schema`, and keeps its output for the model. */
export class RowValidator implements StandardSchemaV1 {
  readonly "~standard": StandardSchemaV1.Props;

  constructor(
    private readonly schema: StandardSchemaV1,
    /** The properties that are known to validate asynchronously. */
    private readonly waiting: ReadonlySet<string>,
  ) {
    this["~standard"] = {
      version: 1,
      vendor: "cucumber-rows",
      validate: (row): Result => {
        const result = this.run(row as object);
        if (!result.issues) keepOutput(row as object, result);
        return result;
      },
    };
  }

  /** A row from `toRows` may have been changed, so it is validated again. */
  outputOf(row: object): unknown {
    const result = takeOutput(row) ?? this.run(row);
    if (!result.issues) return result.value;
    const reasons = Array.from(result.issues, (issue) => [...pathOf(issue), issue.message].join(": "));
    throw new Error(`The schema refuses the row: ${reasons.join("; ")}`);
  }

  private run(row: object): Result {
    // One that is known to wait is not started, since nothing would catch what it goes on to do.
    if (this.waiting.size > 0) throw asynchronous(` in ${listOf([...this.waiting].map(quote))}`);
    try {
      // A schema may hand its input back, and a model is a plain object.
      return validate(this.schema, { ...row });
    } catch (error) {
      throw error instanceof FatalFault ? asynchronous("") : error;
    }
  }
}

function asynchronous(where: string): FatalFault {
  return new FatalFault(
    `The schema is asynchronous${where}, but tables are read synchronously. Give defineRow the schema without that part, and await the whole one in the step.`,
  );
}

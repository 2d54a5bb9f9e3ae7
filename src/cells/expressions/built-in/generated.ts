import { condition } from "../../reading/meaning";
import { incomparable } from "../../reading/verdict";
import { Fault } from "../../../base/report/fault";
import { randomUuid } from "../../../base/support/uuid";
import { isUuid } from "../../types/uuid";
import { type Definition, groupsOf, type Site } from "../definition";

function onlyWhenBuilding({ purpose }: Site, name: string): void {
  if (purpose === "building") return;
  throw new Fault(
    `[${name}] would make a new value here, which nothing could match. Write the value, or [any].`,
  );
}

export const GENERATED: readonly Definition<string[]>[] = [
  {
    usages: ["uuid"],
    kinds: ["text", "uuid", "data", "custom"],
    width: 36,
    match: groupsOf(/^uuid$/i),
    value(site: Site): string {
      onlyWhenBuilding(site, "uuid");
      return randomUuid();
    },
    // A type of the user's own may wrap the text in an object.
    check: ({ codec, scope }) =>
      condition((actual) => {
        if (codec.kind === "custom" && codec.holds(actual)) return isUuid(codec.format(actual, scope));
        return typeof actual === "string" ? isUuid(actual) : incomparable(actual);
      }),
  },
  {
    usages: ["sequence"],
    kinds: ["text", "number", "data", "custom"],
    match: groupsOf(/^sequence$/i),
    value(site: Site): string | number {
      onlyWhenBuilding(site, "sequence");
      const number = site.nextInSequence();
      return site.codec.kind === "custom" ? String(number) : number;
    },
  },
];

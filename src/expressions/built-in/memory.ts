import { check } from "../../cells/meaning";
import { unquoted } from "../../cells/scanning";
import { stateOf } from "../../context/row-context";
import { type Definition, groupsOf } from "../definition";

export const MEMORY: readonly Definition<string[]>[] = [
  {
    usages: ["remember name"],
    spansList: true,
    match: groupsOf(/^remember\s+(\S.*)$/is),
    check: (_, [name]) => ({
      ...check(() => true),
      captures: [{ name: unquoted(name) ?? name, pick: (actual) => actual }],
    }),
  },
  {
    usages: ["recall name"],
    spansList: true,
    match: groupsOf(/^recall\s+(\S.*)$/is),
    value: ({ scope }, [name]) => stateOf(scope.context).memory.recall(unquoted(name) ?? name),
  },
];

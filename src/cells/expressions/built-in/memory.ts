import { condition } from "../../reading/meaning";
import { unquoted } from "../../reading/scanning";
import { printable } from "../../../base/report/text";
import { requireScenario, stateOf } from "../../../base/context/row-context";
import { type Definition, groupsOf, type Site } from "../definition";

export const MEMORY: readonly Definition<string[]>[] = [
  {
    usages: ["remember name"],
    spansList: true,
    match: groupsOf(/^remember\s+(\S.*)$/is),
    check: (_, [name]) => ({
      ...condition(() => true),
      captures: [{ name: unquoted(name) ?? name, pick: (actual) => actual }],
    }),
  },
  {
    usages: ["recall name"],
    spansList: true,
    match: groupsOf(/^recall\s+(\S.*)$/is),
    value(site: Site, [text]: string[]): unknown {
      requireScenario(site.scope.context);
      const name = unquoted(text) ?? text;
      const whole = name === text ? text.split(".")[0] : text;
      const remedy = ` Write [remember ${printable(whole)}] in an earlier check of this scenario, or correct the name.`;
      const value = stateOf(site.scope.context).memory.recall(name, remedy);
      site.recalls(name);
      return value;
    },
  },
];

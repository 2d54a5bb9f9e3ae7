// Programs that print "Made ADA" only if RowOf sees the decorator of their model.
const PROGRAM: string = `
  class Model {}
  Transform(({ value }) => value.toUpperCase())(Model.prototype, "name");
  class ModelRow extends RowOf(Model) {}
  Column(String)(ModelRow.prototype, "name");
  console.log("Made", new RowMapper(ModelRow).toModel([{ name: "ada" }]).name);`;
export const REQUIRING: string = `const { Transform } = require("class-transformer");
  const { Column, RowMapper, RowOf } = require("cucumber-rows"); ${PROGRAM}`;
export const IMPORTING: string = `import { Transform } from "class-transformer";
  import { Column, RowMapper, RowOf } from "cucumber-rows"; ${PROGRAM}`;

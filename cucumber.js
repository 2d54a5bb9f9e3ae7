const typescript = { requireModule: ["ts-node/register"] };

module.exports = {
  default: { ...typescript, require: ["step_definitions/**/*.ts"], paths: ["features"], parallel: 2 },
  bank: { ...typescript, require: ["step_definitions/bank/*.ts"], paths: ["features/bank"] },
  example: { ...typescript, require: ["examples/shop/steps/*.ts"], paths: ["examples/shop/features"] },
};

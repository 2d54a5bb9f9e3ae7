// Writes the reference's list of all names, from the last build.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicNames } from "../test/support/public-names";
import { INDEX, indexText } from "../test/support/reference";
import { ROOT } from "../test/support/samples";

writeFileSync(join(ROOT, INDEX), indexText(publicNames()));

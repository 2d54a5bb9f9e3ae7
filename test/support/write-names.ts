// Writes the reference's list of all names, from the last build.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicNames } from "./public-names";
import { INDEX, indexText } from "./reference";
import { ROOT } from "./samples";

writeFileSync(join(ROOT, INDEX), indexText(publicNames()));

import { Fault } from "../report/fault";
import { quote } from "../report/text";

/** The keys of a map that is being read, where a second use of one would overwrite the first in silence. */
export class Keys {
  private readonly texts: Map<unknown, string> = new Map();

  /** `identity` is a primitive that is the same for equal keys. */
  claim(identity: unknown, text: string): void {
    const earlier = this.texts.get(identity);
    if (earlier === undefined) {
      this.texts.set(identity, text);
      return;
    }
    const before = earlier === text ? "" : ` (earlier as ${quote(earlier)})`;
    throw new Fault(`The key ${quote(text)} is repeated${before}. Each key may stand only once.`);
  }
}

// An operand needs no brackets, so plain words may look like an expression. These rules say which is meant.
import type { Codec, Scope } from "../cells/codec";

/**
 * Where text stands: as a whole cell, under `[not]`, as one of several, or where only a value will do.
 * That last is sharp: `[after now]` has none of the slack of `[now]`.
 */
export type Role = "cell" | "condition" | "alternative" | "operand";

/** Whether a check may go without brackets. In `[one of done, not started]` it would match nearly anything. */
export function mayCheckBare(role: Role, { kind }: Codec): boolean {
  return role === "condition" || (role === "alternative" && ["number", "instant", "day"].includes(kind));
}

/** Whether an operand is data however much it looks like an expression, as in `[one of Present, Absent]`. */
export function isPlainWord(text: string, codec: Codec, scope: Scope): boolean {
  if (codec.kind === "text" || codec.kind === "data") return /^\p{Lu}\p{Ll}+$/u.test(text);
  if (codec.kind !== "choice") return false;
  try {
    codec.parse(text, scope);
    return true;
  } catch {
    return false;
  }
}

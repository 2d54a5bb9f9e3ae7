import type { Codec, Scope } from "./codec";

/** Whether text may be a plain value of the type. A user's parser may be slow, or do things, so it is not asked. */
export function mayRead(text: string, codec: Codec, scope: Scope): boolean {
  if ((codec.item ?? codec).kind === "custom") return true;
  try {
    codec.parse(text, scope);
    return true;
  } catch {
    return false;
  }
}

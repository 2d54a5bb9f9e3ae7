/** A random UUID, of version 4. */
export function randomUuid(): string {
  // A page that is served over plain http has only getRandomValues.
  const native = (crypto as Partial<typeof crypto>).randomUUID?.();
  if (native) return native;
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

// Characters that take up no room, such as a soft hyphen or a mark of direction.

export function isBlank(text: string): boolean {
  return /^[\s\p{DI}]*$/u.test(text);
}

export function withoutInvisibles(text: string): string {
  return text.replace(/\p{DI}/gu, "");
}

/** Joiners and variation selectors stay, since they shape the letters and emoji beside them. */
export function withoutMarks(text: string): string {
  return text.replace(/(?![\p{Join_Control}\p{VS}])\p{DI}/gu, "");
}

/** Text as it looks: without invisible characters, and with single spaces. */
export function tidied(text: string): string {
  return withoutInvisibles(text).replace(/\s+/g, " ").trim();
}

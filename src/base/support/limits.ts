/** What the library refuses to go past. docs/reference/limits.md explains each one. */
export const LIMITS = {
  rows: 200_000,
  columns: 1_000,
  expressionDepth: 16,
  expressionLength: 2_000,
  /** Of the text of one number, date or duration. */
  scalarLength: 2_000,
  /** Of table row and actual row, or of two list items. */
  pairs: 10_000_000,
} as const;

/** A number to `digits` significant digits, with no trailing zeros, for messages and formulas. */
export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits))).replace('e+', 'e');
}

/** Shortens someone's text for quoting in a message. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}

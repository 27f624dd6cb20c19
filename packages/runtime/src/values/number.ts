/** `''`, `'.01'`, … `'.1'`, … `'.99'` */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/**
 * Gives what `String(value)` gives, but faster for prices and scores. `String` prints the shortest decimal that reads
 * back as the value. Below 1e7, if a decimal with at most two places reads back as the value, no other decimal is
 * shorter.
 */
export function numberToText(value: number): string {
  const whole = value | 0;
  if (whole === value) return `${whole}`;
  const hundredths = Math.round(value * 100);
  return value > 0 && value < 1e7 && hundredths / 100 === value
    ? `${whole}${FRACTIONS[hundredths % 100]!}`
    : `${value}`;
}

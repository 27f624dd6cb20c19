/** `''`, `'.01'`, … `'.1'`, … `'.99'` */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/**
 * The same as `String(value)`, and faster for prices and scores. That prints the shortest decimal
 * which reads back as the value, so if one with two places does, at this size, it is the one.
 */
export function numberToText(value: number): string {
  const whole = value | 0;
  if (whole === value) return `${whole}`;
  const hundredths = Math.round(value * 100);
  return value > 0 && value < 1e7 && hundredths / 100 === value
    ? `${whole}${FRACTIONS[hundredths % 100]!}`
    : `${value}`;
}

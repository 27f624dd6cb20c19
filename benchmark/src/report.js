/** Three significant digits. */
export const number = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

export const timing = ({ median, spread }, unit = '') =>
  `${number(median)}${unit && ` ${unit}`} ±${Math.round(spread * 100)}%`;

/** A difference of two times, which noise can make negative. */
export const microseconds = (value) => (value < 1 ? '< 1' : value.toFixed(0));

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export const atLeast = (ratio, target) => `${times(ratio)} (≥ ${target}${ratio >= target ? '' : ', **missed**'})`;

export const atMost = (ratio, target) => `${times(ratio)} (≤ ${target}${ratio <= target ? '' : ', **missed**'})`;

/** Targets are for those who work on Onca, and stay out of the docs. */
export const withoutTargets = (report) => report.replace(/ \([≥≤] [^)]*\)/g, '');

/** A Markdown table, padded so that it reads in a terminal too. */
export function table(head, rows) {
  const widths = head.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => String(row[column]).length)),
  );
  const line = (cells) => `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  return [line(head), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join('\n');
}

export const section = (title, ...parts) => [`### ${title}`, ...parts].join('\n\n');

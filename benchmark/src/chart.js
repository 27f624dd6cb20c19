import { NODE } from './write-figures.js';

const [LABEL, PANEL, ROW, TOP, GAP] = [100, 130, 22, 58, 14];
const COLORS = { 'Onca, send': '#b45309', 'Onca, string': '#f59e0b' };

/** An SVG with one panel for each workload. A bar is an engine's speed as a multiple of the fastest peer's. */
export function drawChart(results, engines) {
  const workloads = Object.keys(results);
  const width = LABEL + workloads.length * (PANEL + GAP);
  const height = TOP + engines.length * ROW + 12;
  const text = (x, y, content, more = '') => `<text x="${x}" y="${y}"${more}>${content}</text>`;

  const panels = workloads.flatMap((workload, column) => {
    const left = LABEL + column * (PANEL + GAP);
    const timeOf = (engine) => results[workload][engine]?.median ?? Infinity;
    const peerTime = Math.min(...engines.filter((engine) => !(engine in COLORS)).map(timeOf));
    const speeds = engines.map((engine) => peerTime / timeOf(engine));
    const bars = speeds.flatMap((speed, row) => {
      if (speed === 0) return [];
      const length = Math.max(1, Math.round((speed / Math.max(...speeds)) * (PANEL - 42)));
      const y = TOP + row * ROW;
      const bar = `<rect x="${left}" y="${y}" width="${length}" height="${ROW - 6}" rx="2" fill="${COLORS[engines[row]] ?? '#a8a29e'}"/>`;
      return [bar, text(left + length + 5, y + 12, `${speed.toFixed(speed < 0.1 ? 2 : 1)}×`)];
    });
    return [text(left, TOP - 8, workload, ' font-weight="bold"'), ...bars];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="system-ui, sans-serif" font-size="12" fill="#292524">`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    text(
      12,
      24,
      `Pages per second of CPU time in a server on ${NODE}, all without indentation, as a multiple of the fastest peer (longer is faster)`,
      ' font-size="14"',
    ),
    ...engines.map((engine, row) => text(LABEL - 10, TOP + row * ROW + 12, engine, ' text-anchor="end"')),
    ...panels,
    '</svg>\n',
  ].join('\n');
}

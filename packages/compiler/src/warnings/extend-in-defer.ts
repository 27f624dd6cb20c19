import type { Analysis } from '../analyze/analyze.js';
import type { Warning } from './warning.js';

/**
 * Only a stream runs a placeholder, and a stream may run a `catch` when the page has been sent. So an `extend` in
 * either holds in some renders and not in others.
 */
export function* extendInDefer(analysis: Analysis): Generator<Warning> {
  const calls = [...analysis.calls.values()];
  const bodies = calls.flatMap(({ kind, body, otherwise }) => (kind === 'defer' ? [body, otherwise] : []));
  for (const { kind, site } of calls) {
    const { start } = site.node;
    if (kind !== 'extend' || !bodies.some((body) => body && body.start <= start && start < body.end)) continue;
    const message =
      'in a placeholder or a catch, extend holds in some renders and not in others. Move it out of the defer, or show a view here with include';
    yield { code: 'extend-in-defer', message, offset: analysis.offsetOf(start) };
  }
}

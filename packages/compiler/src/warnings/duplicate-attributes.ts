import type { Analysis } from '../analyze/analyze.js';
import { fieldsIn } from '../ast.js';
import type { DraftSpan } from '../draft/draft.js';
import { lastAtOrBefore } from '../draft/offsets.js';
import type { Warning } from './warning.js';

const ATTRIBUTE = /([^\s"'/<=>]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?|[<>]/g;
/** How many tokens are searched on each side of the `attrs` tag. A limit keeps the time linear. */
const MAX_SPANS = 40;

/** `<a class="btn" {{attrs {class: 'wide'} }}>` prints `class` twice, and a browser takes only the first. */
export function* duplicateAttributes({ calls, draft, offsetOf }: Analysis): Generator<Warning> {
  for (const { kind, site } of calls.values()) {
    if (kind !== 'attrs') continue;
    const own = lastAtOrBefore(draft.spans, site.node.start, ({ start }) => start);
    const textsOf = (spans: DraftSpan[]): string[] => {
      // The search stops at a tag such as `if` or `else`, since an attribute in another branch is no duplicate.
      const end = spans.findIndex(
        ({ token, start }) => !draft.texts.has(start) && !(token.type === 'tag' && token.output),
      );
      return spans.slice(0, end < 0 ? undefined : end).map(({ start }) => draft.texts.get(start) ?? '?');
    };
    const before = textsOf(draft.spans.slice(Math.max(0, own - MAX_SPANS), own).reverse())
      .reverse()
      .join('');
    const after = textsOf(draft.spans.slice(own + 1, own + MAX_SPANS)).join('');
    const tag = /<[a-z][^\s/<>]*([^<]*)$/i.exec(before)?.[1] ?? '';
    const written = [...namesIn(tag), ...namesIn(after)];
    const twice = site.node.arguments.flatMap(fieldsIn).find(([name]) => written.includes(name.toLowerCase()));
    if (!twice) continue;
    const message = `this element also has a written ${twice[0]}, and a browser takes only the first of the two. Move the written one into attrs, which joins classes`;
    yield { code: 'duplicate-attribute', message, offset: offsetOf(site.node.start) };
  }
}

/** The lower-case names of the attributes in some text of a start tag, up to its `>`. */
function* namesIn(text: string): Generator<string> {
  for (const [, name] of text.matchAll(ATTRIBUTE)) {
    if (name === undefined) return;
    yield name.toLowerCase();
  }
}

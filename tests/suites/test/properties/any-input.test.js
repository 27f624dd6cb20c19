import { createEngine, TemplateError } from '@onca/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PIECES =
  `{{ {{ }} }} <% <% %> %> <%= <%- <%# <%% %%> -%> _%> <%_ {{@ {{/if}} {{/each}} {{/block}} {{else}} {{raw}} {{/raw}} {{/* */}}
  if else each set block include extend print as await var const function class return case import new this
  a b $data $$out ' " \` \${ ( ) [ ] { } | || : , . ... ; = => / // /* */ \\ # 1 é \ud83d <p> </p> <script>`.split(
    /\s+/,
  );

const soup = fc.string({ unit: fc.constantFrom(...PIECES, ' ', ' ', ' ', '\n', '\r\n'), maxLength: 14, size: 'max' });
const tag = fc
  .tuple(
    fc.constantFrom(['{{', '}}'], ['<%', '%>'], ['<%=', '%>'], ['{{each ', '}}'], ['{{set ', '}}'], ['{{a | ', '}}']),
    soup,
  )
  .map(([[open, close], code]) => open + code + close);
const anything = fc.oneof(
  soup,
  fc.array(tag, { maxLength: 3 }).map((tags) => tags.join('x')),
  fc.string({ unit: 'binary' }),
);

test.each([{}, { trimBlocks: true, strict: true }])(
  'any input gives a function, or a TemplateError inside the source: %o',
  (options) => {
    const engine = createEngine({ ...options, debug: true });
    fc.assert(
      fc.property(anything, (source) => {
        try {
          expect(engine.compile(source)).toBeTypeOf('function');
          // Generates the code, and has V8 read it.
          const { code } = engine.precompile(source, { format: 'cjs', loader: () => '' });
          expect(new Function(code)).toBeTypeOf('function');
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          const lines = source.split(/\r\n?|\n/);
          expect(error.column).toBeGreaterThan(0);
          expect(error.column).toBeLessThanOrEqual(lines[error.line - 1].length + 1);
          // A slip of our own would be wrapped too.
          expect(error.cause).not.toBeInstanceOf(TypeError);
        }
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 10 },
    );
  },
);

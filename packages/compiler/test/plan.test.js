// What the generator's plan gives its printer: the statements of the draft, as few steps of output as they can be.
import { expect, test } from 'vitest';
import { plan } from '../src/generate/plan.js';
import { analysisOf } from './phases.js';

/** A text is shown as itself, and any other step as an object. */
function stepsOf(source, options) {
  const analysis = analysisOf(source, options);
  const codeOf = ({ start, end }) => analysis.draft.code.slice(start, end);
  const show = (step) => {
    if (step.kind === 'text') return step.text;
    if (step.kind === 'value') return { [step.isEscaped ? 'escape' : 'raw']: codeOf(step.values[0]) };
    if (step.kind === 'hold') return { hold: step.hold.start ? 'start' : 'end' };
    if (step.kind === 'statement') return { run: step.node.type };
    return { if: codeOf(step.test), then: step.then.map(show), else: step.otherwise.map(show) };
  };
  return plan(analysis.program.body, analysis, { isAsync: false, isBytes: false, hooked: false }).map(show);
}

test.each([
  ['<p>{{a}}{{@b}}</p>', ['<p>', { escape: 'a' }, { raw: 'b' }, '</p>']],
  ["a{{/* note */}}b{{'c'}}", ['abc']],
  ["a{{'<'}}", ['a', { escape: "'<'" }]],
  ['<p>{{if a}}x{{/if}}</p>', [{ if: 'a', then: ['<p>x</p>'], else: ['<p></p>'] }]],
  ["<p>{{a ? 'x' : 'y'}}", [{ if: 'a', then: ['<p>x'], else: ['<p>y'] }]],
  ['a{{set b = 1}}c', ['a', { run: 'VariableDeclaration' }, 'c']],
  // This template can observe its output, so no text is moved.
  ['<p>{{if a}}x{{/if}}{{$$out}}', ['<p>', { if: 'a', then: ['x'], else: [] }, { escape: '$$out' }]],
])('%s is planned as %j', (source, steps) => expect(stepsOf(source)).toEqual(steps));

test('a text is cut where an attribute is held back', () => {
  expect(stepsOf('<a href="{{a}}/edit">', { escape: 'context' })).toEqual([
    '<a href="',
    { hold: 'start' },
    '',
    { escape: 'a' },
    '/edit',
    { hold: 'end' },
    '">',
  ]);
});

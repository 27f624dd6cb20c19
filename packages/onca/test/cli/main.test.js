import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import manifest from '../../package.json';
import { onca } from '@onca/test-support/processes.js';

test('--version and --help', () => {
  const root = folder();
  expect(onca(root, ['--version'])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(onca(root, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/render[^]*check[^]*compile/),
  });
  expect(onca(root, ['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--variables') });
});

test.each([
  ['', 'name a command'],
  ['chek', "Did you mean 'check'?"],
  ['render', 'one template file'],
  ['render a.art --nope', '--nope'],
  ['render a.art --data gone.json', 'gone.json'],
  ['render a.art --imports gone.js', 'gone.js'],
  ['render a.art --encoding klingon', 'klingon'],
  ['check gone', 'no file or folder gone'],
  ['check . --format xml', 'text or json'],
  ['check . --root a.art', 'not a folder'],
  ['compile .', '--out'],
])('onca %s is a wrong call', (line, says) => {
  expect(onca(folder({ 'a.art': '' }), line.split(' ').filter(Boolean))).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(says),
  });
});

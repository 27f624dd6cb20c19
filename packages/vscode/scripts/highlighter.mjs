import { readFileSync } from 'node:fs';
import { createHighlighter } from 'shiki';

export const THEME = 'github-light';

const grammar = JSON.parse(readFileSync(new URL('../syntaxes/onca.tmLanguage.json', import.meta.url), 'utf8'));

/** Shiki runs VS Code's tokenizer, with VS Code's grammars for HTML, scripts and styles. */
export const highlighter = await createHighlighter({ themes: [THEME], langs: ['html-derivative', grammar] });

/** A template as a picture, in the colours that the grammar gives it. */
export function draw(source) {
  const { tokens: lines } = highlighter.codeToTokens(source.trimEnd(), { lang: 'onca', theme: THEME });
  const [width, height] = [
    Math.max(...source.split('\n').map(({ length }) => length)) * 8.5 + 40,
    lines.length * 21 + 32,
  ];
  const spanOf = ({ content, color }) =>
    `<tspan fill="${color}">${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    `<rect width="${width}" height="${height}" rx="8" fill="#f6f8fa"/>`,
    ...lines.map(
      (line, index) => `<text x="20" y="${31 + index * 21}" xml:space="preserve">${line.map(spanOf).join('')}</text>`,
    ),
    '</svg>\n',
  ].join('\n');
}

import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { languageOf, wordsOf } from './language.js';

const grammar = JSON.parse(
  readFileSync(new URL('../../packages/vscode/syntaxes/onca.tmLanguage.json', import.meta.url), 'utf8'),
);
const group = (text, pages) => ({
  text,
  items: Object.entries(pages).map(([link, text]) => ({ text, link: `/${link}` })),
});

export default defineConfig({
  title: 'Onca',
  description: 'A fast template engine for Node.js, with errors that point at the tag.',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  transformHtml: (html, _file, { page }) => html.replace('lang="en-US"', `lang="${languageOf(page)}"`),
  vite: { server: { fs: { allow: ['..'] } } },
  markdown: {
    languages: ['html-derivative', grammar],
    // The default themes leave a tag's delimiters uncoloured.
    theme: { light: 'light-plus', dark: 'dark-plus' },
    // As GitHub makes them, so that one link serves both.
    anchor: {
      slugify: (text) =>
        text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-'),
    },
    config({ renderer: { rules } }) {
      const { fence, code_inline: inline } = rules;
      // The pages say `html`, which is all that GitHub knows.
      rules.fence = (tokens, index, ...rest) => {
        if (tokens[index].info === 'html') tokens[index].info = 'onca';
        return fence(tokens, index, ...rest);
      };
      // Vue would take a tag in a sentence for one of its own.
      rules.code_inline = (...args) => inline(...args).replace('<code', '<code v-pre');
    },
  },
  themeConfig: {
    search: { provider: 'local', options: { miniSearch: { options: { tokenize: wordsOf } } } },
    outline: [2, 3],
    nav: [
      { text: 'Guides', link: '/getting-started' },
      { text: 'Reference', link: '/syntax' },
      { text: 'Playground', link: '/playground' },
      { text: '中文', link: '/zh/getting-started' },
    ],
    sidebar: [
      group('Guides', {
        'getting-started': 'Getting started',
        installing: 'Installing',
        migrating: 'Migrating',
        equivalents: 'From Nunjucks, Handlebars or EJS',
        layouts: 'Layouts and components',
        frameworks: 'Frameworks',
        security: 'Security',
        streaming: 'Streaming',
        types: 'Types',
        editors: 'Editors',
        bundlers: 'Bundlers',
        browsers: 'Browsers and edge runtimes',
        deploying: 'Deploying',
        recipes: 'Recipes',
        performance: 'Performance',
      }),
      group('Reference', {
        syntax: 'Tags',
        filters: 'Filters',
        options: 'Options',
        api: 'API',
        adapters: 'Adapters in detail',
        cli: 'The onca command',
        errors: 'Errors',
        findings: 'Warnings and findings',
        escaping: 'Escaping by context',
        minifying: 'Minifying',
        limits: 'Limits',
        differences: 'Differences',
        architecture: 'Architecture',
      }),
      group('中文', { 'zh/getting-started': '快速上手', 'zh/migrating': '迁移' }),
    ],
  },
});

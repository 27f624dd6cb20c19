import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Rule } from '@onca/node';
import type { AssetOptions } from './options.js';

const ASSET =
  /\.(?:a?png|avif|bmp|cur|gif|ico|jpe?g|jxl|svg|webp|aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm|eot|otf|ttf|woff2?)$/i;

/** A quoted value with no tag in it, since this rule sees only the text that the others have left. */
const VALUE = /(?<=\s(?:src|srcset|href|xlink:href|poster|data-src|data-srcset)\s?=\s?["'])[^"'<>]+(?=["'])/i;

/** The assets of one template. A rule finds them, so that every place in the source stays where it is. */
export class Assets {
  /** The files, by the name of the import that holds each one's URL. */
  readonly files: Record<string, string> = {};
  /** URLs whose files do not exist. They are left as they are. */
  readonly missing = new Set<string>();
  private readonly names = new Map<string, string>();

  readonly rule: Rule = {
    test: VALUE,
    use: (value) => {
      const parts = this.partsOf(value);
      if (parts.every(({ isImport }) => !isImport)) return { code: '', text: value };
      const code = parts.map(({ text, isImport }) =>
        isImport ? `$imports.${text}` : JSON.stringify(text.replaceAll('&amp;', '&')),
      );
      // It is the template's own URL and no data, so escaping by context must not judge it. It may be an inlined SVG.
      return { code: `$imports.$escape(${code.join(' + ')})`, output: 'raw' };
    },
  };

  constructor(
    private readonly template: string,
    private readonly options: AssetOptions,
  ) {}

  private partsOf(value: string): { text: string; isImport: boolean }[] {
    // A whole value may have spaces in its path. A `srcset` is a list, with sizes after the paths.
    const isList = /\s[\d.]+[wx]\s*(?:,|$)/.test(value);
    const urls = isList ? value.split(/(\s+[\d.]+[wx]\s*,?\s*|,\s+)/) : [value];
    return urls.flatMap((url) => {
      const [path = ''] = url.split(/[?#]/, 1);
      const name = this.nameOf(path);
      if (name === undefined) return { text: url, isImport: false };
      return [
        { text: name, isImport: true },
        { text: url.slice(path.length), isImport: false },
      ];
    });
  }

  private nameOf(url: string): string | undefined {
    const { test = ASSET, root } = this.options;
    if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(url) || url.search(test) < 0) return undefined;
    if (url.startsWith('/') && root === undefined) return undefined;
    const path = decoded(url);
    const file = url.startsWith('/') ? join(resolve(root!), path) : resolve(dirname(this.template), path);
    if (!existsSync(file)) return void this.missing.add(url);
    const name = this.names.get(file) ?? `$asset${this.names.size}`;
    this.names.set(file, name);
    this.files[name] = file;
    return name;
  }
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

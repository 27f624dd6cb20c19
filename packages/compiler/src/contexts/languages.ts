import type { Language } from '@onca/runtime/internal';

export { languageOfAttribute, type Language } from '@onca/runtime/internal';

export function isScript(language: Language): boolean {
  return language === 'script' || language === 'module' || language === 'json';
}

/**
 * The language of a `<script>`, by its `type`. JSON is followed by the reader of scripts, since JavaScript includes it.
 */
export function languageOfScript(type = ''): Language {
  if (type === 'module') return 'module';
  if (/^(?:importmap|speculationrules|.*[/+]json\d?)\s*(?:;|$)/.test(type)) return 'json';
  return /^(?:|\w+\/(?:x-)?(?:java|ecma|j|live)script[\d.]*)\s*(?:;|$)/.test(type) ? 'script' : 'plain';
}

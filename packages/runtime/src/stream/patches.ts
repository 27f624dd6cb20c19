// HTML's own patching: a later `<template for="x">` replaces what stands between `<?start name="x">` and `<?end>`.
import { escape } from '../values/escape.js';
import { MARKUP } from './markup.js';
import { splitOffScripts } from './script-order.js';

/**
 * Applies a patch in a browser without patching of its own, which leaves the `template` element in the page and reads
 * the markers as comments. The script's text is the same for every patch, so that one hash in a Content-Security-Policy
 * allows it.
 */
export const PATCH_SCRIPT =
  '(s=>{let n=s.dataset.for,t=s.previousSibling,w=document.createTreeWalker(document,192),a,e,d=1,' +
  'k=x=>x.target?`?${x.target} ${x.data}`:x.data;if(t?.getAttribute?.("for")==n){' +
  'while((a=w.nextNode())&&!k(a).startsWith(`?start name="${n}"`));if(a){' +
  'for(;d&&(e=a.nextSibling);e.remove())if(e.nodeType>6)d+=/^\\?start /.test(k(e))-/^\\?end\\b/.test(k(e));' +
  'a.replaceWith(t.content)}t.remove()}s.remove()})(document.currentScript)';

/**
 * For a Content-Security-Policy without a nonce: `script-src '${deferScriptHash}'` allows the script of streamed pages.
 */
export const deferScriptHash: string = 'sha256-3oVRks7eNX/6QamydFDspOJAaphYO9i1Ua8LGxTA/jY=';

export const END_MARKER = '<?end>';

export function startMarker(name: string): string {
  return `<?start name="${name}">`;
}

export function patch(name: string, content: string, nonce: string | undefined): string {
  const { html, scripts } = splitOffScripts(content);
  const attributes = nonce === undefined ? '' : ` nonce="${escape(nonce)}"`;
  return `<template for="${name}">${withTemplatesBalanced(html)}</template><script data-for="${name}"${attributes}>${PATCH_SCRIPT}</script>${scripts}`;
}

/**
 * Raw HTML may have a stray `</template>`. In a whole page that does nothing, but in a patch it would end the patch. So
 * stray end tags become comments, and missing ones are added.
 */
function withTemplatesBalanced(html: string): string {
  if (!/<\/?template/i.test(html)) return html;
  let open = 0;
  const balanced = html.replace(MARKUP, (markup, _element, slash?: string, tag?: string) => {
    if (tag?.toLowerCase() !== 'template') return markup;
    if (slash && open === 0) return '<!---->';
    open += slash ? -1 : 1;
    return markup;
  });
  return balanced + '</template>'.repeat(open);
}

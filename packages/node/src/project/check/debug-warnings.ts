// In debug mode the engine prints a template's warnings when it compiles it, since most people never run `onca check`.
import type { TemplateFacts } from '@onca/engine';
import { BoundedMap, factsOfCode, factsOfFile, KEPT_FILES, type Template } from '@onca/engine/internal';
import type { Finding } from './findings.js';
import { TemplateGraph } from './template-graph.js';
import { ownWarnings, warningsAmong, withoutSilenced } from './warnings.js';

/** What has been printed for one engine. It outlives a reset of the cache, which some programs do at each request. */
class History {
  /** By file name and source, so for each version of a template. */
  readonly printed = new BoundedMap<Set<string>>(KEPT_FILES, 16 * 1024 * 1024);
  /** By file name: the source that the warnings of other templates were worked out with, and those templates. */
  readonly relied = new BoundedMap<{ source: string; by: Map<string, Template> }>(KEPT_FILES);
}

const histories = new WeakMap<object, History>();

/** Prints what is new: for this version of the template, and for the pages that it changes as their layout or component. */
export function printWarnings(template: Template): void {
  const { finder, code } = template;
  if (!histories.has(finder.cache)) histories.set(finder.cache, new History());
  const history = histories.get(finder.cache)!;
  if (!history.printed.get(keyOf(template))) printNew(template, history);
  const relied = code.filename === null ? undefined : history.relied.get(code.filename);
  if (relied && relied.source !== code.source) for (const page of [...relied.by.values()]) printNew(page, history);
}

function printNew(template: Template, history: History): void {
  const printed = history.printed.get(keyOf(template)) ?? history.printed.set(keyOf(template), new Set());
  const { own, whole } = factsOfCode(template);
  const findings = [
    ...ownWarnings(own),
    ...(whole ? warningsAmong(whole, new LoadedGraph(template, whole, history)) : []),
  ];
  for (const finding of withoutSilenced(findings, template.options)) {
    const text = format(finding);
    // Outdated syntax gives the right page.
    if (finding.code === 'outdated-syntax' || printed.has(text)) continue;
    printed.add(text);
    console.warn('%s', text);
  }
}

/** The templates around a page, as its engine loads them now. */
class LoadedGraph extends TemplateGraph {
  private readonly known = new Map<string, TemplateFacts | undefined>();

  constructor(
    private readonly page: Template,
    private readonly facts: TemplateFacts,
    private readonly history: History,
  ) {
    super();
    this.known.set(facts.filename, facts);
  }

  factsOf(filename: string | undefined): TemplateFacts | undefined {
    if (filename === undefined || this.known.has(filename)) return this.known.get(filename!);
    const facts = factsOfFile(filename, this.page.finder);
    this.known.set(filename, facts);
    if (!facts) return undefined;
    const { relied } = this.history;
    const by = relied.get(filename)?.by ?? new Map<string, Template>();
    relied.set(filename, { source: facts.source, by: by.set(this.facts.filename, this.page) });
    return facts;
  }
}

function keyOf({ code }: Template): string {
  return `${code.filename ?? ''}\n${code.source}`;
}

/** As an error's message is laid out. */
function format({ filename, line, column, frame, message, code }: Finding): string {
  return `${filename}:${line}:${column}\n${frame}\n\nWarning: ${message} [${code}]`;
}

// In debug mode the engine prints a template's warnings when it compiles it, since most people never run `onca check`.
import type { TemplateFacts } from '@onca/engine';
import {
  BoundedMap,
  declarationsIn,
  factsOfCode,
  factsOfFile,
  KEPT_FILES,
  KEPT_NAMES,
  search,
  type ComputedUse,
  type Template,
} from '@onca/engine/internal';
import { positionsIn } from '@onca/runtime/internal';
import { findingAt, type Finding } from './findings.js';
import { TemplateGraph } from './template-graph.js';
import { ownWarnings, warningsAmong, withoutSilenced } from './warnings.js';

/** What is known of one version of a template. */
class Version {
  readonly printed = new Set<string>();
  /** False until it has been checked with all the templates that it names. One of them may be registered later. */
  isChecked = false;
  readonly computedNames = new Set<string>();
  readonly unsharedNames = new Set<string>();
}

/** What has been printed for one engine. It outlives a reset of the cache, which some programs do at each request. */
class History {
  /** By file name and source. */
  private readonly versions = new BoundedMap<Version>(KEPT_FILES, 16 * 1024 * 1024);
  /** By the file name of a layout or a component: its last known source, and the pages to check again if that changes. */
  readonly dependents = new BoundedMap<{ source: string; pages: Map<string, Template> }>(KEPT_FILES);

  versionOf({ code }: Template): Version {
    const key = `${code.filename ?? ''}\n${code.source}`;
    return this.versions.get(key) ?? this.versions.set(key, new Version());
  }
}

const histories = new WeakMap<object, History>();

/** Prints the warnings that have not been printed yet. An edit to a layout may also give new ones for the pages that use it. */
export function printWarnings(template: Template, computed: ComputedUse | undefined): void {
  const { code } = template;
  const history = historyOf(template);
  if (computed) return checkComputed(template, computed, history);
  if (!history.versionOf(template).isChecked) check(template, history);
  const dependents = code.filename === null ? undefined : history.dependents.get(code.filename);
  if (dependents && dependents.source !== code.source)
    for (const page of [...dependents.pages.values()]) check(page, history);
}

/** For a component or a section that prints or calls a name which only the page's data has. */
export function printUnshared(template: Template, name: string, offset: number): void {
  const version = historyOf(template).versionOf(template);
  if (version.unsharedNames.has(name)) return;
  version.unsharedNames.add(name);
  const { source, filename } = template.code;
  const { params } = declarationsIn({
    finder: template.finder,
    source,
    name: filename,
    isComputed: false,
    outer: undefined,
  });
  if (params.some((param) => param.isOptional && param.name.text === name)) return;
  const message = `the page's data has '${name}', but this template was given other data. Pass it at the tag, or add it to the option shared`;
  printAt(template, offset, { code: 'unshared-name', message });
}

/** Prints a warning that a render has led to, once for each tag and code. */
export function printAt(
  template: Template,
  offset: number,
  { code, message }: Pick<Finding, 'code' | 'message'>,
): void {
  const version = historyOf(template).versionOf(template);
  const key = `${offset} ${code}`;
  if (version.printed.has(key)) return;
  version.printed.add(key);
  const { source, filename } = template.code;
  const place = positionsIn(source)(offset);
  print([findingAt({ filename: filename ?? 'anonymous', source }, place, 'warning', code, message)], template, version);
}

function historyOf({ finder }: Template): History {
  if (!histories.has(finder.cache)) histories.set(finder.cache, new History());
  return histories.get(finder.cache)!;
}

function check(template: Template, history: History): void {
  const version = history.versionOf(template);
  version.isChecked = true;
  const { own, whole } = factsOfCode(template);
  if (!whole) return print(ownWarnings(own), template, version);
  version.isChecked = [...whole.layouts, ...whole.includes].every(
    ({ name, filename }) => name === undefined || filename,
  );
  print(warningsAmong(whole, new LoadedGraph(template, whole, history)), template, version);
}

/**
 * Checks a template as if it had written out a name that it has computed. Another render may choose a layout that has the
 * block which this one lacks, so only what looks like a misspelling is printed.
 */
function checkComputed(template: Template, { name, isLayout }: ComputedUse, history: History): void {
  const version = history.versionOf(template);
  if (version.computedNames.has(name) || version.computedNames.size >= KEPT_NAMES) return;
  version.computedNames.add(name);
  const { finder, options } = template;
  finder.settings.platform.confine?.(name, options);
  const { whole } = factsOfCode(template);
  const uses = (isLayout ? whole?.layouts : whole?.includes)?.filter((use) => use.name === undefined);
  if (!whole || uses?.length !== 1) return;
  Object.assign(uses[0]!, { name }, search(name, options, finder));
  const findings = warningsAmong(whole, new LoadedGraph(template, whole, history));
  print(
    findings.filter(({ message }) => message.includes('Did you mean')),
    template,
    version,
  );
}

function print(findings: readonly Finding[], { options }: Template, { printed }: Version): void {
  for (const finding of withoutSilenced(findings, options)) {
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
    const { dependents } = this.history;
    const pages = dependents.get(filename)?.pages ?? new Map<string, Template>();
    dependents.set(filename, { source: facts.source, pages: pages.set(this.facts.filename, this.page) });
    return facts;
  }
}

/** As an error's message is laid out. */
function format({ filename, line, column, frame, message, code }: Finding): string {
  return `${filename}:${line}:${column}\n${frame}\n\nWarning: ${message} [${code}]`;
}

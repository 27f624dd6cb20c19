import type { TemplateFacts } from '@onca/engine';

type Uses = readonly { filename: string | undefined }[];

/** Templates, and the ways from each to those that it names. The checks that need more than one template walk this. */
export abstract class TemplateGraph {
  /** Undefined where nothing can be said: the name is computed, or the template is missing or broken. */
  abstract factsOf(filename: string | undefined): TemplateFacts | undefined;

  /** The templates that some names lead to, and all that those name in turn, the nearest first. An unknown one is undefined. */
  *walkFrom(uses: Uses, withComponents = false): Generator<TemplateFacts | undefined> {
    const filenames = new Set(uses.map(({ filename }) => filename));
    for (const filename of filenames) {
      const facts = this.factsOf(filename);
      yield facts;
      for (const use of facts ? [...facts.layouts, ...facts.includes] : [])
        if (withComponents || !('slots' in use)) filenames.add(use.filename);
    }
  }

  /** The same, but undefined if one of them is not known. */
  reachedFrom(uses: Uses, withComponents = false): TemplateFacts[] | undefined {
    const reached: TemplateFacts[] = [];
    for (const facts of this.walkFrom(uses, withComponents)) {
      if (!facts) return undefined;
      reached.push(facts);
    }
    return reached;
  }
}

// Prints the compiler's draft again, in a shape that TypeScript can follow.
import { type Analysis } from '@onca/compiler';
import {
  CALL_KINDS,
  childrenOf,
  dataReadsOf,
  literalText,
  type KnownCall,
  type FunctionNode,
  type Site,
} from '@onca/compiler/internal';
import type { AnyNode, CallExpression, Identifier, VariableDeclaration } from 'acorn';
import { HOLE } from './mend.js';
import { findVars, type Vars } from './vars.js';
import type { Mapping, Name, Range } from './virtual.js';
import type { MappingWriter } from './writer.js';

export class TypeScriptPrinter {
  readonly vars: Vars;
  readonly calls: Range[] = [];
  readonly filterNames: Range[] = [];
  readonly names: Name[] = [];
  /** The templates that this one names. The type of each one's data is `$$Link` and its index. */
  readonly links: string[] = [];
  /** The names of the blocks that give values to a slot. The variable for each is `$$values` and its index. */
  readonly blocksWithValues: string[];
  /** The template's data, with what its conditions have found out about the fields. */
  private readonly ownData: string;
  private loopDepth = 0;

  constructor(
    readonly analysis: Analysis,
    readonly writer: MappingWriter,
    private readonly source: string,
    private readonly resolve: (name: string) => string | undefined,
  ) {
    this.vars = findVars(analysis);
    const giving = [...analysis.calls.values()].filter(({ values }) => values);
    this.blocksWithValues = [...new Set(giving.flatMap(({ site }) => literalText(site.node.arguments[0]) ?? []))];
    const tested = testedFields(analysis);
    this.ownData = tested.length === 0 ? '$data' : `$$narrowed($data, { ${tested.join(', ')} })`;
  }

  print(node: AnyNode, parent?: AnyNode): void {
    const { writer, analysis } = this;
    switch (node.type) {
      case 'Identifier':
        return node.name === HOLE ? this.printName(node, 'code') : writer.copy(node.start, node.end);
      case 'Property':
        // In `{ a }` the key and the value are the same text.
        if (node.shorthand) return this.print(node.value);
        break;
      case 'AwaitExpression':
        return this.wrap('$$await(', node.argument, ')');
      case 'ForOfStatement':
        if (!node.await) break;
        writer.write('for (');
        this.print(node.left, node);
        this.wrap(' of $$forAwait(', node.right, ')) ');
        return this.print(node.body);
      case 'ObjectExpression':
        // In JavaScript, an empty object is there to be filled.
        if (node.properties.length > 0 || !/^(?:VariableDeclarator|AssignmentExpression)$/.test(parent?.type ?? ''))
          break;
        return writer.write('({} as Record<PropertyKey, any>)');
      case 'VariableDeclaration':
        if (this.vars.assigned.has(node)) return this.printAssignments(node, parent);
        break;
      case 'BlockStatement':
        if (!parent || !this.vars.hoisted.get(parent)?.size) break;
        writer.write('{ ');
        this.printHoisted(parent);
        return this.printParts({ start: node.start + 1, end: node.end }, node.body, node);
      case 'ExpressionStatement': {
        const call = analysis.calls.get(node.expression);
        if (call?.body && call.kind !== 'forEach' && call.site.node.arguments[0] !== call.body)
          return this.printWithBody(call);
        break;
      }
      case 'CallExpression': {
        const call = analysis.calls.get(node);
        if (call?.kind === 'filter') return this.printFilter(node);
        if (call?.kind === 'attrs') return this.printCall(call, node.arguments);
        if (call?.kind === 'include' || call?.kind === 'extend') return this.printCall(call, node.arguments);
        if (call?.kind === 'block') this.noteName(call);
      }
    }
    this.printParts(node, childrenOf(node), node);
  }

  /** A name by itself. For one that is still to be typed, the blanks where it may stand lead here. */
  printName(node: Identifier, role: Mapping['role']): void {
    const source = this.writer.sourceOf(node);
    const isWritten = source && source.end - source.start === node.name.length;
    if (node.name !== HOLE || !source) return this.writer.map(node.name, isWritten ? source : undefined, role);
    while (/[ \t]/.test(this.source.charAt(source.start - 1))) source.start--;
    while (/[ \t]/.test(this.source.charAt(source.end))) source.end++;
    this.writer.map('', source, role);
    this.writer.write(` ${HOLE}`);
  }

  printHoisted(owner: AnyNode): void {
    for (const id of this.vars.hoisted.get(owner)!.values()) {
      this.writer.write('let ');
      this.printName(id, 'target');
      this.writer.write(';\n');
    }
  }

  private printParts(
    { start, end }: Range,
    children: readonly AnyNode[],
    parent: AnyNode,
    print = (child: AnyNode): void => this.print(child, parent),
  ): void {
    let position = start;
    for (const child of children) {
      this.writer.copy(position, child.start);
      print(child);
      position = child.end;
    }
    this.writer.copy(position, end);
  }

  private printList(nodes: readonly AnyNode[], print = (node: AnyNode): void => this.print(node)): void {
    nodes.forEach((node, index) => {
      if (index > 0) this.writer.write(', ');
      print(node);
    });
  }

  private wrap(before: string, node: AnyNode, after: string): void {
    this.writer.write(before);
    this.print(node);
    this.writer.write(after);
  }

  /** An async render waits for the arguments of filters and tags. A literal stays bare, so that its members are checked. */
  private printAwaited(node: AnyNode): void {
    if (/^(?:.*Literal|SpreadElement|(?:Object|Array|.*Function)Expression)$/.test(node.type)) this.print(node);
    else this.wrap('$$await(', node, ')');
  }

  private printAssignments({ declarations }: VariableDeclaration, parent: AnyNode | undefined): void {
    if (parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement') {
      if (parent.left.start <= declarations[0]!.start && declarations[0]!.end <= parent.left.end)
        return this.print(declarations[0]!.id);
    }
    const isInHead = parent?.type === 'ForStatement' && declarations[0]!.end <= (parent.init?.end ?? 0);
    this.writer.write('void (');
    this.printList(declarations);
    this.writer.write(isInHead ? ')' : ');');
  }

  private printFilter(node: CallExpression): void {
    const { writer } = this;
    const print = (child: AnyNode): void => {
      if (child === node.callee) this.filterNames.push(writer.measure(() => this.print(child)));
      else if (child === node.arguments[0]) this.printAwaited(child);
      else this.print(child);
    };
    writer.write('$$await(');
    this.calls.push(writer.measure(() => this.printParts(node, childrenOf(node), node, print)));
    writer.write(')');
  }

  /** The call of a tag, with these of its arguments. Where it names a template, the data must fit that. */
  private printCall(call: KnownCall, args: readonly AnyNode[]): void {
    const { writer, links } = this;
    const { callee } = call.site.node;
    const name = this.noteName(call);
    const filename = name?.kind === 'slot' ? undefined : name?.filename;
    if (filename !== undefined && !links.includes(filename)) links.push(filename);
    const print = (): void => {
      if (filename === undefined) this.print(callee);
      else writer.write(`$$link<$$Link${links.indexOf(filename)}>`);
      writer.write('(');
      this.printList(args, (argument) => this.printAwaited(argument));
      if (filename !== undefined && args.length === 1) {
        writer.write(', ');
        writer.map(this.ownData, name, 'passed');
      }
      writer.write(')');
    };
    const range = writer.measure(print);
    if (filename !== undefined) this.calls.push(range);
  }

  private noteName(call: KnownCall): Name | undefined {
    const { kind, site } = call;
    const first = site.node.arguments.at(0);
    const [text, range] = [literalText(first), first && this.writer.sourceOf(first)];
    if (!text || !range || !isNaming(kind)) return undefined;
    const named = kind === 'slot' ? this.analysis.composition.owners.get(site.node)!.site.node.arguments[0] : first;
    const template = kind === 'block' ? undefined : literalText(named);
    const name = { ...range, kind, text, filename: template ? this.resolve(template) : undefined };
    this.names.push(name);
    return name;
  }

  /** TypeScript keeps what it has narrowed within a function that is called at once, and within no other. */
  private printWithBody(call: KnownCall): void {
    const { writer } = this;
    const { kind, site, body, otherwise } = call;
    const args = site.node.arguments;
    writer.write('{ ');
    if (kind === '$each') {
      const depth = ++this.loopDepth;
      this.wrap(`for (const $$item${depth} of $$each(`, args[0]!, ')) { ');
      writer.write(
        `const $$loop${depth} = $$describe($$item${depth}[2], ${depth > 1 ? `$$loop${depth - 1}` : 'undefined'}), $loop = $$loop${depth}; `,
      );
      this.printAtOnce(body!, [`$$item${depth}[0]`, `$$item${depth}[1]`]);
      this.loopDepth--;
      writer.write(otherwise ? ' } if ($$maybe) ' : ' }');
      if (otherwise) this.printAtOnce(otherwise, []);
    } else {
      this.printCall(call, args.slice(0, args.indexOf((call.values ?? body) as never)));
      writer.write('; ');
      const index = this.blocksWithValues.indexOf(literalText(args[0]) ?? '');
      if (call.values) this.wrap(`${index < 0 ? '' : `$$values${index} = `}$$tuple(`, call.values, '); ');
      this.printAtOnce(body!, kind === 'slot' ? this.slotValues(call) : []);
      if (otherwise) this.printAtOnce(otherwise, []);
    }
    writer.write(' }');
  }

  /** Code with the types of the values that a slot gets from its component. */
  private slotValues({ site, body }: KnownCall): string[] {
    const [name, component] = [site, this.analysis.composition.owners.get(site.node)!.site].map(({ node }) =>
      literalText(node.arguments[0]),
    );
    const link = this.links.indexOf((component && this.resolve(component)) ?? '');
    return body!.params.map(({ type }, index) => {
      if (type === 'RestElement') return '...$$hole';
      return link < 0 || name === undefined
        ? '$$hole'
        : `$$slotValue<$$Render${link}, ${JSON.stringify(name)}, ${index}>()`;
    });
  }

  private printAtOnce(node: FunctionNode, args: readonly string[]): void {
    this.writer.write('((');
    this.printList(node.params);
    this.writer.write(') => ');
    this.print(node.body, node);
    this.writer.write(`)(${args.slice(0, node.params.length).join(', ')});`);
  }
}

function isNaming(kind: KnownCall['kind']): kind is Name['kind'] {
  return CALL_KINDS[kind].names === 'template' || CALL_KINDS[kind].names === 'block';
}

/** The fields that are named in the condition of an `if`, and whose names mean the same throughout. */
function testedFields(analysis: Analysis): string[] {
  const isInTest = (site: Site): boolean => {
    const { node, parent } = site;
    return parent !== undefined && (parent.node.type === 'IfStatement' ? parent.node.test === node : isInTest(parent));
  };
  return [...analysis.variables]
    .filter(([name, { isStable }]) => isStable && !analysis.scopes.declared.has(name) && !/^(?:\$|locals$)/.test(name))
    .filter(([, variable]) => dataReadsOf(variable, analysis).some(isInTest))
    .map(([name]) => name);
}

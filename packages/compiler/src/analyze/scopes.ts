import type { AnyNode, Identifier, Program, VariableDeclarator } from 'acorn';
import { childrenOf, type FunctionNode } from '../ast.js';

/** A node, with its ancestors and its scope. */
export interface Site<Node extends AnyNode = AnyNode> {
  node: Node;
  parent: Site | undefined;
  scope: Scope;
}

export interface Scope {
  parent: Scope | undefined;
  closure: Closure;
  bindings: Map<string, Binding> | undefined;
}

export interface Binding {
  kind: 'var' | 'parameter' | 'lexical';
  closure: Closure;
  /** The first declarator of a `var`. */
  declarator: VariableDeclarator | undefined;
}

/** A function, a class member's initialiser, or the template itself. */
export interface Closure {
  site: Site | undefined;
  parent: Closure | undefined;
  /** Names declared with `var` that are not parameters. */
  vars: Set<string>;
  /**
   * False if the function's body would mean something else as a plain block, as when it uses `this`, `arguments` or a
   * label.
   */
  canBeInlined: boolean;
  /** Whether it has a `return`. */
  returns: boolean;
}

export interface Reference extends Site<Identifier> {
  isWrite: boolean;
  binding: Binding | undefined;
}

export interface Scopes {
  root: Scope;
  references: Reference[];
  closures: Map<AnyNode, Closure>;
  /** Every name that is declared anywhere. */
  declared: Set<string>;
  /** Each `await`, `for await`, `try`, `return` and `import.meta`, so that later passes need not search for them. */
  notable: Site[];
  /** Each `super`. */
  supers: Site[];
}

/** Finds every declaration and every reference, and which declaration each reference means. */
export function buildScopes(program: Program): Scopes {
  const builder = new ScopeBuilder();
  builder.visitChildren({ node: program, parent: undefined, scope: builder.root });
  for (const reference of builder.references) reference.binding = resolve(reference.scope, reference.node.name);
  return builder;
}

class ScopeBuilder implements Scopes {
  readonly root = createScope(undefined, createClosure(undefined));
  readonly references: Reference[] = [];
  readonly closures = new Map<AnyNode, Closure>();
  readonly declared = new Set<string>();
  readonly notable: Site[] = [];
  readonly supers: Site[] = [];
  /** Where each closure's `var`s go. */
  private readonly bodies = new Map([[this.root.closure, this.root]]);

  visitChildren(site: Site, scope = site.scope): void {
    for (const child of childrenOf(site.node)) this.visit(child, site, scope);
  }

  private visit(node: AnyNode | null | undefined, parent: Site, scope: Scope): void {
    if (!node) return;
    if (node.type === 'Identifier') return this.refer(node, parent, scope, false);
    const site: Site = { node, parent, scope };
    switch (node.type) {
      case 'Literal':
      case 'BreakStatement':
      case 'ContinueStatement':
        return;
      case 'ExpressionStatement':
        return this.visit(node.expression, site, scope);
      case 'MemberExpression':
        this.visit(node.object, site, scope);
        return this.visit(node.computed ? node.property : null, site, scope);
      case 'Property':
      case 'MethodDefinition':
        this.visit(node.computed ? node.key : null, site, scope);
        return this.visit(node.value, site, scope);
      case 'PropertyDefinition':
        this.visit(node.computed ? node.key : null, site, scope);
        return this.visit(node.value, site, this.enter(site));
      case 'StaticBlock':
        return this.visitChildren(site, this.enter(site));
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.visitFunction(site, node);
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const inner = createScope(scope);
        if (node.id) this.declare(node.type === 'ClassDeclaration' ? scope : inner, node.id.name, 'lexical');
        this.visit(node.superClass, site, inner);
        return this.visit(node.body, site, inner);
      }
      case 'VariableDeclaration':
        for (const declarator of node.declarations) {
          const inner: Site = { node: declarator, parent: site, scope };
          this.visitPattern(declarator.id, inner, ({ name }) =>
            node.kind === 'var'
              ? this.declareVar(scope.closure, name, declarator)
              : this.declare(scope, name, 'lexical'),
          );
          this.visit(declarator.init, inner, scope);
        }
        return;
      case 'AssignmentExpression':
        this.visitPattern(node.left, site);
        return this.visit(node.right, site, scope);
      case 'UpdateExpression':
        return this.visitPattern(node.argument, site);
      case 'ForInStatement':
      case 'ForOfStatement': {
        if (node.type === 'ForOfStatement' && node.await) this.notable.push(site);
        const inner = createScope(scope);
        this.visitPattern(node.left, { ...site, scope: inner });
        this.visit(node.right, site, inner);
        return this.visit(node.body, site, inner);
      }
      case 'BlockStatement':
      case 'ForStatement':
        return this.visitChildren(site, createScope(scope));
      case 'SwitchStatement': {
        const inner = createScope(scope);
        this.visit(node.discriminant, site, scope);
        for (const branch of node.cases) this.visit(branch, site, inner);
        return;
      }
      case 'CatchClause': {
        const inner = createScope(scope);
        if (node.param)
          this.visitPattern(node.param, { ...site, scope: inner }, ({ name }) => this.declare(inner, name, 'lexical'));
        return this.visit(node.body, site, inner);
      }
      case 'LabeledStatement':
        scope.closure.canBeInlined = false;
        return this.visit(node.body, site, scope);
      case 'MetaProperty':
        if (node.meta.name === 'import') this.notable.push(site);
        return pin(scope.closure);
      case 'Super':
        this.supers.push(site);
        return pin(scope.closure);
      case 'ThisExpression':
        return pin(scope.closure);

      case 'AwaitExpression':
      case 'ReturnStatement':
      case 'TryStatement':
        scope.closure.returns ||= node.type === 'ReturnStatement';
        this.notable.push(site);
        return this.visitChildren(site);
      default:
        return this.visitChildren(site);
    }
  }

  private visitFunction(site: Site, node: FunctionNode): void {
    const named = node.type === 'FunctionExpression' && node.id ? createScope(site.scope) : site.scope;
    if (node.id) this.declare(named, node.id.name, 'lexical');
    const body = this.enter(site, named);
    const parameters = body.parent!;
    if (node.type !== 'ArrowFunctionExpression')
      (parameters.bindings ??= new Map()).set('arguments', bind('parameter', body.closure));
    for (const parameter of node.params) {
      this.visitPattern(parameter, { ...site, scope: parameters }, ({ name }) =>
        this.declare(parameters, name, 'parameter'),
      );
    }
    if (node.body.type === 'BlockStatement') this.visitChildren({ node: node.body, parent: site, scope: body });
    else this.visit(node.body, site, body);
  }

  /** Visits a pattern. With `declare` its names are being declared, and without it they are being assigned to. */
  private visitPattern(node: AnyNode, parent: Site, declare?: (name: Identifier) => void): void {
    const { scope } = parent;
    if (node.type === 'Identifier') return declare ? declare(node) : this.refer(node, parent, scope, true);
    const site: Site = { node, parent, scope };
    switch (node.type) {
      case 'Property':
        this.visit(node.computed ? node.key : null, site, scope);
        return this.visitPattern(node.value, site, declare);
      case 'AssignmentPattern':
        this.visitPattern(node.left, site, declare);
        return this.visit(node.right, site, scope);
      case 'ObjectPattern':
      case 'ArrayPattern':
      case 'RestElement':
      case 'ParenthesizedExpression':
        for (const child of childrenOf(node)) this.visitPattern(child, site, declare);
        return;
      default:
        return this.visit(node, parent, scope);
    }
  }

  /** Starts a closure, with a scope for its parameters, and gives the scope of its body. */
  private enter(site: Site, outer = site.scope): Scope {
    const closure = createClosure(site);
    const body = createScope(createScope(outer, closure));
    this.closures.set(site.node, closure);
    this.bodies.set(closure, body);
    return body;
  }

  private refer(node: Identifier, parent: Site, scope: Scope, isWrite: boolean): void {
    if (node.name === 'arguments') pin(scope.closure);
    this.references.push({ node, parent, scope, isWrite, binding: undefined });
  }

  private declareVar(closure: Closure, name: string, declarator: VariableDeclarator): void {
    const body = this.bodies.get(closure)!;
    const existing = body.bindings?.get(name) ?? body.parent?.bindings?.get(name);
    if (existing?.kind === 'lexical') closure.canBeInlined = false;
    if (existing) return;
    closure.vars.add(name);
    this.declare(body, name, 'var', declarator);
  }

  private declare(scope: Scope, name: string, kind: Binding['kind'], declarator?: VariableDeclarator): void {
    // A function's body may declare a function with the name of a parameter, a `var` or another function. In a plain
    // block that would be a syntax error.
    const isBody = this.bodies.get(scope.closure) === scope;
    if (isBody && (scope.bindings?.has(name) || scope.parent?.bindings?.has(name))) scope.closure.canBeInlined = false;
    this.declared.add(name);
    (scope.bindings ??= new Map()).set(name, bind(kind, scope.closure, declarator));
  }
}

function resolve(from: Scope, name: string): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const binding = scope.bindings?.get(name);
    if (binding) return binding;
  }
  return undefined;
}

/**
 * Keeps a closure that uses `this` or `arguments` from being inlined. An arrow takes those from the closure around it,
 * so that closure is kept too, and so on up to the first that is not an arrow.
 */
function pin(closure: Closure): void {
  closure.canBeInlined = false;
  if (closure.site?.node.type === 'ArrowFunctionExpression') pin(closure.parent!);
}

function bind(kind: Binding['kind'], closure: Closure, declarator?: VariableDeclarator): Binding {
  return { kind, closure, declarator };
}

function createScope(parent: Scope | undefined, closure = parent!.closure): Scope {
  return { parent, closure, bindings: undefined };
}

function createClosure(site: Site | undefined): Closure {
  return { site, parent: site?.scope.closure, vars: new Set(), canBeInlined: true, returns: false };
}

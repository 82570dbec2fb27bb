// The type checker knows what a type is, but forgets how it was written: the order of a union, the order of
// inherited members, the comments in a tuple. This follows the syntax for those, and decides nothing else.
import ts from 'typescript';

/** A type as written, with what was written for the type parameters that are in scope there. */
export interface Written {
  node: ts.Node;
  scope: ReadonlyMap<ts.Node, Written>;
}

/** A member of an object type: each declaration of it, from the base to the most derived. */
export interface Member {
  declarations: ts.Declaration[];
  written?: Written;
}

/** How an object type was put together. */
export interface Outline {
  /** In the order of the panel. */
  members: Map<string, Member>;
  /** The declarations of types and members whose comments apply, the weakest first. */
  layers: ts.Node[];
  /** Bases that the checker could not find. */
  missing: ts.Node[];
}

/** TypeScript's own aliases that keep the tags and the order of their first argument. */
const TRANSPARENT = /^(Partial|Required|Readonly|NonNullable|Exclude|Extract)$/;
const FILTERING = /^(Pick|Omit)$/;

/** Illegal circular aliases must end too. */
const MOST_STEPS = 100;

/** A node outside any generic type. */
export function writtenAs(node: ts.Node): Written {
  return { node, scope: new Map() };
}

/** Follows written types through aliases, imports and generic arguments. */
export class WrittenTypes {
  private readonly checker: ts.TypeChecker;
  private readonly open = new Set<ts.Node>();

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  /** The types of a union's members, in the order that they were written. */
  alternatives(written: Written | undefined): ts.Type[] {
    if (!written) return [];
    const { node, scope } = this.follow(written);
    if (ts.isUnionTypeNode(node)) {
      return this.once(node, [], () =>
        node.types.flatMap((part) => this.alternatives({ node: part, scope })),
      );
    }
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
      const keys = this.checker.getTypeFromTypeNode(node.type).getProperties();
      return keys.map(({ name }) => this.checker.getStringLiteralType(name));
    }
    if (ts.isIndexedAccessTypeNode(node)) {
      const owner = this.checker.getTypeFromTypeNode(node.objectType);
      return this.checker.isArrayType(owner) || this.checker.isTupleType(owner)
        ? [...this.checker.getTypeArguments(owner as ts.TypeReference)]
        : owner.getProperties().map((property) => this.checker.getTypeOfSymbol(property));
    }
    const type = this.checker.getTypeAtLocation(node);
    return type.isUnion() ? type.types : [type];
  }

  /** The elements of a tuple, with spreads written out. */
  elements(written: Written | undefined): { element: ts.Node; written: Written }[] {
    if (!written) return [];
    const { node, scope } = this.follow(written);
    if (!ts.isTupleTypeNode(node)) return [];
    return this.once(node, [], () =>
      node.elements.flatMap((element) => {
        const isNamed = ts.isNamedTupleMember(element);
        const isWrapped = isNamed || ts.isRestTypeNode(element) || ts.isOptionalTypeNode(element);
        const inner = { node: isWrapped ? element.type : element, scope };
        const isSpread = isNamed ? element.dotDotDotToken : ts.isRestTypeNode(element);
        return isSpread ? this.elements(inner) : [{ element, written: inner }];
      }),
    );
  }

  /** The type of an array's items. */
  item(written: Written | undefined): Written | undefined {
    if (!written) return undefined;
    const { node, scope } = this.follow(written);
    const item = ts.isArrayTypeNode(node) ? node.elementType : argumentsOf(node)[0];
    return item && { node: item, scope };
  }

  outline(written: Written | undefined): Outline {
    const outline: Outline = { members: new Map(), layers: [], missing: [] };
    if (!written) return outline;
    const aliases: ts.Node[] = [];
    const end = this.follow(written, aliases);
    this.once(end.node, undefined, () => this.fill(outline, end));
    outline.layers.push(...aliases.reverse());
    return outline;
  }

  private fill(outline: Outline, written: Written): void {
    const { node, scope } = written;
    const declarations = this.declarationsOf(node);
    if (ts.isIntersectionTypeNode(node)) {
      for (const part of node.types) merge(outline, this.outline({ node: part, scope }));
    } else if (ts.isTypeLiteralNode(node)) {
      addMembers(outline, node.members, scope);
    } else if (ts.isMappedTypeNode(node)) {
      const keys = node.typeParameter.constraint;
      if (keys && ts.isTypeOperatorNode(keys)) merge(outline, this.outline({ node: keys.type, scope }));
    } else if (FILTERING.test(this.builtInName(declarations[0]))) {
      const [source, keys] = argumentsOf(node).map((argument) => ({ node: argument, scope }));
      const names = this.alternatives(keys).flatMap((key) => (key.isLiteral() ? `${key.value}` : []));
      const keeps = this.builtInName(declarations[0]) === 'Pick';
      const whole = this.outline(source);
      for (const name of whole.members.keys()) {
        if (names.length > 0 && names.includes(name) !== keeps) whole.members.delete(name);
      }
      merge(outline, whole);
    } else if (declarations.length === 0 && ts.isExpressionWithTypeArguments(node)) {
      if (this.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) outline.missing.push(node);
    } else {
      for (const declaration of declarations) this.fillFromDeclaration(outline, declaration, written);
    }
  }

  private fillFromDeclaration(outline: Outline, declaration: ts.Node, reference: Written): void {
    if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassLike(declaration)) return;
    const scope = scopeFor(declaration, reference);
    const bases = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    for (const node of bases?.types ?? []) merge(outline, this.outline({ node, scope }));
    addMembers(outline, declaration.members, scope);
    outline.layers.push(declaration);
  }

  /** Goes on until the type is spelt out, and notes the aliases on the way. */
  private follow(start: Written, aliases: ts.Node[] = []): Written {
    let written = start;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const next = this.step(written, aliases);
      if (!next) break;
      written = next;
    }
    return written;
  }

  private step(written: Written, aliases: ts.Node[]): Written | undefined {
    const { node, scope } = written;
    const isReadonly = ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
    if (isReadonly || ts.isParenthesizedTypeNode(node)) return { node: node.type, scope };
    if (ts.isUnionTypeNode(node)) {
      const present = node.types.filter((part) => !/^(null|undefined)$/.test(part.getText()));
      return present.length === 1 ? { node: present[0], scope } : undefined;
    }
    if (ts.isIndexedAccessTypeNode(node)) {
      const key = this.checker.getTypeFromTypeNode(node.indexType);
      if (!key.isStringLiteral()) return undefined;
      const owner = this.once(node, undefined, () => this.outline({ node: node.objectType, scope }));
      return owner?.members.get(key.value)?.written;
    }
    const [declaration] = this.declarationsOf(node);
    if (!declaration) return undefined;
    if (ts.isTypeParameterDeclaration(declaration)) {
      const fallback = declaration.default ?? declaration.constraint;
      return scope.get(declaration) ?? (fallback && { node: fallback, scope });
    }
    const builtIn = this.builtInName(declaration);
    if (!ts.isTypeAliasDeclaration(declaration) || FILTERING.test(builtIn)) return undefined;
    if (TRANSPARENT.test(builtIn)) return argumentsOf(node).map((first) => ({ node: first, scope }))[0];
    aliases.push(declaration);
    return { node: declaration.type, scope: scopeFor(declaration, written) };
  }

  /** The declarations of the type that a node names, or declares. */
  private declarationsOf(node: ts.Node): ts.Declaration[] {
    let name: ts.Node | undefined;
    if (ts.isTypeReferenceNode(node)) name = node.typeName;
    else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
    else if (ts.isImportTypeNode(node)) name = node.qualifier;
    else if (isTypeDeclaration(node)) name = node.name;
    if (!name) return isTypeDeclaration(node) ? [node] : [];
    const symbol = this.checker.getSymbolAtLocation(name);
    const declarations = (symbol && originalOf(symbol, this.checker).declarations) ?? [];
    return declarations.filter((found) => isTypeDeclaration(found) || ts.isTypeParameterDeclaration(found));
  }

  private builtInName(declaration: ts.Node | undefined): string {
    if (!declaration || !ts.isTypeAliasDeclaration(declaration)) return '';
    return this.program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ? declaration.name.text : '';
  }

  /** Reads a node, unless that is already under way further up. */
  private once<T>(node: ts.Node, otherwise: T, read: () => T): T {
    if (this.open.has(node)) return otherwise;
    this.open.add(node);
    const result = read();
    this.open.delete(node);
    return result;
  }
}

/** A declaration that may become an entry. */
export type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

export function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
}

/** What an import or a re-export stands for. */
export function originalOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The type written for a property, a setter, or a call such as `input<T>()`. */
export function typeNodeOf(declaration: ts.Declaration): ts.TypeNode | undefined {
  if (ts.isSetAccessor(declaration)) return declaration.parameters[0]?.type;
  const { type, initializer } = declaration as ts.PropertyDeclaration;
  const call = initializer && ts.isCallExpression(initializer) ? initializer : undefined;
  const wrapped = type && ts.isTypeReferenceNode(type) && /(Input|Model)Signal/.test(type.typeName.getText());
  return wrapped ? argumentsOf(type)[0] : (type ?? call?.typeArguments?.[0]);
}

function argumentsOf(node: ts.Node): readonly ts.TypeNode[] {
  return (node as ts.NodeWithTypeArguments).typeArguments ?? [];
}

function scopeFor(
  declaration: ts.DeclarationWithTypeParameterChildren,
  reference: Written,
): Written['scope'] {
  const scope = new Map<ts.Node, Written>();
  argumentsOf(reference.node).forEach((node, index) => {
    const parameter = declaration.typeParameters?.[index];
    if (parameter) scope.set(parameter, { node, scope: reference.scope });
  });
  return scope;
}

function addMembers(
  outline: Outline,
  members: readonly ts.NamedDeclaration[],
  scope: Written['scope'],
): void {
  for (const member of members) {
    if (!member.name || !('text' in member.name)) continue;
    const node = typeNodeOf(member);
    addMember(outline, member.name.text, { declarations: [member], written: node && { node, scope } });
    outline.layers.push(member);
  }
}

function merge(outline: Outline, part: Outline): void {
  for (const [name, member] of part.members) addMember(outline, name, member);
  outline.layers.push(...part.layers);
  outline.missing.push(...part.missing);
}

function addMember({ members }: Outline, name: string, { declarations, written }: Member): void {
  const earlier = members.get(name);
  members.set(name, {
    // A base that is reached twice must not undo what was derived from it in between.
    declarations: [...new Set([...(earlier?.declarations ?? []), ...declarations])],
    written: written ?? earlier?.written,
  });
}

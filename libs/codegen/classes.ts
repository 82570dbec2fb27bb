import ts from 'typescript';

/** A class, as its type declarations describe it. */
export class ClassInfo {
  readonly type: ts.Type;

  constructor(
    readonly checker: ts.TypeChecker,
    readonly symbol: ts.Symbol,
    /** The name that it is exported under. */
    readonly name = symbol.name,
  ) {
    this.type = checker.getDeclaredTypeOfSymbol(symbol);
  }

  get isAbstract(): boolean {
    return !!(ts.getCombinedModifierFlags(this.declaration) & ts.ModifierFlags.Abstract);
  }

  /** Whether its constructor, or the one that it inherits, is private or protected. */
  get hasHiddenConstructor(): boolean {
    const [signature] = this.checker.getTypeOfSymbol(this.symbol).getConstructSignatures();
    const declaration = signature?.declaration;
    const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
    return !!declaration && !!(ts.getCombinedModifierFlags(declaration) & hidden);
  }

  /** Whether it has a type parameter without a default, so that its name alone is not a type. */
  get needsTypeArguments(): boolean {
    return !!this.declaration.typeParameters?.some((parameter) => !parameter.default);
  }

  /** Whether `[args]` can build it: a geometry with arguments, all of whose fields can be moved to another. */
  get takesArgs(): boolean {
    const line = [this, ...this.ancestors];
    const signatures = this.checker.getTypeOfSymbol(this.symbol).getConstructSignatures();
    return (
      line.some(({ name, isThreesOwn }) => name === 'BufferGeometry' && isThreesOwn) &&
      !line.some(({ name }) => name === 'InstancedBufferGeometry') &&
      signatures.some(({ parameters }) => parameters.length > 0) &&
      !this.type.getProperty('args') &&
      !line.some(({ declaration }) =>
        declaration.members.some(({ name }) => name && ts.isPrivateIdentifier(name)),
      )
    );
  }

  get file(): string {
    return this.declaration.getSourceFile().fileName;
  }

  /** Whether three's own declarations hold it, and not those of an add-on. */
  get isThreesOwn(): boolean {
    return this.file.includes('/@types/three/src/');
  }

  /** The classes above it, nearest first. */
  get ancestors(): ClassInfo[] {
    const clause = this.declaration.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    if (!clause) return [];
    const type = this.checker.getTypeAtLocation(clause.types[0]);
    // A mixin gives an intersection, which ends with the class that it was applied to.
    const parts = type.isIntersection() ? type.types : [type];
    const symbol = parts.map((part) => part.getSymbol()).findLast(isClass);
    if (!symbol) return [];
    const parent = new ClassInfo(this.checker, symbol, declaredName(symbol));
    return [parent, ...parent.ancestors];
  }

  private get declaration(): ts.ClassDeclaration {
    return this.symbol.declarations?.find(ts.isClassDeclaration) as ts.ClassDeclaration;
  }
}

/** The values that a module exports, by name. `module` is its file, or its name in an import. */
export function valuesOf(checker: ts.TypeChecker, module: ts.Node): Map<string, ts.Symbol> {
  const symbol = checker.getSymbolAtLocation(module);
  // The properties of the module, unlike its exports, leave out what is exported only as a type.
  const values = symbol ? checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)) : [];
  return new Map(values.map((value) => [value.name, targetOf(checker, value)]));
}

/** The classes that a module exports. */
export function classesOf(checker: ts.TypeChecker, module: ts.Node): ClassInfo[] {
  return [...valuesOf(checker, module)].flatMap(([name, symbol]) =>
    isClass(symbol) ? new ClassInfo(checker, symbol, name) : [],
  );
}

/** What an import or an export stands for. */
export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isClass(symbol: ts.Symbol | undefined): boolean {
  return !!symbol?.declarations?.some(ts.isClassDeclaration);
}

/** The names of the events that the class's `addEventListener` accepts, where it lists them. */
export function eventNames({ checker, type }: ClassInfo): string[] {
  const method = type.getProperty('addEventListener');
  const signatures = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  const names = signatures.flatMap(({ parameters: [first] }) => {
    if (!first) return [];
    const given = checker.getTypeOfSymbol(first);
    const accepted = checker.getBaseConstraintOfType(given) ?? given;
    return (accepted.isUnion() ? accepted.types : [accepted]).flatMap((one) =>
      one.isStringLiteral() ? one.value : [],
    );
  });
  return [...new Set(names)];
}

/** Whether the class has one `addEventListener<Name>`, whose listener's type follows from the name. */
export function hasEventMap({ checker, type }: ClassInfo): boolean {
  const method = type.getProperty('addEventListener');
  const [signature, ...others] = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  return others.length === 0 && signature?.typeParameters?.length === 1;
}

/** The symbol of `export default class Name` is called "default". */
export function declaredName(symbol: ts.Symbol): string {
  return symbol.declarations?.find(ts.isClassDeclaration)?.name?.text ?? symbol.name;
}

/** `FogExp2` gives `ngt-fog-exp2`, `Object3D` gives `ngt-object3D` and `LOD` gives `ngt-lOD`. */
export function tagOf(className: string): string {
  const wordStarts = /^.|(?<=[a-z])[A-Z]|(?<=\d)[A-Z](?=[a-z])/g;
  return `ngt${className.replace(wordStarts, (initial) => `-${initial.toLowerCase()}`)}`;
}

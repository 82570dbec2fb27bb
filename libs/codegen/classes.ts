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
    const symbol = clause && this.checker.getTypeAtLocation(clause.types[0]).getSymbol();
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Class)) return [];
    const parent = new ClassInfo(this.checker, symbol, declaredName(symbol));
    return [parent, ...parent.ancestors];
  }

  private get declaration(): ts.ClassDeclaration {
    return this.symbol.declarations?.find(ts.isClassDeclaration) as ts.ClassDeclaration;
  }
}

/** The classes that a module exports. */
export function classesOf(checker: ts.TypeChecker, module: ts.SourceFile): ClassInfo[] {
  const symbol = checker.getSymbolAtLocation(module);
  // The properties of the module, unlike its exports, leave out what is exported only as a type.
  return (symbol ? checker.getPropertiesOfType(checker.getTypeOfSymbol(symbol)) : []).flatMap((exported) => {
    const target = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isClass = target.declarations?.some(ts.isClassDeclaration);
    return isClass ? [new ClassInfo(checker, target, exported.name)] : [];
  });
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

/** The symbol of `export default class Name` is called "default". */
function declaredName(symbol: ts.Symbol): string {
  return symbol.declarations?.find(ts.isClassDeclaration)?.name?.text ?? symbol.name;
}

/** `FogExp2` gives `ngt-fog-exp2`, `Object3D` gives `ngt-object3D` and `LOD` gives `ngt-lOD`. */
export function tagOf(className: string): string {
  const wordStarts = /^.|(?<=[a-z])[A-Z]|(?<=\d)[A-Z](?=[a-z])/g;
  return `ngt${className.replace(wordStarts, (initial) => `-${initial.toLowerCase()}`)}`;
}

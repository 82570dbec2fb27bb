// What code can do with an export. The type checker answers, so it does not matter where a member is declared.
import ts from 'typescript';
import { isInternal, targetOf } from '../api/built-package';
import { selectorsOf, templateFeaturesOf } from './directives';

export function featuresOf(exported: ts.Symbol, checker: ts.TypeChecker): string[] {
  const target = targetOf(exported, checker);
  const features: string[] = [];
  if (target.flags & ts.SymbolFlags.Type) {
    const type = checker.getDeclaredTypeOfSymbol(target);
    features.push('type', ...membersOf(type, 'member', checker), ...choicesOf(type));
  }
  if (target.flags & ts.SymbolFlags.Value && !isExportedAsType(exported, checker)) {
    const type = checker.getTypeOfSymbol(target);
    features.push('value', ...membersOf(type, 'static', checker), ...templateFeaturesOf(target, checker));
    features.push(...classesIn(type, checker).flatMap(selectorsOf));
  }
  return features;
}

/** Whether `export type` or `import type` stands anywhere between the export and its declaration. */
function isExportedAsType(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): boolean {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
  if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  return isExportedAsType(checker.getImmediateAliasedSymbol(symbol), checker);
}

function membersOf(type: ts.Type, kind: string, checker: ts.TypeChecker): string[] {
  // Each shape of a union has its own.
  if (type.isUnion()) return type.types.flatMap((one) => membersOf(one, kind, checker));
  if (checker.isTupleType(type)) return [];
  return checker.getPropertiesOfType(type).flatMap(({ name, flags, declarations = [] }) => {
    // The compiler names a symbol key `__@…`, a private field `#…`, and a place in a tuple by its number.
    if (flags & ts.SymbolFlags.Prototype || isInternal(name) || /^(__@|#|\d+$)/.test(name)) return [];
    if (declarations.length > 0 && declarations.every((one) => isBeyondUs(name, one))) return [];
    const all = (flag: ts.ModifierFlags): boolean =>
      declarations.length > 0 && declarations.every((one) => ts.getCombinedModifierFlags(one) & flag);
    if (all(ts.ModifierFlags.Private)) return [];
    return `${all(ts.ModifierFlags.Protected) ? 'protected ' : ''}${kind} ${name}`;
  });
}

/** What three.js and the platform declare, and any package's private member, goes with the app's version. */
function isBeyondUs(name: string, declaration: ts.Declaration): boolean {
  const [, from] = /.*\/node_modules\/(.+)/.exec(declaration.getSourceFile().fileName) ?? [];
  return !!from && (name.startsWith('_') || /^(@types\/three|typescript)\//.test(from));
}

/** The strings of a union such as `'always' | 'demand'`. */
function choicesOf(type: ts.Type): string[] {
  const types = type.isUnion() ? type.types : [type];
  return types.flatMap((one) => (one.isStringLiteral() ? `choice ${one.value}` : []));
}

/** The classes of an array for a component's `imports`, such as `NgtCanvas`. */
function classesIn(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  if (type.isUnion()) return type.types.flatMap((one) => classesIn(one, checker));
  if (checker.isTupleType(type) || checker.isArrayType(type)) {
    return checker.getTypeArguments(type as ts.TypeReference).flatMap((one) => classesIn(one, checker));
  }
  const symbol = type.getSymbol();
  return symbol && symbol.flags & ts.SymbolFlags.Class ? [symbol] : [];
}

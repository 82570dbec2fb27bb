// What a template can do with a class. Angular's compiler records it in the type arguments of a static field.
import ts from 'typescript';
import { targetOf } from '../api/built-package';

/** The places among the type arguments of `ɵɵDirectiveDeclaration` and `ɵɵComponentDeclaration`. */
const PLACE = { selector: 1, exportAs: 2, inputs: 3, outputs: 4, hostDirectives: 8 };
/** The same for `ɵɵPipeDeclaration`. */
const PIPE_NAME = 1;

/** Each alternative of the selector, so that one more can be added. */
export function selectorsOf(type: ts.Symbol): string[] {
  return stringsIn(definitionOf(type, /^ɵ(dir|cmp)$/)[PLACE.selector])
    .flatMap((selector) => selector.split(/,(?![^(]*\))/))
    .map((selector) => `selector ${selector.trim()}`);
}

export function templateFeaturesOf(type: ts.Symbol, checker: ts.TypeChecker): string[] {
  return [
    ...stringsIn(definitionOf(type, /^ɵ(dir|cmp)$/)[PLACE.exportAs]).map((name) => `exportAs ${name}`),
    ...stringsIn(definitionOf(type, /^ɵpipe$/)[PIPE_NAME]).map((name) => `pipe ${name}`),
    ...bindingsOf(type, checker),
  ];
}

/** The inputs and outputs of a class, of its host directives and of its bases, as a template spells them. */
function bindingsOf(type: ts.Symbol, checker: ts.TypeChecker): string[] {
  const definition = definitionOf(type, /^ɵ(dir|cmp)$/);
  const maps = [
    { inputs: definition[PLACE.inputs], outputs: definition[PLACE.outputs] },
    ...elementsOf(definition[PLACE.hostDirectives]).map(fieldsOf),
  ];
  const aliasesIn = (map: ts.TypeNode | undefined): string[] =>
    Object.values(fieldsOf(map)).flatMap((one) => stringsIn(fieldsOf(one)['alias'] ?? one));
  const base = baseOf(type, checker);
  return [
    ...maps.flatMap(({ inputs }) => aliasesIn(inputs)).map((name) => `input ${name}`),
    ...maps.flatMap(({ outputs }) => aliasesIn(outputs)).map((name) => `output ${name}`),
    ...(base ? bindingsOf(base, checker) : []),
  ];
}

function baseOf(type: ts.Symbol, checker: ts.TypeChecker): ts.Symbol | undefined {
  const clauses = type.declarations?.find(ts.isClassDeclaration)?.heritageClauses;
  const base = clauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const symbol = base && checker.getSymbolAtLocation(base.expression);
  return symbol && targetOf(symbol, checker);
}

function definitionOf(type: ts.Symbol, name: RegExp): readonly (ts.TypeNode | undefined)[] {
  const members = type.declarations?.find(ts.isClassDeclaration)?.members;
  const field = members?.filter(ts.isPropertyDeclaration).find((one) => name.test(one.name.getText()));
  return (field?.type && ts.isTypeReferenceNode(field.type) && field.type.typeArguments) || [];
}

function elementsOf(node: ts.TypeNode | undefined): readonly ts.TypeNode[] {
  return node && ts.isTupleTypeNode(node) ? node.elements : [];
}

function fieldsOf(node: ts.TypeNode | undefined): Record<string, ts.TypeNode | undefined> {
  const members = node && ts.isTypeLiteralNode(node) ? node.members.filter(ts.isPropertySignature) : [];
  return Object.fromEntries(members.map(({ name, type }) => [(name as ts.StringLiteral).text, type]));
}

function stringsIn(node: ts.TypeNode | undefined): string[] {
  if (node && ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) return [node.literal.text];
  return elementsOf(node).flatMap(stringsIn);
}

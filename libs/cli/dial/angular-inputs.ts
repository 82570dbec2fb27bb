import ts from 'typescript';

/** What the declaration of a class's member says about it as an input. */
export interface AngularInput {
  alias?: string;
  /** The initial value, if it is a literal. */
  value?: unknown;
  /** The type of the input's value, given the member's own. */
  valueType(memberType: ts.Type): ts.Type;
}

/** Recognises `input()`, `model()`, their `required` forms, and `@Input()`. */
export function angularInput(member: ts.Declaration, checker: ts.TypeChecker): AngularInput | undefined {
  const initializer = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  for (const { expression } of (ts.canHaveDecorators(member) && ts.getDecorators(member)) || []) {
    if (ts.isCallExpression(expression) && angularName(expression.expression, checker) === 'Input') {
      const alias = aliasIn(expression.arguments[0], checker);
      return { alias, value: literalOf(initializer, checker), valueType: (type) => type };
    }
  }
  if (!initializer || !ts.isCallExpression(initializer)) return undefined;
  const callee = initializer.expression;
  const isRequired = ts.isPropertyAccessExpression(callee) && callee.name.text === 'required';
  if (!/^(input|model)$/.test(angularName(isRequired ? callee.expression : callee, checker)))
    return undefined;
  const initial = isRequired ? undefined : initializer.arguments[0];
  return {
    alias: aliasIn(initializer.arguments[isRequired ? 0 : 1], checker),
    value: literalOf(initial, checker),
    valueType: (type) => {
      const read = type.getCallSignatures()[0]?.getReturnType();
      // Where Angular is not installed, the call itself still tells.
      const hint = initializer.typeArguments?.[0];
      if (read || hint) return read ?? checker.getTypeFromTypeNode(hint!);
      return initial ? checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(initial)) : type;
    },
  };
}

/** The name under which `@angular/core` exports what an expression refers to, or ''. */
function angularName(expression: ts.Expression, checker: ts.TypeChecker): string {
  const isQualified = ts.isPropertyAccessExpression(expression);
  const [found] =
    checker.getSymbolAtLocation(isQualified ? expression.expression : expression)?.declarations ?? [];
  const from = found && ts.findAncestor(found, ts.isImportDeclaration)?.moduleSpecifier;
  if (!from || (from as ts.StringLiteral).text !== '@angular/core') return '';
  if (isQualified) return ts.isNamespaceImport(found) ? expression.name.text : '';
  return ts.isImportSpecifier(found) ? (found.propertyName ?? found.name).text : '';
}

function aliasIn(options: ts.Expression | undefined, checker: ts.TypeChecker): string | undefined {
  const isAlias = (property: ts.ObjectLiteralElementLike): property is ts.PropertyAssignment =>
    ts.isPropertyAssignment(property) && 'text' in property.name && property.name.text === 'alias';
  const alias =
    options && ts.isObjectLiteralExpression(options)
      ? options.properties.find(isAlias)?.initializer
      : options;
  const type = alias && checker.getTypeAtLocation(alias);
  return type?.isStringLiteral() ? type.value : undefined;
}

/** The value of a literal or an enum's member, or of an array or object of those. Anything else is undefined. */
function literalOf(node: ts.Expression | undefined, checker: ts.TypeChecker): unknown {
  if (!node) return undefined;
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    return literalOf(node.expression, checker);
  }
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number.isFinite(+node.text) ? +node.text : undefined;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = literalOf(node.operand, checker);
    if (typeof operand !== 'number') return undefined;
    if (node.operator === ts.SyntaxKind.MinusToken) return -operand;
    return node.operator === ts.SyntaxKind.PlusToken ? operand : undefined;
  }
  if (ts.isPropertyAccessExpression(node)) {
    const member = checker.getSymbolAtLocation(node)?.valueDeclaration;
    return member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
  }
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((item) => literalOf(item, checker));
    return items.includes(undefined) ? undefined : items;
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const entries = node.properties.map((property) =>
    ts.isPropertyAssignment(property) && 'text' in property.name
      ? [property.name.text, literalOf(property.initializer, checker)]
      : [],
  );
  return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
}

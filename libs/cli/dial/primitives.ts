import ts from 'typescript';
import type { Fields } from './tags';

const ABSENT = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const PRIMITIVES = {
  boolean: ts.TypeFlags.BooleanLike,
  number: ts.TypeFlags.NumberLike,
  string: ts.TypeFlags.StringLike,
};

/** The members of a union without `null` and `undefined`; any other type is its only member. */
export function presentParts(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const known = type.isTypeParameter()
    ? (type.getDefault() ?? checker.getBaseConstraintOfType(type) ?? type)
    : type;
  return (known.isUnion() ? known.types : [known]).filter(({ flags }) => !(flags & ABSENT));
}

/** The fields for a primitive, an enum or a union of literals. `order` lists the literals as written. */
export function primitiveFields(
  parts: readonly ts.Type[],
  order: () => ts.Type[],
  checker: ts.TypeChecker,
): Fields | undefined {
  if (parts.length === 0) return undefined;
  const valueOf = (type: ts.Type): unknown => {
    if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
    return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
  };
  const [dtype] =
    Object.entries(PRIMITIVES).find(([, flags]) => parts.every((part) => is(part, flags))) ?? [];
  if (dtype === 'boolean' || parts.some((part) => valueOf(part) === undefined)) {
    return dtype ? { dtype } : undefined;
  }
  const written = order().map(valueOf);
  const rank = (type: ts.Type): number => {
    const index = written.indexOf(valueOf(type));
    return index < 0 ? written.length : index;
  };
  const options = [...parts]
    .sort((first, second) => rank(first) - rank(second))
    .map((part) =>
      part.flags & ts.TypeFlags.EnumLiteral
        ? { label: memberName(part), value: valueOf(part) }
        : valueOf(part),
    );
  return { dtype: 'select', options };
}

/** A branded `number & { unit: 'mm' }` is still a number. */
function is(type: ts.Type, flags: ts.TypeFlags): boolean {
  return type.isIntersection() ? type.types.some((part) => is(part, flags)) : !!(type.flags & flags);
}

/** The type of an enum with one member is the enum itself. */
function memberName({ symbol }: ts.Type): string {
  return symbol.flags & ts.SymbolFlags.Enum ? [...symbol.exports!.values()][0].name : symbol.name;
}

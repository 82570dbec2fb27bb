import ts from 'typescript';
import { Failure } from '../terminal';
import { angularInput } from './angular-inputs';
import { Comments, placeOfNode } from './comments';
import { presentParts, primitiveFields } from './primitives';
import type { Fields } from './tags';
import { isTypeDeclaration, typeNodeOf, type Written, writtenAs, WrittenTypes } from './written-types';

/** Past these, a type is taken to grow without end. */
const MOST_LEVELS = 32;
const MOST_SCHEMAS = 10_000;

const NESTED_DTYPES = /^(interface|object|tuple)$/;
const VECTOR_DTYPES = /^(vector|vector-\d+|number-group)$/;
const GATHERED = { mins: 'min', maxs: 'max', steps: 'step', tooltips: 'tooltip', value: 'value' };
const ELEMENT_FIELDS = new Set(['dtype', 'placeholder', ...Object.values(GATHERED)]);

/** The controls of one type. */
export interface Definition {
  schemas: Fields[];
  groups: Fields[];
}

/** A property of an object type, or an element of a tuple. */
export interface Property {
  name: string;
  type: ts.Type;
  written?: Written;
  /** Those whose comments apply, the weakest first. */
  declarations: readonly ts.Node[];
  /** An input's initial value. */
  value?: unknown;
}

/** What a reader is told by the command. */
export interface Reading {
  ignores(name: string): boolean;
  warn(place: string, message: string): void;
}

/** Describes the types of one program as schemas. */
export class SchemaReader {
  readonly comments: Comments;
  private readonly checker: ts.TypeChecker;
  private readonly syntax: WrittenTypes;
  /** The types that are being expanded, the outermost first, with their names. */
  private readonly ancestors = new Map<ts.Type, string | undefined>();
  private root!: { name: string; declaration: ts.Node };
  private count = 0;

  constructor(
    private readonly program: ts.Program,
    private readonly reading: Reading,
  ) {
    this.checker = program.getTypeChecker();
    this.syntax = new WrittenTypes(program);
    this.comments = new Comments(reading.warn);
  }

  /** The properties of a declared type, which for a class are its inputs. */
  propertiesOf(declaration: ts.Node): Property[] {
    const type = this.checker.getTypeAtLocation(declaration);
    return this.isObject(type) ? this.properties(type, writtenAs(declaration)) : [];
  }

  describe(declaration: ts.Node, name: string): Definition {
    const type = this.checker.getTypeAtLocation(declaration);
    this.root = { name, declaration };
    this.count = 0;
    this.ancestors.clear();
    this.ancestors.set(type, name);
    return this.describeObject(type, writtenAs(declaration));
  }

  private describeObject(type: ts.Type, written: Written | undefined): Definition {
    const { layers, missing } = this.syntax.outline(written);
    for (const base of missing) {
      this.reading.warn(
        placeOfNode(base),
        `${base.getText()} cannot be found, so its properties are left out.`,
      );
    }
    const properties = this.properties(type, written).filter(({ name }) => !this.reading.ignores(name));
    return this.define(properties, layers, false);
  }

  private properties(type: ts.Type, written: Written | undefined): Property[] {
    const { members } = this.syntax.outline(written);
    const symbols = new Map(type.getProperties().map((symbol) => [symbol.name, symbol]));
    return [...new Set([...members.keys(), ...symbols.keys()])].flatMap((name): Property[] => {
      const symbol = symbols.get(name);
      if (!symbol || name.startsWith('__@')) return [];
      const declarations = members.get(name)?.declarations ?? symbol.declarations ?? [];
      const node = declarations.map(typeNodeOf).findLast(Boolean);
      const own = members.get(name)?.written ?? (node && writtenAs(node));
      const property = { name, declarations, type: this.checker.getTypeOfSymbol(symbol), written: own };
      if (!declarations.some(({ parent }) => ts.isClassLike(parent) || ts.isConstructorDeclaration(parent))) {
        return [property];
      }
      const input = declarations.map((member) => angularInput(member, this.checker)).findLast(Boolean);
      if (!input || this.reading.ignores(name)) return [];
      const value = input.value ?? undefined;
      return [{ ...property, name: input.alias ?? name, type: input.valueType(property.type), value }];
    });
  }

  private define(properties: readonly Property[], layers: readonly ts.Node[], isTuple: boolean): Definition {
    const schemas: Fields[] = [];
    const groupOf = new Map<ts.Node, unknown>();
    properties.forEach((property, index) => {
      const schema = this.schemaOf(property);
      if (!schema) return;
      // After an element that is left out, the place in the list no longer tells the place in the value.
      schemas.push(isTuple && index !== schemas.length ? { ...schema, index } : schema);
      for (const declaration of property.declarations) groupOf.set(declaration, schema['grouping']);
    });

    const names = schemas.flatMap(({ grouping }) => grouping ?? []);
    const groups = new Map<unknown, Fields>(names.map((name) => [name, { name }]));
    for (const layer of new Set([...layers, ...groupOf.keys()])) {
      if (isTypeDeclaration(layer)) {
        for (const [name, set] of this.comments.groupsOf(layer)) Object.assign(groups.get(name) ?? {}, set);
      } else if (groupOf.has(layer)) {
        Object.assign(groups.get(groupOf.get(layer)) ?? {}, splitTags(this.comments.fieldsOf(layer)).group);
      }
    }
    return { schemas, groups: [...groups.values()] };
  }

  private tagsOf({ declarations }: Property): Fields {
    return Object.assign({}, ...declarations.map((declaration) => this.comments.fieldsOf(declaration)));
  }

  /** The tags of a vector's element, with a warning of those that a vector has no list for. */
  private elementTagsOf(element: Property, vector: Property): Fields {
    const tags = this.tagsOf(element);
    const unused = Object.keys(tags).filter((field) => !ELEMENT_FIELDS.has(field));
    if (unused.length > 0) {
      this.reading.warn(
        this.placeOf(element),
        `An element of the vector "${vector.name}" cannot have ${unused.join(' or ')}. ` +
          'With @dial-dtype tuple on the property, it can.',
      );
    }
    return tags;
  }

  private schemaOf(property: Property): Fields | undefined {
    const { name, value, type } = property;
    const { ignore, ...tags } = splitTags(this.tagsOf(property)).own;
    if (ignore) return undefined;
    if (++this.count > MOST_SCHEMAS) this.stop(property, `has more than ${MOST_SCHEMAS} controls`);
    const inferred = this.infer(property, tags['dtype'] as string | undefined);
    if (inferred || tags['dtype'])
      return { name, ...inferred, ...(value !== undefined && { value }), ...tags };

    const parts = presentParts(type, this.checker);
    if (parts.length === 0 || !parts.every(isFunction)) {
      const shown = property.written?.node.getText().replace(/\s+/g, ' ') ?? this.checker.typeToString(type);
      const isLost = type.flags & ts.TypeFlags.Any && shown !== 'any';
      const cause = isLost ? `its type, ${shown}, cannot be found` : `there is no control for ${shown}`;
      this.reading.warn(
        this.placeOf(property),
        `"${name}" is left out: ${cause}. Add @dial-dtype or @dial-ignore.`,
      );
    }
    return undefined;
  }

  private infer(property: Property, dtype: string | undefined): Fields | undefined {
    const primitive = this.primitive(property.type, property.written);
    const [type, ...others] = presentParts(property.type, this.checker);
    if (primitive || !type || others.length > 0) return primitive;
    if (this.checker.isArrayType(type)) {
      const [itemType] = this.checker.getTypeArguments(type as ts.TypeReference);
      const { dtype: arrayElementType, ...rest } =
        this.primitive(itemType, this.syntax.item(property.written)) ?? {};
      return arrayElementType ? { dtype: 'array', arrayElementType, ...rest } : undefined;
    }
    const declaration = (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0];
    const written = property.written ?? (declaration && writtenAs(declaration));
    if (this.checker.isTupleType(type)) return this.inferTuple(property, type, written, dtype);
    if (!this.isObject(type) || (dtype && !NESTED_DTYPES.test(dtype))) return undefined;
    if (this.properties(type, written).length === 0) return undefined;
    return this.nest(property, type, 'interface', () => this.describeObject(type, written));
  }

  private inferTuple(
    property: Property,
    type: ts.Type,
    written?: Written,
    dtype?: string,
  ): Fields | undefined {
    const { target } = type as ts.TupleTypeReference;
    const types = this.checker.getTypeArguments(type as ts.TypeReference);
    if (target.combinedFlags & ts.ElementFlags.Variable || types.length === 0) return undefined;
    const spelt = this.syntax.elements(written);
    const labels = types.map((_, index) => target.labeledElementDeclarations?.[index]);
    const elements = types.map((elementType, index): Property => {
      const found = spelt.length === types.length ? spelt[index] : undefined;
      const node = found?.element ?? labels[index];
      const name = labels[index]?.name.getText() ?? `[${index}]`;
      return { name, type: elementType, written: found?.written, declarations: node ? [node] : [] };
    });

    const kinds = elements.map((element) => this.primitive(element.type, element.written)?.['dtype']);
    if (kinds.some((kind) => !kind || kind === 'select') || dtype === 'tuple') {
      if (dtype && !NESTED_DTYPES.test(dtype)) return undefined;
      const layers = this.syntax.outline(written).layers;
      return this.nest(property, type, 'tuple', () => this.define(elements, layers, true));
    }
    const tags = elements.map((element) => this.elementTagsOf(element, property));
    const isPlain = !labels.some(Boolean) && tags.every((own) => Object.keys(own).length === 0);
    if (isPlain && kinds.join() === 'number,number,number' && !VECTOR_DTYPES.test(dtype ?? '')) {
      return { dtype: 'vector3' };
    }
    const dtypes = tags.map((own, index) => own['dtype'] ?? kinds[index]);
    const lists = Object.entries(GATHERED).map(
      ([list, tag]) => [list, tags.map((own) => own[tag] ?? null)] as const,
    );
    const names = tags.map((own, index) => own['placeholder'] ?? labels[index]?.name.getText() ?? null);
    const given = [...lists, ['placeholders', names] as const].filter(([, list]) =>
      list.some((item) => item !== null),
    );
    return { dtype: 'vector', dimensions: types.length, dtypes, ...Object.fromEntries(given) };
  }

  private nest(property: Property, type: ts.Type, kind: string, describe: () => Definition): Fields {
    if (this.ancestors.has(type)) {
      return {
        dtype: kind,
        typeDefinition: { type: this.ancestors.get(type), kind, schemas: [], recursive: true },
      };
    }
    if (this.ancestors.size > MOST_LEVELS) this.stop(property, `nests deeper than ${MOST_LEVELS} levels`);
    const name = this.nameOf(type);
    this.ancestors.set(type, name);
    const typeDefinition = { type: name, kind, ...describe() };
    this.ancestors.delete(type);
    return { dtype: kind, typeDefinition };
  }

  private primitive(type: ts.Type, written: Written | undefined): Fields | undefined {
    const declaration = type.aliasSymbol?.declarations?.[0];
    const order = (): ts.Type[] =>
      this.syntax.alternatives(written ?? (declaration && writtenAs(declaration)));
    return primitiveFields(presentParts(type, this.checker), order, this.checker);
  }

  /** Whether a type is a bag of properties, unlike an array, a function or a `Date`. */
  private isObject(type: ts.Type): boolean {
    if (type.isIntersection()) return type.types.every((part) => this.isObject(part));
    if (!(type.flags & ts.TypeFlags.Object) || isFunction(type) || this.checker.isArrayLikeType(type))
      return false;
    const symbol = type.getSymbol();
    return !(symbol && symbol.flags & ts.SymbolFlags.Interface && this.isBuiltIn(symbol));
  }

  private nameOf(type: ts.Type): string | undefined {
    const { aliasSymbol: alias } = type;
    if (alias) return this.isBuiltIn(alias) ? this.checker.typeToString(type) : alias.name;
    return type.getSymbol()?.declarations?.find(isTypeDeclaration)?.name?.text;
  }

  private isBuiltIn({ declarations = [] }: ts.Symbol): boolean {
    return declarations.some((node) => this.program.isSourceFileDefaultLibrary(node.getSourceFile()));
  }

  private placeOf({ declarations }: Property): string {
    return placeOfNode(declarations.at(-1) ?? this.root.declaration);
  }

  private stop(property: Property, limit: string): never {
    throw new Failure(
      `${this.placeOf(property)}: error: ${this.root.name} ${limit}, at "${property.name}". ` +
        'If the type grows without end, cut it off with @dial-ignore or --ignore.',
    );
  }
}

function isFunction(type: ts.Type): boolean {
  return (
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    type.symbol?.name === 'Function'
  );
}

/** Separates what a property's tags say about the property from what they say about its group. */
function splitTags({ groupOrder, layout, flexWrap, ...own }: Fields): { own: Fields; group: Fields } {
  const settings = Object.entries({ layout, flexWrap, groupOrder });
  return { own, group: Object.fromEntries(settings.filter(([, value]) => value !== undefined)) };
}

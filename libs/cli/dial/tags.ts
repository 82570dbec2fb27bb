import { parseJson, parseNumber, splitList, type Tag, unquote } from './tag-syntax';

/** Fields of a schema, or settings of a group. */
export type Fields = Record<string, unknown>;

/** Says what is wrong with a tag, which is then dropped. */
export type Complain = (tag: Tag, message: string) => void;

/** A kind of value. `read` gives undefined for text that is not of that kind. */
interface Kind {
  expected: string;
  read(text: string): unknown;
}

const text: Kind = { expected: 'some text', read: (written) => (written ? unquote(written) : undefined) };
const number = numberWhere('a number', () => true);
const positive = numberWhere('a number above 0', (value) => value > 0);
const count = numberWhere('a whole number above 0', (value) => Number.isInteger(value) && value > 0);
const value: Kind = { expected: 'a value', read: (written) => (written ? readValue(written) : undefined) };
const options: Kind = { expected: 'a list of values or of {"label", "value"}', read: readOptions };
const condition: Kind = { expected: 'name, !name or name=a,b', read: readCondition };

/** Tags that set the field of the same name in camel case. */
const PROPERTY_TAGS = new Map<string, Kind>([
  ...each('dtype label icon placeholder tooltip format help-text', text),
  ...each('min max order group-order', number),
  ...each('vector-cols vector-rows col-span row-span', count),
  ...each('mins maxs', listOf(number)),
  ...each('dtypes placeholders tooltips', listOf(text)),
  ...each('visible disabled', condition),
  ['step', positive],
  ['steps', listOf(positive)],
  ['value', value],
  ['options', options],
  ['vector-flow', oneOf('row', 'column')],
]);

const GROUP_TAGS = new Map<string, Kind>([
  ...each('grid-cols grid-rows', count),
  ...each('grid-flow grid-col-template grid-row-template flex-wrap flex-justify-content', text),
  ['layout', oneOf('grid', 'flex')],
  ['group-order', number],
]);

const NO_WRAP = { layout: 'flex', flexWrap: 'nowrap' };

/** The fields that the tags of a property or a tuple's element set, with `ignore` and its group's settings. */
export function propertyFields(tags: readonly Tag[], complain: Complain): Fields {
  const fields: Fields = {};
  for (const tag of tags) {
    const name = tag.name.slice('dial-'.length);
    const position = /^label-(top|left|right|bottom|inline)$/.exec(name)?.[1];
    const [, axis, size] = /^(col|row)-([1-9]\d{0,5})$/.exec(name) ?? [];
    if (tag.name === 'dial') Object.assign(fields, tag.text && { grouping: unquote(tag.text) });
    else if (name === 'ignore') fields['ignore'] = true;
    else if (name === 'no-wrap') Object.assign(fields, NO_WRAP);
    else if (position) fields['labelPosition'] = position;
    else if (axis) Object.assign(fields, { vectorCols: +size }, axis === 'row' && { vectorFlow: 'row' });
    else if (!PROPERTY_TAGS.has(name) && GROUP_TAGS.has(name)) {
      complain(tag, `@${tag.name} sets up a group: write it in the type's comment, after "@dial <group>".`);
    } else Object.assign(fields, readTag(tag, name === 'default' ? 'value' : name, PROPERTY_TAGS, complain));
  }
  return fields;
}

/** The settings in a type's own comment, by the name of their group. */
export function groupSettings(tags: readonly Tag[], complain: Complain): Map<string, Fields> {
  const groups = new Map<string, Fields>();
  let settings: Fields | undefined;
  for (const tag of tags) {
    const name = tag.name.slice('dial-'.length);
    const columns = /^col-([1-9]\d{0,5})$/.exec(name)?.[1];
    if (tag.name === 'dial') {
      const group = unquote(tag.text);
      settings = group ? (groups.get(group) ?? {}) : undefined;
      if (settings) groups.set(group, settings);
    } else if (!settings) complain(tag, `@${tag.name} in a type's comment must follow "@dial <group>".`);
    else if (name === 'no-wrap') Object.assign(settings, NO_WRAP);
    else if (columns) settings['gridCols'] = +columns;
    else Object.assign(settings, readTag(tag, name, GROUP_TAGS, complain));
  }
  return groups;
}

function readTag(tag: Tag, name: string, known: Map<string, Kind>, complain: Complain): Fields {
  const kind = known.get(name);
  const read = kind?.read(tag.text);
  if (read !== undefined)
    return { [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())]: read };
  const found = tag.text ? `, not ${JSON.stringify(tag.text.slice(0, 60))}` : '';
  const place = known === GROUP_TAGS ? 'a group' : 'a property';
  complain(tag, `@${tag.name} ${kind ? `needs ${kind.expected}${found}` : `is not a tag of ${place}`}.`);
  return {};
}

function each(names: string, kind: Kind): [string, Kind][] {
  return names.split(' ').map((name) => [name, kind]);
}

function numberWhere(expected: string, accepts: (value: number) => boolean): Kind {
  return {
    expected,
    read: (written) => {
      const parsed = parseNumber(unquote(written));
      return parsed !== undefined && accepts(parsed) ? parsed : undefined;
    },
  };
}

function oneOf(...words: string[]): Kind {
  return { expected: words.join(' or '), read: (written) => words.find((word) => word === unquote(written)) };
}

/** One item for each element of a vector. An empty item, or `null`, leaves a gap. */
function listOf(kind: Kind): Kind {
  const readItem = (item: string): unknown => (item === '' || item === 'null' ? null : kind.read(item));
  return {
    expected: `a list, each item ${kind.expected}`,
    read: (written) => {
      const json = written.startsWith('[') ? parseJson(written) : undefined;
      if (!written || (written.startsWith('[') && !json)) return undefined;
      const items = json ? (json as unknown[]).map((item) => JSON.stringify(item)) : splitList(written);
      const list = items.map(readItem);
      return list.includes(undefined) ? undefined : list;
    },
  };
}

function readValue(written: string): unknown {
  const json = parseJson(written);
  if (json !== undefined) return json;
  // JSON has no `.5`, while `007` is better kept as text.
  return (/^(\+|-?\.)/.test(written) ? parseNumber(written) : undefined) ?? unquote(written);
}

function readOptions(written: string): unknown[] | undefined {
  if (written.startsWith('{')) return undefined;
  const list = written.startsWith('[')
    ? parseJson(written)
    : splitList(written).filter(Boolean).map(readValue);
  const isOption = (item: unknown): boolean =>
    typeof item !== 'object' || item === null || Array.isArray(item) || 'value' in item;
  return Array.isArray(list) && list.length > 0 && list.every(isOption) ? list : undefined;
}

function readCondition(written: string): Fields | boolean | undefined {
  if (written === '' || written === 'true' || written === 'false') return written !== 'false';
  const [, not, name, values] = /^(!?)([\p{L}\w$.-]+)\s*(?:=([^=].*))?$/u.exec(written) ?? [];
  if (!name || (not && values)) return undefined;
  return { [name]: values ? splitList(values).map(readValue) : !not };
}

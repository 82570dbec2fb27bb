import { copyJson, describe, type Fields, isCount, isRecord, isText, jsonProblem } from '../json';
import type { Operation } from '../types';
import { MAX_ITEMS, SET_ITEM } from './items';
import { ruleFor } from './otypes';

export const ROOT_KEY = 'scene';

const MAX_NAME = 256;
const NAME = `a string of 1 to ${MAX_NAME} characters`;

/** `.` and the empty string are the root as well. */
export function resolveKey(key: string): string {
  return key === '' || key === '.' ? ROOT_KEY : key;
}

export function isName(value: unknown): value is string {
  return isText(value) && value.length > 0 && value.length <= MAX_NAME && value !== '__proto__';
}

export function pathProblem(path: unknown): string | undefined {
  if (typeof path === 'string' && path.includes('__proto__')) return 'a path cannot go through __proto__';
  if (!isName(path)) return `a path must be ${NAME}, not ${describe(path)}`;
  if (path.startsWith('$')) return `the path ${describe(path)} starts with $, which is reserved`;
  if (path === 'key' || path === 'tag' || path === 'children') {
    return `"${path}" is part of the tree, not a property; use node.insert, node.move or node.remove`;
  }
  return undefined;
}

export function valueProblem(otype: unknown, value: unknown): string | undefined {
  const rule = typeof otype === 'string' ? ruleFor(otype) : undefined;
  if (!rule) return `${describe(otype)} is no operation type`;
  const problem = value === undefined ? undefined : jsonProblem(value);
  if (problem) return `the value holds ${problem}`;
  return rule.takes.fits(value) ? undefined : `the value must be ${rule.takes.name}, not ${describe(value)}`;
}

export function propertyProblem(path: string, value: unknown): string | undefined {
  const problem = jsonProblem(value);
  return pathProblem(path) ?? (problem && `the property ${describe(path)} holds ${problem}`);
}

function isTextEdit(otype: unknown): boolean {
  return otype === 'text.insert' || otype === 'text.delete' || otype === 'text.replace';
}

function keyProblem(key: unknown, what: string): string | undefined {
  if (typeof key === 'string' && isName(resolveKey(key))) return undefined;
  return `${what} must be ${NAME} other than __proto__, not ${describe(key)}`;
}

function countProblem(op: Fields, field: string): string | undefined {
  return isCount(op[field])
    ? undefined
    : `"${field}" must be a whole number from 0, not ${describe(op[field])}`;
}

function rootProblem(key: unknown, verb: string): string | undefined {
  return typeof key === 'string' && resolveKey(key) === ROOT_KEY ? `the root cannot be ${verb}` : undefined;
}

function newNodeProblem(node: unknown): string | undefined {
  if (!isRecord(node)) return `the value must be an object with a key and a tag, not ${describe(node)}`;
  let problem = keyProblem(node['key'], "the new node's key") ?? rootProblem(node['key'], 'inserted');
  if (!isName(node['tag'])) problem ??= `the new node's tag must be ${NAME}, not ${describe(node['tag'])}`;
  for (const path in node) {
    const value = node[path];
    // A copy of a leaf has `children: []`, and an optional field may be undefined.
    const isEmpty =
      value === undefined || (path === 'children' && Array.isArray(value) && value.length === 0);
    if (path !== 'key' && path !== 'tag' && !isEmpty) problem ??= propertyProblem(path, value);
  }
  return problem;
}

function fieldProblems(op: Fields): (string | undefined)[] {
  const { otype, key, path, value, index } = op;
  const indexProblem = index === undefined ? undefined : countProblem(op, 'index');
  if (otype === 'node.insert') return [newNodeProblem(value), indexProblem];
  if (otype === 'node.move')
    return [rootProblem(key, 'moved'), keyProblem(value, 'the new parent'), indexProblem];
  if (otype === 'node.remove') {
    const namesAnother = typeof value === 'string' && value !== key;
    return [
      rootProblem(key, 'removed'),
      namesAnother ? 'it removes the node in "key", and takes no value' : undefined,
    ];
  }
  if (otype === SET_ITEM) {
    return [
      pathProblem(path),
      countProblem(op, 'index') ??
        ((index as number) < MAX_ITEMS ? undefined : `"index" must be below ${MAX_ITEMS}`),
      value === undefined ? 'it needs a value' : valueProblem('array.set', [value]),
      op['initial'] === undefined
        ? undefined
        : valueProblem('array.set', op['initial'])?.replace('the value', '"initial"'),
    ];
  }
  if (!isTextEdit(otype)) return [pathProblem(path), valueProblem(otype, value)];
  return [
    pathProblem(path),
    countProblem(op, 'position'),
    otype === 'text.insert' ? undefined : countProblem(op, 'length'),
    otype === 'text.delete' ? undefined : valueProblem('string.set', value),
  ];
}

export function problemsOf(op: unknown): string[] {
  if (!isRecord(op)) return [`an operation must be a plain object, not ${describe(op)}`];
  const problems: string[] = [];
  const ofKey = keyProblem(op['key'], 'the key');
  if (ofKey) problems.push(ofKey);
  for (const problem of fieldProblems(op)) if (problem) problems.push(problem);
  return problems;
}

/** The error for an operation that cannot be carried out. */
export function refusal(op: Operation, reason: string): Error {
  const subject = isRecord(op) ? `${describe(op.otype)} on ${describe(op.key)}` : 'an edit';
  return new Error(`ngt3d: Refused ${subject}: ${reason}.`);
}

/** A copy of a valid operation, with only its own fields and with the root by its real key. */
export function checked(op: Operation): Operation {
  const problems = problemsOf(op);
  if (problems.length > 0) throw refusal(op, problems.join('; '));
  const { otype, value } = op;
  const copy: { -readonly [K in keyof Operation]: Operation[K] } = { otype, key: resolveKey(op.key) };
  if (typeof op.path === 'string') copy.path = op.path;
  if (otype === 'node.insert') copy.value = copyOfNode(value as Fields);
  else if (otype === 'node.move') copy.value = resolveKey(value as string);
  else if (otype !== 'node.remove' && otype !== 'text.delete' && value !== undefined)
    copy.value = copyJson(value);
  if (op.index !== undefined && (otype === 'node.insert' || otype === 'node.move' || otype === SET_ITEM))
    copy.index = op.index;
  if (otype === SET_ITEM && op.initial) copy.initial = copyJson(op.initial);
  if (isTextEdit(otype)) copy.position = op.position;
  if (otype === 'text.delete' || otype === 'text.replace') copy.length = op.length;
  return copy;
}

function copyOfNode(node: Fields): Fields {
  const copy: Fields = {};
  for (const path in node)
    if (path !== 'children' && node[path] !== undefined) copy[path] = copyJson(node[path]);
  return copy;
}

/** Checks the form of operations. Whether one suits a graph, only `edit` can tell. */
export class OperationValidator {
  /** Lists what is wrong with an operation. */
  validate(op: unknown): { valid: boolean; errors: string[] } {
    const errors = problemsOf(op);
    return { valid: errors.length === 0, errors };
  }
}

import { forbiddenPath, type Named } from '../diagnostics/errors';

const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

/** Splits a dotted path, refusing any that could reach what other objects share. */
export function parsePath(node: Named, name: string): string[] {
  const path = name.includes('.') ? name.split('.') : [name];
  for (const key of path) if (FORBIDDEN.includes(key)) throw forbiddenPath(node, name, key);
  return path;
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

// A schematic parses the types of Angular and three.js at each run. The runs of one spec file share that work.
import { resolve, sep } from 'node:path';
import type * as TypeScript from 'typescript';
import { CHECKOUT } from './checkout';

jest.mock('typescript', () => {
  const ts = jest.requireActual<typeof TypeScript>('typescript');
  const parsed = new Map<string, TypeScript.SourceFile | undefined>();
  const createCompilerHost: typeof ts.createCompilerHost = (options, setParents) => {
    const host = ts.createCompilerHost(options, setParents);
    const parse = host.getSourceFile;
    host.getSourceFile = (file, format, ...rest) => {
      // The checkout's files do not change during a test, unlike those of a test's own app.
      if (!resolve(file).startsWith(CHECKOUT + sep)) return parse(file, format, ...rest);
      const key = JSON.stringify([file, format, setParents]);
      if (!parsed.has(key)) parsed.set(key, parse(file, format, ...rest));
      return parsed.get(key);
    };
    return host;
  };
  return { ...ts, createCompilerHost };
});

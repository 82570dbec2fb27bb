import { SchematicsException } from '@angular-devkit/schematics';
import type ts from 'typescript';

/** The error for a workspace that cannot be set up. The Angular CLI prints it, and writes no file. */
export function refusal(cause: string, advice: string): SchematicsException {
  return new SchematicsException(`ngt3d: ${cause}\n${advice}`);
}

/** A refusal that points at a line of the user's code. */
export function cannotEdit(node: ts.Node, cause: string, advice: string): SchematicsException {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return refusal(`${cause} (${source.fileName}:${line + 1}).`, advice);
}

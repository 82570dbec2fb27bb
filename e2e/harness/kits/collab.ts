import * as collab from 'ngt3d/collab';

export const imports: unknown[] = [collab.NgtGraph];
export const globals = { collab };

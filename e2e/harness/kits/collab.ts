export const imports: unknown[] = [];
export const globals = {};

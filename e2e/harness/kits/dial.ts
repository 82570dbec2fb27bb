import * as dial from 'ngt3d/dial';

export const imports: unknown[] = [dial.DialPanel, dial.DialRoot];
export const globals = { dial };

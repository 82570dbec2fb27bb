import { injectScrollProgress, NGT_MOTION } from 'ngt3d/motion';

export const imports: unknown[] = [NGT_MOTION];
export const globals = { injectScrollProgress };

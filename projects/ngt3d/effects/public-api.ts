/** The stack and every effect. Only those that a template uses reach the bundle. */
export const NGT_EFFECTS = [] as const;

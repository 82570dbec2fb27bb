/** The element that a contender fills. */
export const ROOT = document.getElementById('root') as HTMLElement;

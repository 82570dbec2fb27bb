/** Stands for an object that could not be made. It joins nothing, and nothing more is reported about it. */
export class Placeholder {}

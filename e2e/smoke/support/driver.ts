/** The little that the suite asks of a browser, whatever protocol it speaks. */
export interface Driver {
  /** Loads a page, and waits for its `load` event. */
  open(url: string): Promise<void>;
  /** The value of an expression in the page, which may be a promise of text. */
  evaluate(expression: string): Promise<string>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  /** Plays sources of input, in the form that both versions of WebDriver take. */
  perform(sources: object[]): Promise<void>;
}

/** Where a browser runs. */
export interface Surroundings {
  /** An empty folder, which is its home. */
  home: string;
  /** The variables that lead it there, and to its display. */
  env: NodeJS.ProcessEnv;
  /** The loopback port of a proxy that refuses everything. */
  proxyPort: number;
  /** Has something undone when the browser is no longer needed. The last is undone first. */
  onEnd(undo: () => unknown): void;
}

export const WINDOW = { width: 1000, height: 700 };

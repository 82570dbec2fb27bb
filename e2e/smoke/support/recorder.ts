// WebKit's driver has no access to the console, so each page keeps a record of its own.

/** Runs in the page, before its scripts. `takeProblems()` there gives what has gone wrong since the last call. */
function record() {
  const problems: string[] = [];
  for (const level of ['error', 'warn'] as const) {
    const log = console[level];
    console[level] = (...parts) => {
      problems.push(parts.map(String).join(' '));
      log(...parts);
    };
  }
  const onError = ({ message, target }: ErrorEvent) => {
    const { src, href } = target as { src?: string; href?: string };
    problems.push(message ? `uncaught: ${message}` : `could not load ${src ?? href}`);
  };
  addEventListener('error', onError, true);
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`uncaught: ${reason}`));

  // The browser logs a wrong WebGL call past `console`, but the context remembers it.
  const contexts = new Set<WebGL2RenderingContext>();
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, ...args: [any]): any {
    const context = getContext.apply(this, args);
    if (context instanceof WebGL2RenderingContext) contexts.add(context);
    return context;
  };
  const takeProblems = () => {
    const codes = [...contexts].filter((gl) => !gl.isContextLost()).map((gl) => gl.getError());
    return [...problems.splice(0), ...codes.filter(Boolean).map((code) => `WebGL error ${code}`)];
  };
  Object.assign(window, { takeProblems });
}

export function withRecorder(html: string) {
  return html.replace('<head>', () => `<head><script>(${record})()</script>`);
}

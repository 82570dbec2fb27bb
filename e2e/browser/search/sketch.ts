// A template as data, so that it can be made at random and cut down.

/** An element. A binding has an expression for each step, and `when` says in which steps the element is there. */
export interface Sketch {
  tag: string;
  fixed: string;
  bindings: Record<string, string[]>;
  when?: boolean[];
  /** An essential one is never cut away by itself. */
  essential?: boolean;
  children: Sketch[];
}

function expression(values: readonly unknown[]) {
  return new Set(values).size === 1 ? `${values[0]}` : `[${values.join(', ')}][step()]`;
}

export function print({ tag, fixed, bindings, when, children }: Sketch, indent = ''): string {
  const bound = Object.entries(bindings).map(
    ([name, values]) => `${name.startsWith('*') ? name : `[${name}]`}="${expression(values)}"`,
  );
  const open = [tag, fixed, ...bound].filter(Boolean).join(' ');
  const inside = children.map((child) => `\n${indent}  ${print(child, `${indent}  `)}`).join('');
  const element = inside ? `<${open}>${inside}\n${indent}</${tag}>` : `<${open}></${tag}>`;
  return when ? `@if (${expression(when)}) {${element}}` : element;
}

export function withoutStep(sketch: Sketch, step: number): Sketch {
  return {
    ...sketch,
    bindings: Object.fromEntries(
      Object.entries(sketch.bindings).map(([name, values]) => [name, values.toSpliced(step, 1)]),
    ),
    when: sketch.when?.toSpliced(step, 1),
    children: sketch.children.map((child) => withoutStep(child, step)),
  };
}

/** Each sketch that lacks one thing of this one, the largest cuts first. */
export function* smaller(sketch: Sketch): Generator<Sketch> {
  const { children, bindings } = sketch;
  for (const [index, child] of children.entries()) {
    if (!child.essential) yield { ...sketch, children: children.toSpliced(index, 1) };
  }
  for (const [index, child] of children.entries()) {
    for (const cut of smaller(child)) yield { ...sketch, children: children.with(index, cut) };
  }
  if (sketch.when) yield { ...sketch, when: undefined };
  for (const [name, values] of Object.entries(bindings)) {
    const others = Object.entries(bindings).filter(([other]) => other !== name);
    if (!name.startsWith('*')) yield { ...sketch, bindings: Object.fromEntries(others) };
    if (new Set(values).size > 1)
      yield { ...sketch, bindings: { ...bindings, [name]: values.map(() => values.at(-1)!) } };
  }
}

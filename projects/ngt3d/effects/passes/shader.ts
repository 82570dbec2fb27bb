import type { vec4 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';

/** Newer types of three call this `Node<'vec4'>`, which older ones reject. */
export type ColorNode = ReturnType<typeof vec4>;

/** An effect in TSL. It gets a pixel's colour and, if it takes a second parameter, the whole picture. */
export type NgtpNodeFunction = (color: ColorNode, picture: TextureNode) => Node;

let latestId = 0;

/**
 * One step in the colouring of a pixel: GLSL with `vec4 effect(vec4 color, vec2 uv)`, where `uv` begins at the
 * bottom left. A pass runs several in a row. It may call the functions of `prelude.ts`.
 */
export class Shader {
  readonly id = ++latestId;
  /** The value of each uniform that the source declares. */
  values: Record<string, unknown> = {};
  /** While false, it passes the colour on. That is a uniform too, so that a switch compiles nothing. */
  isOn = true;

  /** A `node` takes the place of the source under the WebGPU renderer. */
  constructor(
    readonly source: string,
    readonly node?: NgtpNodeFunction,
  ) {}

  set(values: Record<string, unknown>): this {
    Object.assign(this.values, values);
    return this;
  }
}

/** The type of each uniform in a source, by its name. */
export function uniformsOf(source: string): Map<string, string> {
  const declarations = withoutComments(source).matchAll(
    /\buniform\s+(?:(?:low|medium|high)p\s+)?(\w+)\s+([^;{]+);/g,
  );
  return new Map(
    [...declarations].flatMap(([, type, names]) =>
      names
        .split(',')
        .map((name) => [name.replace(/\[.*/s, '').trim(), name.includes('[') ? `${type}[]` : type] as const),
    ),
  );
}

/** Gives all that a source declares a prefix, so that it can share a program with any other, and with itself. */
export function withPrefix(source: string, prefix: string): string {
  const code = withoutComments(source);
  const macros = [...code.matchAll(/^\s*#\s*define\s+(\w+)/gm)].map(([, name]) => name);
  const names = new Set([...macros, ...globalsOf(code)]);
  return code.replace(/(\.\s*)?\b[A-Za-z_]\w*/g, (word) => (names.has(word) ? prefix + word : word));
}

function globalsOf(code: string): string[] {
  let outline = code.replace(/^\s*(#|precision\b).*$/gm, '');
  const [brackets, structs] = [/\([^(){}]*\)|\[[^[\]]*\]/, /\bstruct\s+(\w+)\s*\{[^}]*\}/g];
  outline = outline.replace(structs, 'struct $1;');
  while (/\{[^{}]*\}/.test(outline)) outline = outline.replace(/\{[^{}]*\}/g, ';');
  while (brackets.test(outline)) outline = outline.replace(brackets, ' ');
  return outline.split(/[;,]/).flatMap((statement) => /(\w+)\s*$/.exec(statement.split('=')[0])?.[1] ?? []);
}

/** Lines keep their numbers. */
export function withoutComments(source: string): string {
  return source.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/.+/g, ' '));
}

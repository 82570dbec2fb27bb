const TYPES: Record<string, string> = {
  bool: 'bool',
  float: 'f32',
  int: 'i32',
  vec2: 'vec2f',
  vec3: 'vec3f',
  vec4: 'vec4f',
  mat3: 'mat3x3f',
};

/**
 * Translates the GLSL of this entry point, which keeps to what both languages say alike: one variable to a
 * declaration, braces on every branch, no `?:`, no assignment to a parameter or a swizzle, no comparison of vectors,
 * and arguments of one type for `min`, `max`, `clamp` and `step`. No local name may be that of a uniform.
 */
export function toWgsl(glsl: string): string {
  const type = `\\b(${Object.keys(TYPES).join('|')})`;
  const parametersOf = (list: string): string =>
    list.replace(/(\w+) (\w+)/g, (_, kind: string, name: string) => `${name}: ${TYPES[kind]}`);
  return glsl
    .replace(
      new RegExp(`${type} (\\w+)\\(([^)]*)\\) \\{`, 'g'),
      (_, kind: string, name: string, list: string) =>
        `fn ${name}(${parametersOf(list)}) -> ${TYPES[kind]} {`,
    )
    .replace(
      new RegExp(`${type} (\\w+) =`, 'g'),
      (_, kind: string, name: string) => `var ${name}: ${TYPES[kind]} =`,
    )
    .replace(new RegExp(`${type}\\(`, 'g'), (_, kind: string) => `${TYPES[kind]}(`)
    .replace(/\b(read|lookUp)\((\w+),/g, '$1($2, $2_sampler,');
}

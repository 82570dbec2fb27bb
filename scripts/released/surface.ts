// Lists all that a built package offers its users.
import { resolve } from 'node:path';
import { readEntryPoints, readManifest } from '../api/built-package';
import { commandLineOf } from './command-lines';
import { featuresOf } from './exports';
import { schematicsOf } from './schematics';

/** Each thing that a user can name, such as `ngt3d/batch NgtBatch`, with its features, such as `input visible`. */
export type Surface = Map<string, Set<string>>;

export function surfaceOf(folder: string): Surface {
  const { name, exports = {}, bin = {}, schematics } = readManifest(folder);
  const { entryPoints, checker } = readEntryPoints(folder);
  const subjects = [
    ...Object.keys(exports).map((path) => [name + path.slice(1), []] as const),
    ...entryPoints.flatMap((entryPoint) =>
      entryPoint.exports.map((one) => [`${entryPoint.name} ${one.name}`, featuresOf(one, checker)] as const),
    ),
    ...Object.entries(bin).map(
      ([name, file]) => [`bin ${name}`, commandLineOf(resolve(folder, file))] as const,
    ),
    ...(schematics ? schematicsOf(resolve(folder, schematics)) : []).map(
      ([schematic, options]) => [`schematic ${name}:${schematic}`, options] as const,
    ),
  ];
  return new Map(subjects.map(([subject, features]) => [subject, new Set(features)]));
}

/** What `released` has and `current` lacks, a line for each. */
export function goneFrom(released: Surface, current: Surface): string[] {
  return [...released].flatMap(([subject, features]) => {
    const present = current.get(subject);
    if (!present) return [subject];
    // A subclass can still use a protected member that has become public.
    const isGone = (feature: string): boolean =>
      !present.has(feature) && !present.has(feature.replace(/^protected /, ''));
    return [...features].filter(isGone).map((feature) => `${subject}: ${feature}`);
  });
}

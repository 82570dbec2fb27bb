import { basename, extname, join, relative, resolve } from 'node:path';
import { Failure } from '../terminal';
import type { Disk } from './disk';
import { entriesOf } from './entries';
import type { Options } from './options';
import { DEBUG_MARK, MODULE_FILE, SCHEMA_FILE } from './output';
import { programsFor } from './projects';
import { SchemaReader } from './schemas';
import { printModule } from './typed-module';

/** The result of a run, before anything is written. */
export interface Generated {
  /** The text of each file, by its path in the output folder. */
  files: Map<string, string>;
  /** The names of the entries, by source file. */
  found: Map<string, string[]>;
  warnings: string[];
}

/** Reads the sources, and prints all that the options ask for. */
export function generate(options: Options, disk: Disk): Generated {
  const warnings = new Set<string>();
  const warn = (place: string, message: string): void => void warnings.add(`${place}: warning: ${message}`);
  const patterns = options.ignore.map(toPattern);
  const ignores = (name: string): boolean => patterns.some((pattern) => pattern.test(name));
  const sources = [...new Set(options.files.flatMap((file) => expand(file, disk)))];
  const programs = programsFor(sources, options.project, disk);

  const files = new Map<string, string>();
  const found = new Map<string, string[]>();
  const entries = sources.flatMap((path, index) => {
    const program = programs[index];
    const reader = new SchemaReader(program, { ignores, warn });
    const steps = entriesOf(program.getSourceFile(path)!, program.getTypeChecker(), reader);
    found.set(
      relative('.', path),
      steps.schemas.map(({ component }) => component),
    );
    if (options.verbose && !options.check) {
      const name = basename(path, extname(path));
      const stem = join(
        'debug',
        files.has(join('debug', `${name}-raw.json`)) ? `${name}-${index + 1}` : name,
      );
      for (const [step, types] of Object.entries(steps)) {
        files.set(`${stem}-${step}.json`, printJson({ generatedBy: DEBUG_MARK, types }));
      }
    }
    return steps.schemas;
  });

  if (entries.length === 0) warn('ngt3d', 'No exported type in these files has a property with a @dial tag.');
  files.set(SCHEMA_FILE, printJson(entries));
  if (options.ts) {
    const place = join(options.output, MODULE_FILE);
    files.set(
      MODULE_FILE,
      printModule(entries, (message) => warn(place, message)),
    );
  }
  return { files, found, warnings: [...warnings] };
}

/** Not every shell expands `*`. */
function expand(file: string, disk: Disk): string[] {
  if (!file.includes('*')) return [resolve(file)];
  const matches = disk.find(file);
  if (matches.length === 0) throw new Failure(`${file}: error: No TypeScript file matches.`);
  return matches;
}

function toPattern(name: string): RegExp {
  const parts = name.split(/\*+/).map((part) => part.replace(/[$()+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}

function printJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

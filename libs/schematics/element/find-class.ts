import { strings } from '@angular-devkit/schematics';
import { ClassInfo, classesOf, declaredName, isClass, valuesOf } from '../../codegen/classes';
import { refusal } from '../refusal';
import type { Modules } from './modules';

/** A module with no more classes than this has them all listed in an error. */
const SHORT_LIST = 8;

/** A class that can be an element, and how it is imported. */
export interface FoundClass {
  info: ClassInfo;
  isDefault: boolean;
}

/** The class that the module exports as `name`, or as its default with that name or none. */
export function findClass(modules: Modules, name: string): FoundClass {
  const { checker, source, defaultExport, origin } = modules;
  if (name === 'default') {
    throw refusal('"default" is not the name of a class.', 'Give the name that you would import it under.');
  }
  const named = valuesOf(checker, source).get(name);
  const isDefault =
    !named && isClass(defaultExport) && [name, 'default'].includes(declaredName(defaultExport));
  const symbol = isDefault ? defaultExport : named;
  if (!symbol) throw missing(modules, name);

  const subject = `${name} in "${origin.from}"`;
  if (!isClass(symbol)) {
    throw refusal(
      `${subject} is not declared as a class.`,
      'If `new` works on it, declare a class that extends it.',
    );
  }
  const info = new ClassInfo(checker, symbol, name);
  const advice = 'An element constructs its object with `new`, so choose a class that allows that.';
  if (info.isAbstract) throw refusal(`${subject} is abstract.`, advice);
  if (info.hasHiddenConstructor) throw refusal(`${subject} has no public constructor.`, advice);
  return { info, isDefault };
}

function missing({ checker, source, defaultExport, origin }: Modules, name: string): Error {
  const module = checker.getSymbolAtLocation(source);
  if (module && checker.tryGetMemberInModuleExports(name, module)) {
    return refusal(
      `${name} in "${origin.from}" is only a type, not a class.`,
      'Choose a class that it exports.',
    );
  }
  const exported = classesOf(checker, source).map((info) => info.name);
  const names = new Set([...exported, ...(isClass(defaultExport) ? [declaredName(defaultExport)] : [])]);
  names.delete('default');
  return refusal(`"${origin.from}" exports no class named ${name}.`, suggest(name, [...names]));
}

function suggest(name: string, names: readonly string[]): string {
  const distanceTo = (other: string): number => strings.levenshtein(name.toLowerCase(), other.toLowerCase());
  const [nearest] = [...names].sort((a, b) => distanceTo(a) - distanceTo(b));
  if (!nearest) return 'It exports no classes at all. Check --from.';
  if (distanceTo(nearest) <= name.length / 3) return `Did you mean ${nearest}?`;
  if (names.length <= SHORT_LIST) return `Its classes are: ${names.join(', ')}.`;
  return `None of its ${names.length} classes has a similar name. Check --from.`;
}

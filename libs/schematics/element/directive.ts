import { type ClassInfo, eventNames } from '../../codegen/classes';
import { type Input, inputsOf } from '../../codegen/inputs';
import { inputMember, outputMember } from '../../codegen/printing';
import { baseName } from '../../codegen/three-elements';
import type { Modules } from './modules';

/** In a template, a dot or a colon in an event's name means something else. */
const BINDABLE_EVENT = /^[a-z][\w-]*$/i;
/** The names that the canvas delivers, so that the renderer never asks the object for them. */
const POINTER_EVENT =
  /^(click|dblclick|contextmenu|wheel|pointer(down|up|move|over|out|enter|leave|cancel|missed))$/;

/** What a class's directive extends, and what it adds. */
export interface Description {
  base: string;
  inputs: Input[];
  events: string[];
  /** What the class has and the directive cannot, as sentences for the user. */
  omissions: string[];
}

/** Goes by the members of the installed base, which may be made for another release of three. */
export function describeElement(info: ClassInfo, { directives }: Modules): Description {
  const candidates = [info, ...info.ancestors].filter(({ isThreesOwn }) => isThreesOwn);
  const base =
    candidates.map(({ name }) => baseName(name)).find((name) => directives.has(name)) ?? 'NgtElementBase';
  const inherits = (member: string): boolean => !!directives.get(base)?.type.getProperty(member);

  // Every element has `dispose` as `(disposed)`.
  const events = eventNames(info).filter((event) => event !== 'dispose' && !inherits(outputMember(event)));
  const isBindable = (event: string): boolean => BINDABLE_EVENT.test(event) && !POINTER_EVENT.test(event);
  return {
    base,
    inputs: inputsOf(info, undefined).filter(({ path }) => !inherits(inputMember(path))),
    events: events.filter(isBindable),
    omissions: events
      .filter((event) => !isBindable(event))
      .map((event) => `the event ${JSON.stringify(event)} cannot be an output. Use addEventListener for it.`),
  };
}

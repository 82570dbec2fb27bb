/** A word, and each that lacks one of its letters. */
type Shortened<Word extends string, Before extends string = ''> = Word extends `${infer Letter}${infer Rest}`
  ? `${Before}${Rest}` | Shortened<Rest, `${Before}${Letter}`>
  : Before;

/** Those of the names that differ from a word in case, or by a letter that is missing, added, wrong or moved. */
type Near<Word extends string, Names> = Names extends string
  ? [Shortened<Lowercase<Word>> & Shortened<Lowercase<Names>>] extends [never]
    ? never
    : Names
  : never;

/** The DOM's names for the mouse are the pointer's here. */
type ForPointer<Word extends string> = Word extends `mouse${infer Rest}` ? `pointer${Rest}` : Word;

type Advice<Word extends string, Names> = [Near<ForPointer<Word>, Names>] extends [never]
  ? 'The element has no such event.'
  : `Did you mean (${Near<ForPointer<Word>, Names>})?`;

/**
 * Overloads that take nothing new. Of four or more that fail, the compiler shows only the last, whose
 * parameter has the advice for its type.
 */
export interface Misspelt<Events> {
  addEventListener(name: never, listener: never): void;
  addEventListener(name: never, listener: never, options?: never): void;
  addEventListener<Name extends string>(
    name: Name extends keyof Events ? Name : Advice<Name, keyof Events>,
    listener: (event: Events[Name & keyof Events]) => unknown,
  ): void;
}

// Writes the reference of each entry point, from the built package. With --check, fails if one that is checked in
// differs, so that no change to the public API goes unseen. It also fails for an export without TSDoc.
import { writeOrCheck } from '../generated';
import { Reference } from './reference';

const reference = new Reference('.');
for (const name of reference.undocumented()) {
  console.error(`${name}, has no TSDoc.`);
  process.exitCode = 1;
}
for (const [file, text] of reference.pages()) writeOrCheck(`docs/generated/${file}`, text, 'npm run api');

// Writes the directives of three's classes. With --check, fails if the checked-in ones differ.
import { printFiles } from '../libs/codegen/files';
import { readThree } from '../libs/codegen/three-elements';
import { writeOrCheck } from './generated';

for (const [path, content] of printFiles(readThree())) {
  writeOrCheck(`projects/ngt3d/${path}`, content, 'npm run generate');
}

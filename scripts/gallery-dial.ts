// Writes the panel of the gallery's lighthouse from its annotated inputs. With --check, fails if that is stale.
import { format, resolveConfig } from 'prettier';
import { Disk } from '../libs/cli/dial/disk';
import { generate } from '../libs/cli/dial/generate';
import { parseOptions } from '../libs/cli/dial/options';
import { MODULE_FILE } from '../libs/cli/dial/output';
import { writeOrCheck } from './generated';

const FOLDER = 'apps/gallery/src/examples/dial-generated';

const { files, warnings } = generate(parseOptions(['--ts', `${FOLDER}/lighthouse.ts`]), new Disk());
if (warnings.length > 0) throw new Error(warnings.join('\n'));

// The gallery shows the file, so it is formatted like those around it.
const filepath = `${FOLDER}/generated/${MODULE_FILE}`;
const module = await format(files.get(MODULE_FILE)!, { ...(await resolveConfig(filepath)), filepath });
writeOrCheck(filepath, module, 'npm run generate:dial');

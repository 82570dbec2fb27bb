import { cpSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, succeed } from './command';
import { buildFolder, CHECKOUT } from './products';

const OVERLAYS = join(import.meta.dirname, '../overlays');

function installedVersion(name: string): string | undefined {
  const manifest = join(CHECKOUT, 'node_modules', name, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

/** An Angular workspace as a user has it, with an app named `demo`. */
export class UserApp {
  constructor(readonly folder: string) {}

  /** Runs `ng new` in `parent`, and installs the packages. */
  static create(parent: string) {
    const app = UserApp.scaffold(parent);
    succeed(app.folder, 'npm install');
    return app;
  }

  /** Runs `ng new` in `parent`, and installs nothing. */
  static scaffold(parent: string, manager = 'npm', variables?: NodeJS.ProcessEnv) {
    // The checkout's own CLI refuses `ng new`, since it finds the workspace that it is installed in.
    const ng = `npx --yes @angular/cli@${installedVersion('@angular/cli')}`;
    succeed(
      parent,
      `${ng} new demo --defaults --skip-git --skip-install --package-manager ${manager}`,
      variables,
    );
    const app = new UserApp(join(parent, 'demo'));
    app.useAngularOfCheckout();
    return app;
  }

  read(path: string) {
    return readFileSync(join(this.folder, path), 'utf8');
  }

  write(path: string, text: string) {
    writeFileSync(join(this.folder, path), text);
  }

  install(name: string) {
    succeed(this.folder, `npm install ${name}`);
  }

  /** Runs the workspace's Angular CLI, and gives what it printed. Throws if it fails. */
  ng(args: string) {
    return succeed(this.folder, `npx --no -- ng ${args}`);
  }

  /** Runs one of the workspace's tools, which may fail. */
  attempt(command: string) {
    return attempt(this.folder, `npx --no -- ${command}`);
  }

  /** Builds for production into `buildFolder(name)`, and gives what the CLI printed. */
  build(name: string, project = 'demo') {
    return this.ng(`build ${project} --stats-json --output-path "${buildFolder(name)}"`);
  }

  /** Builds an entry file of the benchmark's Angular pages for production, into `buildFolder(entry)`. */
  buildBenchPage(entry: string) {
    cpSync(join(CHECKOUT, 'apps/bench/contenders'), join(this.folder, 'bench'), { recursive: true });
    const [browser, config] = [`bench/angular/${entry}.ts`, 'bench/tsconfig.json'];
    this.write(config, JSON.stringify({ extends: '../tsconfig.json', files: [`../${browser}`] }));
    const options = `--browser ${browser} --ts-config ${config} --index bench/page/index.html`;
    return this.ng(`build demo ${options} --stats-json --output-path "${buildFolder(entry)}"`);
  }

  /** Lays the files of `overlays/<name>` over `src/app` for as long as `action` runs. */
  withOverlay<T>(name: string, action: () => T): T {
    const [sources, saved] = [join(this.folder, 'src/app'), join(this.folder, 'saved-app')];
    cpSync(sources, saved, { recursive: true });
    try {
      cpSync(join(OVERLAYS, name), sources, { recursive: true });
      return action();
    } finally {
      rmSync(sources, { recursive: true });
      renameSync(saved, sources);
    }
  }

  /** `ng new` may ask for a patch release that is not published yet. The checkout's releases are. */
  private useAngularOfCheckout() {
    const manifest = JSON.parse(this.read('package.json'));
    for (const section of [manifest.dependencies, manifest.devDependencies]) {
      for (const name of Object.keys(section).filter((name) => name.startsWith('@angular/'))) {
        section[name] = installedVersion(name) ?? section[name];
      }
    }
    this.write('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

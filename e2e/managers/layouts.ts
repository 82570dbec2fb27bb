import { NEWER_NODE } from '../matrix/support/releases';

/** A way to install an app's packages. */
export interface Layout {
  /** Also the name of its build. */
  name: string;
  manager: 'npm' | 'pnpm' | 'yarn';
  /** The packages that have the manager, from its makers. */
  tools?: Record<string, string>;
  /** The variables that have it use this registry, and ask no other host. */
  settings?(registry: string): Record<string, string>;
  /** The app is one package of a monorepo, whose root has the `node_modules`. */
  isHoisted?: boolean;
  /** The CLI cannot ask this manager about a tarball, so `ng add` gets the name of the installed package. */
  installsFirst?: boolean;
  /** The app comes from angular-three with an add-on, and has ngt3d under that name. */
  isMigrated?: boolean;
}

const YARN_CLASSIC = {
  manager: 'yarn',
  tools: { yarn: '1' },
  settings: (registry: string) => ({
    YARN_REGISTRY: registry,
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    YARN_IGNORE_SCRIPTS: 'true',
    // Its 30 seconds include the unpacking, which is slow on a busy machine.
    YARN_NETWORK_TIMEOUT: '600000',
  }),
} as const;

export const LAYOUTS: Layout[] = [
  { name: 'npm', manager: 'npm' },
  { name: 'npm-workspaces', manager: 'npm', isHoisted: true },
  { name: 'npm-alias', manager: 'npm', isMigrated: true },
  {
    name: 'pnpm',
    manager: 'pnpm',
    tools: { pnpm: '12' },
    settings: (registry) => ({
      pnpm_config_registry: registry,
      pnpm_config_update_notifier: 'false',
      pnpm_config_ignore_scripts: 'true',
    }),
  },
  { name: 'yarn-1', ...YARN_CLASSIC },
  { name: 'yarn-1-workspaces', ...YARN_CLASSIC, isHoisted: true },
  {
    name: 'yarn-4-pnp',
    manager: 'yarn',
    installsFirst: true,
    // Under Plug'n'Play, the Angular CLI does not start on Node 20.
    tools: { '@yarnpkg/cli-dist': '4', ...NEWER_NODE },
    settings: (registry) => ({ YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: 'false' }),
  },
];

import { changeJson, newApp, ngAdd } from '../spec-support/workspace';

async function buildAfter(edit: (build: any) => void) {
  const app = await newApp();
  changeJson(app, '/angular.json', ({ projects }) => edit(projects.demo.architect.build));
  const result = await ngAdd(app);
  expect((await ngAdd(result)).readText('/angular.json')).toBe(result.readText('/angular.json'));
  return (result.readJson('/angular.json') as any).projects.demo.architect.build;
}

async function budgetAfter(budget: object) {
  const build = await buildAfter(({ configurations }) => (configurations.production.budgets = [budget]));
  return build.configurations.production.budgets[0];
}

describe('the size budgets', () => {
  it('of a new app make room for three.js in its scripts alone', async () => {
    const { configurations } = await buildAfter(() => undefined);
    expect(configurations.production.budgets).toEqual([
      { type: 'initial', maximumWarning: '1.5MB', maximumError: '2MB' },
      { type: 'anyComponentStyle', maximumWarning: '4kB', maximumError: '8kB' },
    ]);
  });

  it.each([
    { type: 'initial', maximumWarning: '1.3mb', maximumError: '5MB' },
    { type: 'initial', maximumError: '1500000' },
    { type: 'initial', baseline: '1MB', maximumWarning: '25%', maximumError: '400kB' },
    { type: 'initial', minimumWarning: '100kB' },
    { type: 'bundle', name: 'styles', maximumError: '50kB' },
  ])('stay where three.js fits or is not counted: %j', async (budget) => {
    expect(await budgetAfter(budget)).toEqual(budget);
  });

  it.each([
    [{ type: 'anyScript', maximumError: '300 KB' }, { maximumError: '2MB' }],
    [{ type: 'bundle', name: 'main', maximumWarning: '400kb' }, { maximumWarning: '1.5MB' }],
    [{ type: 'initial', maximumWarning: '500kB', maximumError: '4MB' }, { maximumWarning: '1.5MB' }],
    [{ type: 'initial', maximumWarning: '500kB', maximumError: '1.3MB' }, { maximumWarning: '1.3MB' }],
    [{ type: 'all', baseline: '600kB', maximumWarning: '10%' }, { maximumWarning: '900kB' }],
  ])('rise only in the limit that is too low: %j', async (budget, raised) => {
    expect(await budgetAfter(budget)).toEqual({ ...budget, ...raised });
  });

  it('rise in the default options and in every configuration', async () => {
    const budgets = [{ type: 'initial', maximumError: '1MB' }];
    const { options, configurations } = await buildAfter((build) => {
      build.options.budgets = budgets;
      build.configurations.staging = { budgets };
    });
    expect(options.budgets[0].maximumError).toBe('2MB');
    expect(configurations.staging.budgets[0].maximumError).toBe('2MB');
    expect(configurations.development).not.toHaveProperty('budgets');
  });

  it('rise under `targets`, the other name of `architect`', async () => {
    const app = await newApp();
    app.overwrite('/angular.json', app.readText('/angular.json').replace('"architect"', '"targets"'));
    expect((await ngAdd(app)).readText('/angular.json')).toContain('"maximumError": "2MB"');
  });
});

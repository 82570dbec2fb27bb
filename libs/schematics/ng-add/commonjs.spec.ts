import { changeJson, newApp, ngAdd } from '../spec-support/workspace';

it('allows Papa Parse once in the default options, and in each list that replaces theirs', async () => {
  const app = await newApp();
  changeJson(app, '/angular.json', ({ projects }) => {
    projects.demo.architect.build.configurations.production.allowedCommonJsDependencies = ['lodash'];
  });
  const text = (await ngAdd(await ngAdd(app))).readText('/angular.json');
  const { options, configurations } = JSON.parse(text).projects.demo.architect.build;
  const lists = [options, configurations.production, configurations.development].map(
    (one) => one.allowedCommonJsDependencies,
  );
  expect(lists).toEqual([['papaparse'], ['lodash', 'papaparse'], undefined]);
});

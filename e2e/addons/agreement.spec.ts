// Every scene runs on angular-three and on ngt3d side by side. Its picture, its DOM and its events must agree.
import { expect } from '@playwright/test';
import { allScenes, scriptOf, type State } from './support/scripts';
import { differingPixels, type Spot, test } from './support/twins';
import { HEIGHT, WIDTH } from './support/view';

for (const scene of allScenes()) {
  const { shows, use, differs, complains } = scriptOf(scene);

  test(`${scene} ${differs ? 'differs only as listed from' : 'is as on'} angular-three`, async ({
    twins,
    problems,
  }) => {
    const compare = (state: State, shows?: Spot[]) =>
      twins.compare(state, { shows, differs: differs?.[state] });

    await twins.both((view) => view.open(scene));
    const first = await compare('first', shows);
    if (use) {
      await twins.both(use);
      await compare('used', []);
    }
    await twins.both((view) => view.resize(320, 280));
    await compare('resized', []);
    await twins.both((view) => view.resize(WIDTH, HEIGHT));
    await twins.both((view) => view.change());
    const changed = await compare('changed', []);
    // An effect that did nothing would agree too.
    if (scene.startsWith('effects/'))
      expect(differingPixels(first.picture, changed.picture)).toBeGreaterThan(50);

    // angular-three leaves the objects of a destroyed component outlet behind, so this is ngt3d's alone.
    await twins.ours.remove();
    await twins.ours.expect(() => store.snapshot.scene.children.map((child: any) => child.type)).toEqual([]);
    problems.splice(0, Infinity, ...problems.filter((problem) => !complains?.test(problem)));
  });
}

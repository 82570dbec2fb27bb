import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { mcap, npy, npyHeader } from './samples';
import { test } from './support';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><script>top.log = 1</script></svg>';

test('files from another origin are read in parts, and one that fails can still be saved', async ({
  preview,
  server,
  page,
}) => {
  const { host } = preview;
  const rows = Array.from({ length: 5000 }, (_, row) => `${row};\x80 ${row}\r`).join('');
  await preview.show(
    {
      url: server.url('a.csv', Buffer.from(`id;price\r${rows}`, 'latin1'), 'hidden'),
      limits: { csv: 40_000 },
    },
    'truncated',
  );
  await expect(host.getByRole('status')).toContainText('Possibly truncated');
  await host.getByRole('rowgroup').press('End');
  await expect(host.getByRole('row').last().getByRole('cell')).toHaveText(['3516', '€ 3516']);
  await expect(host.getByRole('columnheader', { name: 'price' })).toBeInViewport({ ratio: 1 });
  expect((await host.getByRole('columnheader').first().boundingBox())!.y).toBe(
    (await host.getByRole('table').boundingBox())!.y,
  );

  await preview.show({ url: server.url('a.mcap', mcap(5 * 1024 ** 3), 'hidden') });
  expect((await preview.facts()).Messages).toBe('36');
  await preview.show({ url: server.url('a.mcap', undefined, 'closed') }, 'error');
  await expect(host.getByRole('alert')).toContainText('CORS');

  const saved = async () => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      host.getByRole('button', { name: 'Download' }).click(),
    ]);
    return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
  };
  await preview.show({ url: server.url('b.npy', 'damaged') }, 'error');
  expect(await saved()).toEqual(['b.npy', 'damaged']);
  await preview.show({ url: server.url('c.npy', 'private', 'private'), signed: true }, 'error');
  expect(await saved()).toEqual(['c.npy', 'private']);
  await preview.showFiles({ 'd.xyz': 'local' }, 'unsupported');
  expect(await saved()).toEqual(['d.xyz', 'local']);
});

test('files are read from another origin that compresses them', async ({ preview, server }) => {
  const array = npy(
    npyHeader('<i4', '(200000,)'),
    Int32Array.from({ length: 200_000 }, (_, at) => at + 7),
  );
  for (const mode of ['gzip', 'gzip-plain', 'negotiated'] as const) {
    await preview.show({ url: server.url('a.csv', 'id, note\n1,"Smith, John"', mode), probe: true });
    await expect(preview.host.getByRole('cell')).toHaveText(['1', 'Smith, John']);
    await preview.show({ url: server.url('a.npy', array, mode), probe: true });
    await expect(preview.host.locator('li').first()).toHaveText('7');
    await expect(preview.host.getByRole('status')).toBeEmpty();
    await preview.show({ url: server.url('a.mcap', mcap(200_000), mode), probe: true });
    expect((await preview.facts()).Messages).toBe('36');
  }
});

test('documents, code and media show, and their content stays content', async ({ preview, server, page }) => {
  const { host } = preview;
  const elsewhere = new URL('/icon.png', page.url()).href;
  server.url('docs/own.svg', SVG);
  const markdown = `# Title\n\n|a|b|\n|-|-|\n|1|~~2~~|\n\n- [x] done\n\n<img src="x"> <b>raw</b>\n\n[run](javascript:void(0)) [next](b.md) ![own](own.svg) ![far](${elsewhere})`;
  await preview.show({ url: server.url('docs/a.md', markdown) });
  await expect(host.locator('h1, td del, li:has(:checked)')).toHaveText(['Title', '2', 'done']);
  await expect(host).toContainText('<img src="x"> <b>raw</b>');
  expect(
    await host.locator('a').evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
  ).toEqual([null, server.url('docs/b.md'), elsewhere]);
  await expect(host.locator('img')).toHaveJSProperty('naturalWidth', 30);

  const sections = Array.from(
    { length: 3000 },
    (_, at) => `## Part ${at}\n\n\`\`\`\ncode\n\nmore\n\`\`\`\n\n[link][one]\n\n`,
  );
  await preview.showFiles({ 'long.md': `[one]: ${elsewhere}\n\n${sections.join('')}` });
  await host.getByRole('document').press('End');
  await expect(host.locator('h2').last()).toHaveText('Part 2999');
  await expect(host.locator('a').last()).toBeInViewport();
  expect(await host.locator('h2').count()).toBeLessThan(1000);

  await preview.showFiles({ 'a.ts': '/* one\n   two */\nconst a = "<b>";' });
  await expect(host.locator('.t-comment, .t-keyword, .t-string')).toHaveText([
    '/* one',
    'two */',
    'const',
    '"<b>"',
  ]);
  await preview.showFiles({ 'a.json': '{"id":9007199254740993}' });
  await expect(host.locator('code')).toHaveText(['{', '"id": 9007199254740993', '}']);
  await expect(host.locator('.t-number')).toHaveCount(1);
  await preview.showFiles({ 'a.json': '{"id":' });
  await expect(host.getByRole('status')).toContainText('not valid JSON');

  await preview.showFiles({ 'a.svg': SVG });
  await expect(host.locator('img[src^="data:image/svg"]')).toHaveJSProperty('naturalWidth', 30);
  await preview.show({ url: server.url('a.svg', SVG, 'private'), signed: true });
  await expect(host.locator('img')).toHaveJSProperty('naturalWidth', 30);
  expect(await page.evaluate(() => 'log' in window)).toBe(false);

  const wave = Buffer.from(
    'RIFF\x64\x1f\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x40\x1f\0\0',
    'latin1',
  );
  await preview.showFiles({ 'a.wav': Buffer.concat([wave, Buffer.alloc(8000, 128)]) });
  await expect(host.locator('audio')).toHaveJSProperty('duration', 1);
  for (const [url, cause] of [
    [server.url('a.png', 'no picture'), 'picture is damaged'],
    [server.url('gone.png'), '404'],
    [server.url('a.webm', 'no film'), 'video is damaged'],
    [server.url('a.mp3', undefined, '403'), '403'],
  ]) {
    await preview.show({ url }, 'error');
    await expect(host.getByRole('alert')).toContainText(cause);
  }
});

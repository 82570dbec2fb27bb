/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import { fileOf, show } from '../spec-support/preview';

describe('text', () => {
  it('has numbered lines, and a very long one goes on in rows without a number', async () => {
    const preview = await show(fileOf('a.log', `\ufeffone\r\n\r${'x'.repeat(4500)}\n<b>`));
    expect(preview.texts('.number')).toEqual(['1', '2', '3', '', '', '4']);
    expect(preview.texts('code').map((line) => (line.length > 9 ? line.length : line))).toEqual([
      'one',
      '',
      2000,
      2000,
      500,
      '<b>',
    ]);
  });

  it('stays UTF-8 in spite of one bad byte, and follows a declared charset', async () => {
    const damaged = await show(fileOf('a.txt', Buffer.concat([Buffer.from('日本語'), Buffer.of(0xff)])));
    expect([damaged.texts('code'), damaged.notes()]).toEqual([
      ['日本語\ufffd'],
      [expect.stringContaining('not valid UTF-8')],
    ]);
    const declared = await show({
      ...fileOf('a.txt', Buffer.of(0xe4, 0xe0)),
      contentType: 'text/plain; charset=windows-1251',
    });
    expect([declared.texts('code'), declared.notes()]).toEqual([['да'], []]);
  });

  it('stays UTF-8 however much ASCII comes first', async () => {
    const late = Buffer.concat([Buffer.from(`${'a'.repeat(2 ** 20)}\n日本語`), Buffer.of(0xff)]);
    expect((await show(fileOf('a.log', late))).notes()).toEqual([expect.stringContaining('not valid UTF-8')]);
  });
});

describe('JSON Lines', () => {
  it('marks bad lines, drops a partial one, and expands a row without rounding its numbers', async () => {
    const content = '{"id":9007199254740993,"a":[],"s":"x\\",{"}\r\n\n{oops}\n{"cut":"off"}\n';
    const preview = await show({ ...fileOf('a.jsonl', content), limits: { jsonl: content.length - 4 } });
    expect([preview.texts('.number'), preview.texts('.bad .start')]).toEqual([['1', '3'], ['{oops}']]);
    expect(preview.notes()[1]).toBe('1 line with invalid JSON, first on line 3.');
    preview.host.querySelector<HTMLElement>('[aria-expanded=false]')!.click();
    await preview.fixture.whenStable();
    expect(preview.texts('[aria-expanded=true] + pre')).toEqual([
      '{\n  "id": 9007199254740993,\n  "a": [],\n  "s": "x\\",{"\n}',
    ]);
  });
});

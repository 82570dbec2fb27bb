/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import { HAS_PUBLIC_DATA, publicFile } from '../../../../e2e/browser/loading/public-data';
import { fileOf, show } from '../spec-support/preview';
import { mcap } from '../../../../e2e/browser/files/samples';

const recording = (content, inputs = {}) => show({ ...fileOf('a.mcap', content), ...inputs });

function whole(filler?: number) {
  const { size, head, tail } = mcap(5000, filler);
  return Buffer.concat([head, Buffer.alloc(size - head.length - tail.length), tail]);
}

describe('an MCAP file', () => {
  it('shows its times to the nanosecond, its channels and its schemas', async () => {
    const preview = await recording(whole());
    expect(preview.facts()).toEqual({
      Messages: '36',
      Start: '2023-11-14T22:13:20.000000001Z',
      End: '2023-11-14T22:13:23.000000001Z',
      Duration: '3 s',
      Channels: '2',
      Schemas: '1',
    });
    expect(preview.rows()).toEqual([
      ['/pose', 'Pose', 'json', '30', '10'],
      ['/log', 'none', 'cbor', '6', '2'],
      ['Pose', 'jsonschema'],
    ]);
  });

  it('with a summary over the limit is too large', async () => {
    expect((await recording(whole(2000), { limits: { mcapSummary: 2000 } })).state()).toBe('too-large');
  });

  it.each<[string, (bytes: Buffer) => Buffer]>([
    ['not an MCAP file', (bytes) => bytes.fill(0, 0, 1)],
    ['unfinished', (bytes) => bytes.subarray(0, 4000)],
    ['unfinished', (bytes) => bytes.subarray(0, 8)],
    ['footer is damaged', (bytes) => bytes.fill(3, 4963, 4964)],
    ['outside the file', (bytes) => bytes.fill(0xff, 4972, 4980)],
    ['checksum', (bytes) => bytes.fill(1, 4988, 4992)],
    [
      'runs past its end',
      (bytes) => bytes.fill(0xff, bytes.indexOf('Pose') - 13, bytes.indexOf('Pose') - 12),
    ],
    ['summary is damaged', (bytes) => bytes.fill(0xff, bytes.indexOf('/pose') - 3, bytes.indexOf('/pose'))],
  ])('that is damaged says "%s"', async (cause, damage) => {
    expect((await recording(damage(whole()))).message()).toContain(cause);
  });
});

(HAS_PUBLIC_DATA ? describe : describe.skip)('the public MCAP files', () => {
  it.each([
    'NoData-st-sum',
    'OneAttachment-ax-st-sum',
    'OneMessage-ch-chx-mx-pad-rch-rsh-st-sum',
    'OneMessage-rch-rsh',
    'OneMessage',
    'TenMessages-ch-chx-mx-rch-rsh-st-sum',
  ])('%s has what its records say', async (name) => {
    const { records } = JSON.parse(publicFile(`mcap/${name}.json`).toString());
    const summary = records.slice(records.findIndex(({ type }) => type === 'DataEnd'));
    const all = (wanted) =>
      summary.filter(({ type }) => type === wanted).map(({ fields }) => Object.fromEntries(fields));
    const [statistics] = all('Statistics');
    const preview = await recording(publicFile(`mcap/${name}.mcap`));
    expect(preview.facts()['Messages']).toBe(statistics?.message_count ?? 'unknown');
    expect(preview.rows().map((row) => row.slice(0, 4))).toEqual([
      ...all('Channel').map(({ id, topic, message_encoding }) => [
        topic,
        all('Schema')[0].name,
        message_encoding,
        statistics?.channel_message_counts[id] ?? 'unknown',
      ]),
      ...all('Schema').map((schema) => [schema.name, schema.encoding]),
    ]);
    expect(preview.notes()).toEqual(
      all('Footer')[0].summary_start === '0' ? [expect.stringContaining('no summary')] : [],
    );
  });

  it('sample.mcap has the counts that were measured', async () => {
    const expected = JSON.parse(publicFile('expected.json').toString())['mcap/sample.mcap'];
    const preview = await recording(publicFile('mcap/sample.mcap'));
    expect(preview.facts()).toMatchObject({
      Messages: String(expected.messages),
      End: '2023-11-14T22:13:22.9Z',
    });
    expect(
      preview
        .rows()
        .slice(0, 3)
        .map((row) => [row[0], Number(row[3])]),
    ).toEqual(expected.channels);
  });
});

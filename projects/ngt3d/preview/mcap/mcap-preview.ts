import { ChangeDetectionStrategy, Component } from '@angular/core';
import { type Fact, Facts } from '../parts/facts';
import { injectPreview } from '../previewer';
import { formatCount, shorten } from '../wording';
import { readMcap, type Summary } from './read-mcap';

const UNKNOWN = 'unknown';
const MOST_ROWS = 2000;
const SECOND = 1_000_000_000n;

function fractionOf(nanoseconds: bigint): string {
  return `.${String(nanoseconds % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
}

function formatTime(nanoseconds: bigint): string {
  return `${new Date(Number(nanoseconds / SECOND) * 1000).toISOString().slice(0, 19)}${fractionOf(nanoseconds)}Z`;
}

/** The nanoseconds from the first message to the last, if there are any. */
function durationOf({ statistics }: Summary): bigint | undefined {
  if (!statistics?.messageCount || statistics.messageEndTime < statistics.messageStartTime) return undefined;
  return statistics.messageEndTime - statistics.messageStartTime;
}

function factsOf(summary: Summary): Fact[] {
  const { statistics, channels, schemas } = summary;
  const duration = durationOf(summary);
  const absent = statistics?.messageCount === 0n ? 'none' : UNKNOWN;
  const counted = (count: number | bigint | undefined): string =>
    count === undefined ? UNKNOWN : formatCount(count);
  return [
    ['Messages', counted(statistics?.messageCount)],
    ['Start', statistics?.messageCount ? formatTime(statistics.messageStartTime) : absent],
    ['End', statistics?.messageCount ? formatTime(statistics.messageEndTime) : absent],
    [
      'Duration',
      duration === undefined ? absent : `${formatCount(duration / SECOND)}${fractionOf(duration)} s`,
    ],
    ['Channels', counted(statistics?.channelCount ?? (channels.size || undefined))],
    ['Schemas', counted(statistics?.schemaCount ?? (schemas.size || undefined))],
  ];
}

function channelsOf(summary: Summary): string[][] {
  const { statistics, channels, schemas } = summary;
  const seconds = Number(durationOf(summary) ?? 0) / 1e9;
  const counts = statistics?.channelMessageCounts;
  // An empty map says that the counts were not kept; a channel that a filled one lacks has no messages.
  const areKept = !!counts?.size || statistics?.messageCount === 0n;
  return [...new Set([...channels.keys(), ...(counts?.keys() ?? [])])].map((id) => {
    const [channel, count] = [channels.get(id), areKept ? (counts?.get(id) ?? 0n) : undefined];
    return [
      channel?.topic ?? `${UNKNOWN} (channel ${id})`,
      channel?.schemaId === 0 ? 'none' : (schemas.get(channel?.schemaId ?? 0)?.name ?? UNKNOWN),
      channel?.messageEncoding ?? UNKNOWN,
      count === undefined ? UNKNOWN : formatCount(count),
      count === undefined || !seconds ? UNKNOWN : String(Number((Number(count) / seconds).toPrecision(4))),
    ];
  });
}

@Component({
  selector: 'ngt-mcap-preview',
  imports: [Facts],
  template: `
    @if (recording(); as recording) {
      <ngt-preview-facts [facts]="recording.facts" />
      @for (table of recording.tables; track table.name) {
        <table>
          <caption>
            {{
              table.name
            }}
          </caption>
          <thead>
            <tr>
              @for (column of table.columns; track column) {
                <th scope="col" [class.number]="$index > 2">{{ column }}</th>
              }
            </tr>
          </thead>
          <tbody>
            @for (row of table.rows; track $index) {
              <tr>
                @for (cell of row; track $index) {
                  <td [class.number]="$index > 2">{{ cell }}</td>
                }
              </tr>
            }
          </tbody>
        </table>
      }
    }
  `,
  styleUrl: '../parts/sheet.css',
  host: { tabindex: '0' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class McapPreview {
  protected readonly recording = injectPreview(async (file) => {
    const found = await readMcap(file);
    if (!found) file.note('It has no summary, so its contents are not known without reading all of it.');
    const summary: Summary = found ?? { schemas: new Map(), channels: new Map() };
    const schemas = [...summary.schemas.values()].map(({ name, encoding }) => [name, encoding]);
    const tables = [
      {
        name: 'Channels',
        columns: ['Topic', 'Schema', 'Encoding', 'Messages', 'Hz'],
        rows: channelsOf(summary),
      },
      { name: 'Schemas', columns: ['Name', 'Encoding'], rows: schemas },
    ].filter(({ rows }) => rows.length);
    for (const table of tables) {
      if (table.rows.length > MOST_ROWS)
        file.note(`Showing the first ${formatCount(MOST_ROWS)} ${table.name.toLowerCase()}.`);
      table.rows = table.rows.slice(0, MOST_ROWS).map((row) => row.map((cell) => shorten(cell, 300)));
    }
    return { facts: factsOf(summary), tables };
  });
}

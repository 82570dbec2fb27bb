import { McapStreamReader, Opcode, type TypedMcapRecords } from '@mcap/core';
import type { NgtPreviewFile } from '../reading/preview-file';
import { latin1, viewOf } from '../reading/source';
import { TooLarge } from '../wording';
import { crc32 } from './crc32';

export interface Summary {
  schemas: Map<number, TypedMcapRecords['Schema']>;
  channels: Map<number, TypedMcapRecords['Channel']>;
  statistics?: TypedMcapRecords['Statistics'];
}

const MAGIC = '\x89MCAP0\r\n';
/** An opcode and a length. */
const RECORD_HEAD = 9;
/** The footer and the magic, and how much of that the summary's checksum covers. */
const [TAIL, CHECKED_TAIL] = [37, 25];
/** Room for a summary offset record of every opcode. */
const OFFSETS = 256 * 64;
const WANTED: readonly number[] = [Opcode.SCHEMA, Opcode.CHANNEL, Opcode.STATISTICS];

/** Reads the two ends of a recording. The result is absent if it has no summary. */
export async function readMcap(file: NgtPreviewFile): Promise<Summary | undefined> {
  const limit = file.limits.mcapSummary;
  const head = await file.read(0, 64);
  if (!head.length) throw new Error('The file is empty.');
  if (latin1(head, 0, 8) !== MAGIC)
    throw new Error('It is not an MCAP file: it does not begin with the magic bytes.');

  const tail = await file.readEnd(TAIL, limit);
  if (tail.length < TAIL || latin1(tail, TAIL - 8) !== MAGIC) {
    throw new Error(
      'It is unfinished: it does not end with the magic bytes, so it is still being recorded or was cut short.',
    );
  }
  const footer = viewOf(tail);
  if (tail[0] !== Opcode.FOOTER || footer.getBigUint64(1, true) !== 20n)
    throw new Error('Its footer is damaged.');
  const [start, offsetsStart] = [9, 17].map((at) => Number(footer.getBigUint64(at, true)));
  if (start === 0) return undefined;
  const last = (file.size ?? Number.MAX_SAFE_INTEGER) - TAIL;
  if (
    start < MAGIC.length ||
    start > last ||
    (offsetsStart && (offsetsStart < start || offsetsStart > last))
  ) {
    throw new Error('Its footer is damaged: it places the summary outside the file.');
  }

  const known = offsetsStart || (file.size === undefined ? undefined : last);
  if (known && known - start > limit) throw new TooLarge('Its summary', limit, known - start);
  // The checksum also covers the few offset records and the footer, so the read goes on to the end.
  const wanted = (known ? known - start : limit) + (offsetsStart ? OFFSETS : 0) + TAIL;
  const bytes = await file.read(start, Math.min(wanted, last + TAIL - start), limit);
  const reachedEnd = latin1(bytes, Math.max(0, bytes.length - TAIL)) === latin1(tail);
  if (!reachedEnd && !known && bytes.length === wanted) throw new TooLarge('Its summary', limit);
  if (!reachedEnd && !offsetsStart)
    throw new Error('It changed while it was read, or its footer is damaged.');

  const checksum = footer.getUint32(CHECKED_TAIL, true);
  if (checksum && reachedEnd && checksum !== crc32(bytes.subarray(0, CHECKED_TAIL - TAIL))) {
    throw new Error('Its summary is damaged: the checksum (CRC) does not match.');
  }
  return parseSummary(bytes.subarray(0, offsetsStart ? offsetsStart - start : -TAIL));
}

function parseSummary(bytes: Uint8Array): Summary {
  const summary: Summary = { schemas: new Map(), channels: new Map() };
  const reader = new McapStreamReader({ noMagicPrefix: true });
  const view = viewOf(bytes);
  for (let at = 0, end; at < bytes.length; at = end) {
    end = at + RECORD_HEAD + (at + RECORD_HEAD > bytes.length ? 0 : Number(view.getBigUint64(at + 1, true)));
    if (end > bytes.length) throw new Error('Its summary is damaged: a record runs past its end.');
    // Nearly all of a large summary is chunk indexes, which need not be parsed.
    if (!WANTED.includes(bytes[at])) continue;
    try {
      reader.append(bytes.subarray(at, end));
      const record = reader.nextRecord();
      if (record?.type === 'Schema' && record.id !== 0) summary.schemas.set(record.id, record);
      if (record?.type === 'Channel') summary.channels.set(record.id, record);
      if (record?.type === 'Statistics') summary.statistics = record;
    } catch (cause) {
      throw new Error(`Its summary is damaged: ${(cause as Error).message}`, { cause });
    }
  }
  return summary;
}

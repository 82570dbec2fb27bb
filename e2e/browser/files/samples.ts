/** An NPY file with this header text, which is not padded. */
export function npy(header: string, data: ArrayBufferView = new Uint8Array(), version = 1) {
  const text = Buffer.from(`${header}\n`, version === 3 ? 'utf8' : 'latin1');
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUIntLE(text.length, 0, length.length);
  return Buffer.concat([
    Buffer.from(`\x93NUMPY${String.fromCharCode(version)}\0`, 'latin1'),
    length,
    text,
    new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
  ]);
}

export function npyHeader(descr: string, shape: string, fortran = false) {
  return `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': ${shape}, }`;
}

const MAGIC = Buffer.from('\x89MCAP0\r\n', 'latin1');

function uint(bytes: number, value: number | bigint) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigUInt64LE(BigInt(value));
  return buffer.subarray(0, bytes);
}

const text = (value: string) => Buffer.concat([uint(4, Buffer.byteLength(value)), Buffer.from(value)]);

function record(opcode: number, ...fields: Buffer[]) {
  const content = Buffer.concat(fields);
  return Buffer.concat([uint(1, opcode), uint(8, content.length), content]);
}

/** A recording of `size` bytes: 30 poses and 6 messages with no schema in 3 s, and a record of a future kind. */
export function mcap(size: number, filler = 10) {
  const summary = Buffer.concat([
    record(3, uint(2, 1), text('Pose'), text('jsonschema'), text('{}')),
    record(0x90, Buffer.alloc(filler)),
    record(4, uint(2, 1), uint(2, 1), text('/pose'), text('json'), uint(4, 0), Buffer.from('grown')),
    record(4, uint(2, 2), uint(2, 0), text('/log'), text('cbor'), uint(4, 0)),
    record(
      11,
      uint(8, 36),
      uint(2, 1),
      uint(4, 2),
      uint(4, 0),
      uint(4, 0),
      uint(4, 0),
      uint(8, 1700000000000000001n),
      uint(8, 1700000003000000001n),
      uint(4, 20),
      uint(2, 1),
      uint(8, 30),
      uint(2, 2),
      uint(8, 6),
    ),
  ]);
  const footer = record(2, uint(8, size - 37 - summary.length), uint(8, 0), uint(4, 0));
  return { size, head: MAGIC, tail: Buffer.concat([summary, footer, MAGIC]) };
}

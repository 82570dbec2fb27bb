/** A file on the server, or one that is made when it is chosen. */
export interface Asset {
  name: string;
  url?: string;
  content?: () => BlobPart[];
}

function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** As a spreadsheet saves it in much of Europe: a title, semicolons and decimal commas. */
function renders(): string[] {
  const row = (frame: number): string =>
    `${frame + 1};Shot ${1 + Math.floor(frame / 240)};${(42 + 30 * Math.sin(frame / 7)).toFixed(1).replace('.', ',')};${frame % 9 ? 'done' : 'retried'}\r\n`;
  return ['Render times\r\n\r\nFrame;Shot;Seconds;Status\r\n', ...times(60_000, row)];
}

function events(): string[] {
  const event = (id: number): object => ({ id, action: id % 3 ? 'move' : 'rotate', by: [id % 5, 0, -1] });
  return times(5000, (id) => (id === 4 ? '{"id":4,"act\n' : `${JSON.stringify(event(id))}\n`));
}

function heights(): BlobPart[] {
  const header = `{'descr': '<f4', 'fortran_order': False, 'shape': (64, 64), }`.padEnd(117);
  const values = Float32Array.from(times(64 * 64, (at) => Math.round(250 * Math.sin(at / 9)) / 100));
  return [Uint8Array.of(0x93), 'NUMPY', Uint8Array.of(1, 0, 118, 0), `${header}\n`, values];
}

function shell(): string[] {
  const [around, along] = [32, 200];
  const vertex = (index: number): string => {
    const [turn, angle] = [
      (Math.floor(index / around) / along) * 22,
      ((index % around) / around) * 2 * Math.PI,
    ];
    const size = Math.exp(turn / 9);
    const reach = size * (1 + Math.cos(angle));
    const point = [reach * Math.cos(turn), size * (Math.sin(angle) - 2.6), reach * Math.sin(turn)];
    return `${point.map((value) => value.toFixed(3)).join(' ')} 240 ${Math.round(170 + 60 * Math.sin(turn * 9))} 130\n`;
  };
  const face = (index: number): string => {
    const next = index % around === around - 1 ? index + 1 - around : index + 1;
    return `4 ${index} ${next} ${next + around} ${index + around}\n`;
  };
  const properties = ['float x', 'float y', 'float z', 'uchar red', 'uchar green', 'uchar blue'];
  return [
    `ply\nformat ascii 1.0\nelement vertex ${around * (along + 1)}\n`,
    ...properties.map((property) => `property ${property}\n`),
    `element face ${around * along}\nproperty list uchar int vertex_indices\nend_header\n`,
    ...times(around * (along + 1), vertex),
    ...times(around * along, face),
  ];
}

const NOTES = `# The robot

It has **three clips**, and is drawn with \`<ngts-gltf>\`.

| Clip | Use |
| - | - |
| Idle | While it waits |
| Walk | Between the pictures |
| Wave | When a visitor arrives |

- [x] Rig the arms
- [ ] Paint the visor

> Markup in a file stays text: <b>like this</b>.
`;

export const SAMPLES: readonly Asset[] = [
  { name: 'robot.glb', url: 'models/generated/robot.glb' },
  { name: 'shell.ply', content: shell },
  { name: 'hall.hdr', url: 'models/generated/hall.hdr' },
  { name: 'harbour.png', url: 'models/generated/harbour.png' },
  { name: 'renders.csv', content: renders },
  { name: 'events.jsonl', content: events },
  { name: 'heights.npy', content: heights },
  { name: 'notes.md', content: () => [NOTES] },
  { name: 'samples.ts', url: 'source/asset-shelf/samples.ts' },
  { name: 'damaged.npy', content: () => heights().slice(0, -1) },
];

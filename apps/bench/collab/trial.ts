// Runs one trial in a process of its own, and prints its figures as JSON: <contender> <nodes> [<server's url>]
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../runner/figures';
import { type Contender, CONTENDERS } from './contenders';
import { check, type Figures, timed } from './measures';

const [EDITS, DRAGS] = [20_000, 1000];
const [CLIENTS, ROUNDS] = [50, 300];

function alone(make: Contender, count: number): Figures {
  const last = `n${count - 1}`;
  const author = make();
  const build = timed(() => author.build(count));
  const saved = author.save();
  let reader = author;
  const load = timed(() => (reader = make(saved)).read(last));
  check(reader !== author && reader.read(last) === (count - 1) * 0.1, 'the last node was not loaded');

  // The edits go to 1,000 nodes from all over the graph, each with a listener.
  const keys = Array.from({ length: 1000 }, (_, index) => `n${Math.floor((index * count) / 1000)}`);
  let heard = 0;
  for (const key of keys) reader.watch(key, () => heard++);
  let made = 0;
  const edits = (): never[] =>
    Array.from({ length: EDITS }, () => author.set(keys[made % keys.length], -++made));
  const eachOf = <T>(items: T[], take: (item: T) => void): number =>
    (1000 * timed(() => items.forEach(take))) / EDITS;
  // The first round of each warms up.
  const [, remote] = [0, 1].map(() => eachOf(edits().map(author.updateIn), reader.apply));
  const [, message] = [0, 1].map(() => eachOf(edits(), reader.receive));
  check(heard === made && reader.read(keys[999]) === -made, 'an edit was not heard');

  const sizeOf = (it: never): number => author.updateIn(it).length;
  const before = sizeOf(reader.save());
  const drags = Array.from({ length: DRAGS }, (_, index) => author.drag(keys[index % 10]));
  drags.forEach(reader.receive);
  check(reader.read(keys[0]) === author.read(keys[0]), 'a drag was lost');
  const kept = (sizeOf(reader.save()) - before) / DRAGS;
  return { build, load, size: sizeOf(saved) / 1000, remote, message, sent: median(drags.map(sizeOf)), kept };
}

/** The clients take turns, and each edit is timed until the last of the others has it. */
async function inRoom(make: Contender, count: number, url: string): Promise<Figures> {
  const author = make();
  author.build(count);
  const clients = Array.from({ length: CLIENTS }, () => make(author.save()));
  let arrive: (x: number) => void = () => undefined;
  for (const client of clients) {
    client.watch('n0', (x) => arrive(x));
    client.connect(url, `bench-${process.pid}`);
  }
  const times: number[] = [];
  for (let round = 1; round <= CLIENTS + ROUNDS; round++) {
    const start = performance.now();
    await new Promise<void>((resolve) => {
      let missing = CLIENTS;
      arrive = (x) => x === round && --missing === 0 && resolve();
      clients[round % CLIENTS].set('n0', round);
    });
    // Each client's first edit is left out, since it may still be connecting.
    if (round > CLIENTS) times.push(performance.now() - start);
    await sleep(5);
  }
  return { latency: median(times), slow: times.sort((a, b) => a - b)[Math.floor(ROUNDS * 0.95)] };
}

const [name, nodes, url] = process.argv.slice(2);
const make = CONTENDERS[name];
console.log(JSON.stringify(url ? await inRoom(make, Number(nodes), url) : alone(make, Number(nodes))));
process.exit(0);

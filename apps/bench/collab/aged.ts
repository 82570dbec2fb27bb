// What a drag costs in a room with a past. It prints its figures as JSON: <contender> <visitors> <drags> [<two urls>]
import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import { type Contender, CONTENDERS, type Replica } from './contenders';
import { check, type Figures, timed } from './measures';

const DRAGS = 500;

/** A replica that has just loaded a room of 100 nodes and one more for each earlier drag. */
function aged(make: Contender, visitors: number, drags: number): () => Replica {
  const seed = make();
  seed.build(100);
  const start = seed.save();
  const room = make();
  room.build(100 + drags);
  room.apply(room.updateIn(start));
  for (let index = 0; index < drags; index++) room.drag(`n${index % 1000}`, 1);
  const visits = Array.from({ length: visitors }, (_, index) =>
    room.updateIn(make(start).set(`n${index % 100}`, index)),
  );
  if (visitors > 0) room.apply(Y.mergeUpdates(visits));
  const saved = room.save();
  return () => make(saved);
}

function heap(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function alone(load: () => Replica): Figures {
  const [author, reader] = [load(), load()];
  const round = (): Uint8Array[] =>
    Array.from({ length: DRAGS }, (_, index) => author.updateIn(author.drag(`n${index % 10}`)));
  round().forEach(reader.apply);
  let updates: Uint8Array[] = [];
  const commit = timed(() => (updates = round()));
  const remote = timed(() => updates.forEach(reader.apply));
  check(reader.read('n0') === author.read('n0'), 'a drag was lost');
  const before = heap();
  round();
  const kept = heap() - before;
  const message = JSON.stringify(author.drag('n0')).length;
  return { commit: (1000 * commit) / DRAGS, remote: (1000 * remote) / DRAGS, kept: kept / DRAGS, message };
}

/** Drags on one server, each until the other's client has it. The parent counts between the two lines. */
async function relayed(load: () => Replica, urls: readonly string[]): Promise<Figures> {
  const [author, reader] = urls.map(() => load());
  [author, reader].forEach((replica, index) => replica.connect(urls[index], `aged-${process.pid}`));
  const drag = async (): Promise<void> => {
    author.drag('n0');
    while (reader.read('n0') !== author.read('n0')) await sleep(1);
  };
  await drag();
  console.log('"warm"');
  await sleep(200);
  const drags = 50;
  for (let count = 0; count < drags; count++) await drag();
  return { drags };
}

const [name, visitors, drags, ...urls] = process.argv.slice(2);
const load = aged(CONTENDERS[name], Number(visitors), Number(drags));
console.log(JSON.stringify(urls.length > 0 ? await relayed(load, urls) : alone(load)));
process.exit(0);

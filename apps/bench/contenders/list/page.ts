import type { Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';

export interface Row {
  id: number;
  name: string;
}

const QUERY = new URLSearchParams(location.search);
export const HEIGHT = 600;
export const ROW_HEIGHT = 30;
/** How far inside the view a row is looked for. Near 30 million pixels, hit tests are off by a pixel or two. */
const INSET = 8;
export const MEASURED = QUERY.has('measured');
/** Rows to render ahead of the three on each side of the view. Null leaves a list its default. */
export const LOOKAHEAD = QUERY.has('lookahead') ? Number(QUERY.get('lookahead')) : null;
export const ROWS: Row[] = Array.from({ length: 1_000_000 }, (_, id) => ({ id, name: `Row ${id}` }));

export function heightOf({ id }: Row): number {
  return MEASURED ? 20 + (id % 3) * 10 : ROW_HEIGHT;
}

/** Ends after the next frame has been painted. */
function frame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** The id of the row at this height of the view, or -1. */
function rowAt(y: number): number {
  return Number(document.elementFromPoint(50, y)?.closest('.row')?.querySelector('b')?.textContent || -1);
}

async function untilFilled(): Promise<void> {
  do await frame();
  while (rowAt(INSET) < 0 || rowAt(HEIGHT - INSET) < 0);
}

/** Hands a list to the runner. Its scroller has the class `scroller`, and its rows the class `row`. */
export async function enter(list: Type<unknown>): Promise<void> {
  const app = await createApplication();
  const scroller = (): Element => document.querySelector('.scroller') as Element;
  const bench = {
    mount: () => (app.bootstrap(list), untilFilled()),
    /** Moves once a frame, and gives the row that is then at the top. */
    async scroll(step: number, frames: number) {
      for (let count = 0; count < frames; count++) {
        scroller().scrollTop += step;
        await frame();
      }
      await untilFilled();
      return rowAt(INSET);
    },
    async drag(frames: number) {
      return bench.scroll(Math.floor(scroller().scrollHeight / (frames + 2)), frames);
    },
    async lastRow() {
      await bench.scroll(1e8, 10);
      return rowAt(HEIGHT - INSET);
    },
  };
  Object.assign(window, { bench });
}

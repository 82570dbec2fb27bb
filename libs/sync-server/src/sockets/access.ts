import type { Settings } from '../options.js';
import { reasonOf } from '../storage/log.js';

export type Verdict =
  { readonly access: 'read' | 'write' } | { readonly denied: string } | { readonly failed: string };

/** Asks the auth hook. No reason that it gives holds the token. */
export async function ask({ auth }: Settings, token: string, room: string): Promise<Verdict> {
  let access: unknown;
  try {
    access = auth ? await auth(token, room) : 'write';
  } catch (error) {
    return { failed: token ? reasonOf(error).replaceAll(token, '<token>') : reasonOf(error) };
  }
  if (access === 'write' || access === 'read') return { access };
  return {
    denied: (access ?? null) === null ? 'its token' : "the auth hook's answer is not 'write', 'read' or null",
  };
}

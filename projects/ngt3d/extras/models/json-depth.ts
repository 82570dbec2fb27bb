/** Whether JSON is nested more than `most` deep. It builds no values, since each level costs a parser far more than its text. */
export function isDeeperThan(most: number, json: string): boolean {
  for (let at = 0, depth = 0; at < json.length; at++) {
    const mark = json[at];
    if (mark === '"') at = endOfString(json, at);
    else if (mark === ']' || mark === '}') depth--;
    else if ((mark === '[' || mark === '{') && ++depth > most) return true;
  }
  return false;
}

/** It searches, since one string may hold all the buffers of a model. */
function endOfString(json: string, start: number): number {
  for (let end = start; (end = json.indexOf('"', end + 1)) >= 0;) {
    let slashes = 0;
    while (json[end - 1 - slashes] === '\\') slashes++;
    if (slashes % 2 === 0) return end;
  }
  return json.length;
}

// Why a room turns a client away. Each message may be passed on to that client.

/** A stored row cannot be read, so the room would seem to have less than it has. */
export class DamagedRoom extends Error {
  constructor(readonly detail: string) {
    super('the room is damaged; run ngt3d-sync check');
  }
}

/** The database did not do its part. */
export class NotStored extends Error {}

export class RoomFull extends Error {
  constructor(limit: number) {
    super(`the room would be larger than its limit of ${limit} bytes (--max-room-size)`);
  }
}

export class OutOfStep extends Error {
  constructor() {
    super('an edit builds on one that the room lacks');
  }
}

let logged: string[] = [];

/** Fails each test that leaves a warning or an error on the console unclaimed. */
export function expectQuietConsole() {
  beforeEach(() => {
    logged = [];
    for (const level of ['warn', 'error'] as const) {
      jest.spyOn(console, level).mockImplementation((...parts) => {
        logged.push(parts.map((part) => (part instanceof Error ? part.message : String(part))).join(' '));
      });
    }
  });
  afterEach(() => expect(logged).toEqual([]));
}

/** The warnings and errors logged so far, which no longer fail the test. */
export function takeLogged() {
  return logged.splice(0);
}

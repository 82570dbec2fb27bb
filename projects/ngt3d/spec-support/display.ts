/** Stands in for the display: `refresh` runs the animation frames of that many refreshes at 60 Hz. */
export function fakeDisplay() {
  const requests = new Map<number, FrameRequestCallback>();
  let [lastId, time] = [0, 0];
  jest.spyOn(window, 'requestAnimationFrame').mockImplementation((callback) => {
    requests.set(++lastId, callback);
    return lastId;
  });
  jest.spyOn(window, 'cancelAnimationFrame').mockImplementation((id) => void requests.delete(id));
  return {
    waiting: () => requests.size,
    refresh(count = 1, milliseconds = 1000 / 60) {
      while (count-- > 0) {
        time += milliseconds;
        for (const [id, callback] of [...requests]) if (requests.delete(id)) callback(time);
      }
    },
  };
}

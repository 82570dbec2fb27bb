const COUNT = Number(new URLSearchParams(location.search).get('count') ?? 5);

export const NAMES = Array.from({ length: COUNT }, (_, index) => `knob${index}`);
export const RANGE = { min: 0, max: 100, step: 0.1 };
export const initialValues = (): Record<string, number> =>
  Object.fromEntries(NAMES.map((name) => [name, 50]));

/** Hands a panel to the runner. `row` is the selector of one control. */
export function enter(row: string, values: () => Record<string, number>): void {
  const touched = new Set<Element | null | undefined>();
  const observer = new MutationObserver((records) => {
    for (const { target } of records) {
      touched.add((target instanceof Element ? target : target.parentElement)?.closest(row));
    }
  });
  const everything = { subtree: true, attributes: true, characterData: true, childList: true };
  const bench = {
    watch: () => observer.observe(document.body, everything),
    outcome: (index: number) => ({ value: values()[NAMES[index]], touched: touched.size }),
  };
  Object.assign(window, { bench });
}

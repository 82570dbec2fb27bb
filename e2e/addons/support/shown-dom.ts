/**
 * Runs in a page, and gives a line for each element that takes up room: its tags from the top, its box and its
 * own text. The elements from which a renderer builds `<ngt-canvas>` are its own affair, and are left out.
 */
export function shownDom() {
  const { domElement } = store.snapshot.gl;
  const linesOf = (element: Element, above: string): string[] => {
    if (element === domElement) return [];
    const path = element.contains(domElement) ? '' : `${above}/${element.localName}`;
    const { x, y, width, height } = element.getBoundingClientRect();
    const texts = [...element.childNodes]
      .filter((node) => node instanceof Text)
      .map(({ data }) => data.trim());
    const line = `${path} ${[x, y, width, height].map(Math.round).join()} ${texts.join('')}`;
    const isShown = path && width * height > 0 && element.checkVisibility({ visibilityProperty: true });
    return [...(isShown ? [line] : []), ...[...element.children].flatMap((child) => linesOf(child, path))];
  };
  return linesOf(document.body, '');
}

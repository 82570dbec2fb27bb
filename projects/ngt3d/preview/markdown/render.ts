import DOMPurify from 'dompurify';
import type { SideFiles } from '../reading/side-files';

const TAGS =
  'a blockquote br code del em h1 h2 h3 h4 h5 h6 hr img input li ol p pre strong table tbody td th thead tr ul';
const ATTRIBUTES = 'align alt checked disabled href src start title type';

/** Turns HTML into nodes that run nothing and load nothing from an origin that is not allowed. */
export function render(html: string, sideFiles: SideFiles): DocumentFragment {
  // An instance of our own has none of the hooks and settings that the app may have given the shared one.
  const nodes = DOMPurify(window).sanitize(html, {
    ALLOWED_TAGS: TAGS.split(' '),
    ALLOWED_ATTR: ATTRIBUTES.split(' '),
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!nodes) throw new Error('The sanitiser gave no result.');
  // The nodes are still in a document that loads nothing.
  for (const image of nodes.querySelectorAll('img')) placeImage(image, sideFiles);
  for (const link of nodes.querySelectorAll('a')) placeLink(link, sideFiles);
  for (const box of nodes.querySelectorAll('input'))
    box.setAttribute('aria-label', box.checked ? 'Done' : 'Not done');
  return nodes;
}

function placeImage(image: HTMLImageElement, sideFiles: SideFiles): void {
  const source = image.getAttribute('src') ?? '';
  if (/^data:image\//i.test(source)) return;
  const url = source ? sideFiles.resolve(source) : undefined;
  if (url && sideFiles.allows(url)) {
    image.setAttribute('loading', 'lazy');
    image.setAttribute('src', url.href);
    return;
  }
  const standIn = image.ownerDocument.createElement(image.closest('a') ? 'span' : 'a');
  standIn.textContent = `[Picture: ${image.alt || url?.host || source}]`;
  if (url && !image.closest('a')) standIn.setAttribute('href', url.href);
  image.replaceWith(standIn);
}

function placeLink(link: HTMLAnchorElement, sideFiles: SideFiles): void {
  const target = link.getAttribute('href');
  if (target?.startsWith('#')) return;
  const url = target ? sideFiles.resolve(target) : undefined;
  if (!url || !/^(https?|mailto|tel):$/.test(url.protocol)) return link.removeAttribute('href');
  link.setAttribute('href', url.href);
  link.setAttribute('target', '_blank');
  link.setAttribute('rel', 'noopener noreferrer');
}

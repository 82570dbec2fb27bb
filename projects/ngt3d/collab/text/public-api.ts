export { getTextDocument, type TextDocument } from 'ngt3d/collab/store';
export { type RawTextRope, type TextEdit, TextRope, type TextRopeStats } from './text-rope';

export { type RawTextRope, type TextEdit, TextRope, type TextRopeStats } from './text-rope';

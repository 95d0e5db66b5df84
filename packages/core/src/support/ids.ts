/**
 * The stored form of keys and document ids. Letters, digits, `_` and `-` stand for themselves, any other byte of UTF-8
 * is `~` and two hex digits, the empty string is `~`, and a dot joins the parts of a composite key.
 */
export const SEPARATOR = '.';

const escapeBytes = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '~$&');
const unescapeBytes = (text: string): string => Buffer.from(text.replaceAll('~', ''), 'hex').toString();

export function encodePart(text: string): string {
  return text === '' ? '~' : text.replace(/[^\w-]+/g, escapeBytes);
}

export function decodePart(part: string): string {
  return part === '~' ? '' : part.replace(/(?:~[\dA-F]{2})+/g, unescapeBytes);
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML cannot hold these, not even as references. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Besides the markup, this escapes all that a reader might drop or take for the end of a line. */
export function xmlText(text: string): string {
  return text.replace(/[&<>"\t\n\r\x7f-\x9f\u2028\ufeff]/g, (character) => `&#${character.charCodeAt(0)};`);
}

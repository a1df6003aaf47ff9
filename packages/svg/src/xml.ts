export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** What XML 1.0 cannot hold in any form. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe both as text and as an attribute's value, in XML and in HTML. */
export function escape(text: string): string {
  return text.replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`).replace(FORBIDDEN, "\ufffd");
}

/** A start tag without its end. Null attributes are left out. */
export function openTag(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value != null) tag += ` ${key}="${typeof value === "string" ? escape(value) : value}"`;
  }
  return tag;
}

/** An element whose `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ""): string {
  return content === "" ? `${openTag(name, attributes)}/>` : `${openTag(name, attributes)}>${content}</${name}>`;
}

/** The values of a .dbf's language byte that stand for each code page. */
const LANGUAGE_BYTES: Record<string, number[]> = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  620: [105],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  895: [104],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  // 87 means "whatever this Windows uses", and is stamped on UTF-8 too, so it says nothing.
  1252: [3, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
  10006: [152],
  10007: [150],
  10029: [151],
};

/** `TextDecoder`'s labels for numbered code pages, where they are not "windows-" and the number. */
const LABELS: Partial<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20866: "koi8-r",
  20932: "euc-jp",
  21866: "koi8-u",
  51932: "euc-jp",
  54936: "gb18030",
  65001: "utf-8",
};

/** The code page that a language byte stands for, if any. */
export function languageCodePage(byte: number): string | undefined {
  return Object.keys(LANGUAGE_BYTES).find((page) => LANGUAGE_BYTES[page].includes(byte));
}

/**
 * The number of a code page or a label for `TextDecoder`, from any of the spellings found in .cpg files.
 * Undefined for those that only point to the writer's own machine.
 */
export function parseCodePage(text: string): string | undefined {
  const line = text
    .trim()
    .toLowerCase()
    .split(/[\r\n\0]/)[0]
    .replace(/["']/g, "")
    .trim();
  const name = line.replace(/[\s_-]/g, "");
  if (/^(|system|ansi|oem|default|0)$/.test(name)) return undefined;
  if (name.startsWith("ldid/")) return languageCodePage(Number(name.slice(5)));
  if (name.startsWith("utf8")) return "utf-8";
  const isoPart = /^(?:iso)?8859(\d+)$/.exec(name)?.[1];
  if (isoPart) return `iso-8859-${isoPart}`;
  const number = Number(/^(?:ansi|oem|cp|codepage|windows|win|ms|ibm|dos)*(\d+)$/.exec(name)?.[1]);
  if (number > 28590 && number < 28606) return `iso-8859-${number - 28590}`;
  if (number) return String(number);
  return line.replace(/^(euc|koi8|shift)[\s_-]?/, "$1-").replace(/^(big|gb|latin)[\s_-]/, "$1");
}

export function decoderLabel(codePage: string): string {
  return /^\d+$/.test(codePage) ? (LABELS[codePage] ?? `windows-${codePage}`) : codePage;
}

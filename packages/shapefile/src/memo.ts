import { TABLE_END } from "./format.js";
import type { InputFile } from "./input-file.js";

const HEADER_SIZE = 512;
/** What starts a memo of dBASE IV. One of dBASE III has no header, and runs to an end mark. */
const DBASE_IV_MARK = 0xffff0800;

/** Where the content of the memo at a block of a .dbt or .fpt starts and ends. */
export function findMemo(memo: InputFile, block: number): [start: number, end: number] {
  const { view, bytes } = memo;
  memo.need(HEADER_SIZE, "the header");
  const isFoxPro = memo.extension === "fpt";
  const at = block * ((isFoxPro ? view.getUint16(6) : view.getUint16(20, true)) || HEADER_SIZE);
  memo.need(at + (isFoxPro ? 8 : 1), `block ${block}`);

  if (isFoxPro || (at + 8 <= memo.length && view.getUint32(at) === DBASE_IV_MARK)) {
    const end = at + (isFoxPro ? 8 + view.getUint32(at + 4) : Math.max(8, view.getUint32(at + 4, true)));
    memo.need(end, `block ${block}`);
    return [at + 8, end];
  }
  const end = bytes.indexOf(TABLE_END, at);
  if (end < 0) memo.endsEarly(memo.length + 1, `block ${block}`);
  return [at, end];
}

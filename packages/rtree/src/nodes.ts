import { BoxIndex, pooledToKeep, withRoom } from "@geo/core/kernel";
import { copyBox, includeBox, isEmpty } from "./flat-boxes.js";
import { chooseEntry, Splitter } from "./heuristics.js";
import { NODE_SIZE, NONE, STRIDE } from "./layout.js";

/**
 * An R-tree of numbered boxes, or slots. A node is a row of entries, and an entry is a box with what it stands for:
 * a child node, or the complement of a slot.
 */
export class Nodes {
  boxes: Float64Array;
  refs: Int32Array;
  counts: Int32Array;
  root: number;
  /** The entry that stands for each node, and for each slot whose box is not empty. */
  private nodeEntries: Int32Array;
  private slotEntries: Int32Array;
  private nodeCount = 0;
  private readonly spareNodes: number[] = [];
  private splitter: Splitter | undefined = undefined;

  /** Builds the tree of the given boxes. */
  constructor(boxes: Float64Array = new Float64Array(0)) {
    const size = boxes.length / 4;
    const order = size > NODE_SIZE ? new BoxIndex(boxes).order : inOrder(size);
    let count = 0;
    for (let i = 0; i < order.length; i++) if (!isEmpty(boxes, order[i])) order[count++] = order[i];
    this.slotEntries = new Int32Array(order.length).fill(NONE);
    // Each node takes in four halvings of the ordered boxes, but for the root, which takes what is left.
    let halvings = 0;
    while (NODE_SIZE * 2 ** halvings < count) halvings++;
    // Room for all the nodes, so that loading replaces no array.
    const room = halvings === 0 ? 1 : Math.ceil((2 ** halvings * NODE_SIZE) / (NODE_SIZE - 1)) + 1;
    this.boxes = pooledToKeep(Float64Array, 4 * STRIDE * room);
    this.refs = pooledToKeep(Int32Array, STRIDE * room);
    this.counts = new Int32Array(room);
    this.nodeEntries = new Int32Array(room);
    this.root = this.newNode();
    this.load(this.root, boxes, order, 0, count, halvings);
  }

  /** Adds the box at an index of `from`. */
  add(slot: number, from: Float64Array, box: number): void {
    this.slotEntries = withRoom(this.slotEntries, slot + 1);
    this.slotEntries[slot] = NONE;
    if (isEmpty(from, box)) return;
    const { boxes, counts, refs } = this;
    let node = this.root;
    while (counts[node] > 0 && refs[STRIDE * node] >= 0) {
      const entry = chooseEntry(boxes, STRIDE * node, STRIDE * node + counts[node], from, box);
      includeBox(boxes, entry, from, box);
      node = refs[entry];
    }
    copyBox(boxes, this.append(node, ~slot), from, box);
    while (this.counts[node] > NODE_SIZE) node = this.split(node);
  }

  /** Nodes go when they are empty, and the boxes above shrink. */
  remove(slot: number): void {
    const { counts, nodeEntries, refs } = this;
    if (this.slotEntries[slot] === NONE) return;
    let node = this.drop(this.slotEntries[slot]);
    while (node !== this.root && counts[node] === 0) {
      this.spareNodes.push(node);
      node = this.drop(nodeEntries[node]);
    }
    for (; node !== this.root; node = nodeOf(nodeEntries[node])) this.fit(node);
    while (counts[this.root] === 1 && refs[STRIDE * this.root] >= 0) {
      this.spareNodes.push(this.root);
      this.root = refs[STRIDE * this.root];
    }
  }

  /** Adds to `node` the entries for `order[start, end)`, which is `halvings` short of the size of a leaf. */
  private load(
    node: number,
    from: Float64Array,
    order: Int32Array,
    start: number,
    end: number,
    halvings: number,
  ): void {
    if (halvings === 0) {
      for (let i = start; i < end; i++) copyBox(this.boxes, this.append(node, ~order[i]), from, order[i]);
      return;
    }
    const middle = (start + end) >> 1;
    for (const [first, last] of [
      [start, middle],
      [middle, end],
    ]) {
      const child = (halvings - 1) % 4 === 0 ? this.newNode() : node;
      this.load(child, from, order, first, last, halvings - 1);
      if (child !== node) this.adopt(node, child);
    }
  }

  /** Moves part of a node's entries to a new sibling, and returns their parent. */
  private split(node: number): number {
    if (node === this.root) this.adopt((this.root = this.newNode()), node);
    const sibling = this.newNode();
    const splitter = (this.splitter ??= new Splitter());
    const staying = splitter.divide(this.boxes, STRIDE * node);
    // From the back, since dropping an entry moves the last one into its place.
    const leaving = splitter.order.subarray(staying).sort();
    for (let i = leaving.length - 1; i >= 0; i--) {
      copyBox(this.boxes, this.append(sibling, this.refs[leaving[i]]), this.boxes, leaving[i]);
      this.drop(leaving[i]);
    }
    const parent = nodeOf(this.nodeEntries[node]);
    this.fit(node);
    this.adopt(parent, sibling);
    return parent;
  }

  private adopt(parent: number, child: number): void {
    this.append(parent, child);
    this.fit(child);
  }

  /** Sets the box of the entry that stands for a node. */
  private fit(node: number): void {
    const { boxes } = this;
    const entry = this.nodeEntries[node];
    copyBox(boxes, entry, boxes, STRIDE * node);
    for (let i = 1; i < this.counts[node]; i++) includeBox(boxes, entry, boxes, STRIDE * node + i);
  }

  /** Adds an entry, still without its box, and returns it. */
  private append(node: number, ref: number): number {
    const entry = STRIDE * node + this.counts[node]++;
    this.point(entry, ref);
    return entry;
  }

  /** Removes an entry, and returns its node. */
  private drop(entry: number): number {
    const node = nodeOf(entry);
    const last = STRIDE * node + --this.counts[node];
    if (last === entry) return node;
    copyBox(this.boxes, entry, this.boxes, last);
    this.point(entry, this.refs[last]);
    return node;
  }

  private point(entry: number, ref: number): void {
    this.refs[entry] = ref;
    if (ref < 0) this.slotEntries[~ref] = entry;
    else this.nodeEntries[ref] = entry;
  }

  private newNode(): number {
    const node = this.spareNodes.pop() ?? this.nodeCount++;
    this.reserve(this.nodeCount);
    this.counts[node] = 0;
    return node;
  }

  private reserve(nodes: number): void {
    this.boxes = withRoom(this.boxes, 4 * STRIDE * nodes);
    this.refs = withRoom(this.refs, STRIDE * nodes);
    this.counts = withRoom(this.counts, nodes);
    this.nodeEntries = withRoom(this.nodeEntries, nodes);
  }
}

function inOrder(count: number): Int32Array {
  const slots = new Int32Array(count);
  for (let slot = 0; slot < count; slot++) slots[slot] = slot;
  return slots;
}

function nodeOf(entry: number): number {
  return Math.floor(entry / STRIDE);
}

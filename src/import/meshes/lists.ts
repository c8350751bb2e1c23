// Lists of numbers that grow with what a file holds, whatever it claims.

type Numbers = Float64Array | Int32Array | Uint8Array;

export class List<T extends Numbers> {
  length = 0;
  private store: T;

  constructor(private readonly Kind: new (length: number) => T) {
    this.store = new Kind(16);
  }

  push(value: number): void {
    if (this.length === this.store.length) {
      const longer = new this.Kind(2 * this.length);
      longer.set(this.store);
      this.store = longer;
    }
    this.store[this.length++] = value;
  }

  /** A view, which a later `push` may leave behind. */
  get values(): T {
    return this.store.subarray(0, this.length) as T;
  }
}

/** Finds the position of a node or an element by the solver's number for it. */
export class Numbering {
  /** A number that stands in the list twice. The later one counts. */
  readonly repeated?: number;
  private readonly dense?: Int32Array;
  private readonly sparse = new Map<number, number>();

  constructor(labels: Int32Array) {
    let largest = 0;
    for (const label of labels) largest = Math.max(largest, label < 0 ? Infinity : label);
    if (largest < 8 * labels.length + 16) this.dense = new Int32Array(largest + 1).fill(-1);
    for (let i = 0; i < labels.length; i++) {
      if (this.find(labels[i]) >= 0) this.repeated ??= labels[i];
      if (this.dense) this.dense[labels[i]] = i;
      else this.sparse.set(labels[i], i);
    }
  }

  /** -1 if there is none. */
  find(label: number): number {
    return (this.dense ? this.dense[label] : this.sparse.get(label)) ?? -1;
  }
}

/** Whether a number can be a solver's number for a node or an element. */
export const isLabel = (value: number): boolean => value >= 0 && value === (value | 0);

/** The groups of `width` values at `indexes`. */
export function gather<T extends Numbers | Float32Array>(values: T, indexes: Int32Array, width = 1): T {
  const gathered = new (values.constructor as new (length: number) => T)(indexes.length * width);
  for (let i = 0; i < indexes.length; i++) {
    for (let k = 0; k < width; k++) gathered[i * width + k] = values[indexes[i] * width + k];
  }
  return gathered;
}

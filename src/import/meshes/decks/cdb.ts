// The mesh in an Ansys archive (.cdb) or in Workbench's input file (ds.dat): blocks of fixed-width fields amid commands.
// The fields are those of "Coded Database File Commands" in the Programmer's Reference.
import { InputError } from "../../../core/errors";
import { formatCount } from "../../../core/format";
import { type CellKind, NODES } from "../../../mesh/mesh";
import { detach, type InputFile, type Progress } from "../../files/bytes";
import { cutShort } from "../../files/cursor";
import { readLines } from "../../files/text";
import { beyondLimit, MAX_ELEMENT_TYPES, MAX_MATERIALS } from "../../limits";
import { isPlane } from "../cells";
import { GridBuilder, inOrder } from "../grid";
import { type ElementType, kindWith, meaningOf } from "./ansys-types";
import { badLine, type Deck, type Meaning, Omissions, wholeOf } from "./deck";

/** The systems of /UNITS. */
const UNITS = new Map<string, Deck["units"]>([
  ["SI", { length: "m", stress: "Pa" }],
  ["MKS", { length: "m", stress: "Pa" }],
  ["UMKS", { length: "µm", stress: "MPa" }],
  ["MPA", { length: "mm", stress: "MPa" }],
  ["CGS", { length: "cm" }],
  ["BIN", { length: "in", stress: "psi" }],
  ["BFT", { length: "ft" }],
]);
const ORDERS = inOrder(21).map(inOrder);

interface Block {
  /** "solid" and "compact" are the layouts of EBLOCK that hold solids. */
  layout: "nodes" | "types" | "solid" | "compact" | "surface";
  /** How many elements are still announced. */
  left: number;
  /** The widths of a line's fields, from its Fortran format. */
  widths?: number[];
  integers?: number;
}

export async function readCdb(file: InputFile, onProgress: Progress): Promise<Deck> {
  const reader = new CdbReader();
  for await (const { lines, first } of readLines(file, onProgress))
    lines.forEach((text, i) => reader.line(text, first + i));
  return reader.finish();
}

class CdbReader {
  private readonly builder = new GridBuilder();
  private readonly omissions = new Omissions();
  private readonly types = new Map<number, ElementType & { meaning?: Meaning }>();
  private readonly bodyNames = new Map<number, string>();
  private readonly current = { type: 1, material: 1, body: "" };
  private block?: Block;
  /** The fields of an element that goes on in the next line. */
  private fields: number[] = [];
  private units: Deck["units"];
  private straightened = 0;
  private blocks = 0;

  line(text: string, line: number): void {
    const { block } = this;
    if (!text.trim()) return;
    if (block && !block.widths) return readFormat(block, text, line);
    if (block && /^\s*\d/.test(text)) return this.readRow(block, splitFields(text, block.widths ?? []), line);
    if (block) this.endBlock(block, line);
    const body = /^\/com,\W{0,40}Elements for Body \d+ ["'](.{1,80}?)["']/i.exec(text);
    if (body) this.current.body = detach(body[1]);
    if (/^\s*(\/com|\/title|c\*\*\*)/i.test(text)) return;
    for (const command of text.split("!")[0].split("$"))
      this.readCommand(
        command
          .toUpperCase()
          .split(",")
          .map((word) => word.trim()),
      );
  }

  finish(): Deck {
    if (this.block) throw cutShort("within its nodes or elements");
    if (!this.blocks) {
      throw new InputError(
        "It is an Ansys input file without a mesh in NBLOCK and EBLOCK. Write one with CDWRITE,DB, or give Workbench's ds.dat.",
      );
    }
    const nameOf = (number: number) =>
      `Material ${number}${this.bodyNames.has(number) ? ` (${this.bodyNames.get(number)})` : ""}`;
    const grid = this.builder.finish(nameOf);
    this.omissions.recordIn(grid);
    if (this.straightened)
      grid.leftOut.push(`the midside nodes of ${formatCount(this.straightened, "element")} that lack some`);
    // Plane elements that are not axisymmetric were left out.
    if (isPlane(grid)) grid.axisymmetric = { radial: 0, axial: 1 };
    return { format: "Ansys mesh", grid, instances: wholeOf(grid), units: this.units };
  }

  private readCommand([name, first, second = "", ...rest]: string[]): void {
    const number = Number(first);
    if (name === "NBLOCK") this.block = { layout: "nodes", left: 0 };
    else if (name === "ETBLOCK") this.block = { layout: "types", left: 0 };
    else if (name === "EBLOCK") {
      this.block = {
        layout: second === "SOLID" ? "solid" : second === "COMPACT" ? "compact" : "surface",
        left: Number(rest[1]) || 0,
      };
      this.blocks++;
    } else if (name === "/UNITS") this.units = UNITS.get(first);
    else if (Number.isNaN(number)) return;
    else if (name === "ET") this.defineType([number, Number(second.replace(/^[A-Z]+/, "")), ...rest.map(Number)]);
    else if (name === "TYPE") this.current.type = number;
    else if (name === "MAT") this.current.material = number;
    else if (name.startsWith("KEYO") && Number(second) <= 3) {
      const type = this.types.get(number);
      if (type) [type.options[Number(second)], type.meaning] = [Number(rest[0]), undefined];
    }
  }

  private defineType([id, number, ...options]: number[]): void {
    this.types.set(id, { number, options: [0, ...options.slice(0, 3)] });
    if (this.types.size > MAX_ELEMENT_TYPES) throw beyondLimit(MAX_ELEMENT_TYPES, "types of element");
  }

  private readRow(block: Block, row: number[], line: number): void {
    if (block.layout === "surface") return;
    if (block.layout === "types") return this.defineType(row);
    if (row.some(Number.isNaN))
      throw badLine(line, "does not fit the widths that its block gives. Use the file as Ansys wrote it.");
    if (block.layout === "nodes") {
      // Zeros at the end of a line are left off.
      const [x = 0, y = 0, z = 0] = row.slice(block.integers);
      return this.builder.addNode(row[0], x, y, z);
    }
    const fields = (this.fields = this.fields.length ? this.fields.concat(row) : row);
    const compact = block.layout === "compact";
    const [material, id] = compact ? [this.current.material, this.current.type] : fields;
    const type = this.types.get(id);
    if (!type)
      throw badLine(
        line,
        `has an element of type ${id}, which no ET command before it defines. Write the mesh with CDWRITE,DB.`,
      );
    const meaning = (type.meaning ??= meaningOf(type));
    const [start, count] = compact ? [1, "kind" in meaning ? NODES[meaning.kind].all : 0] : [11, fields[8]];
    if (!(count <= 100))
      throw badLine(line, "does not say how many nodes its element has. Use the file as Ansys wrote it.");
    if (fields.length < start + count && row.length === block.widths?.length) return;
    if (fields.length < start + count && !compact)
      throw badLine(line, "ends before its element's last node. Copy or export it again.");
    this.fields = [];
    block.left--;
    if ("kind" in meaning)
      this.addElement(fields[start - 1], meaning.kind, fields.slice(start, start + count), material);
    else this.omissions.add(`Ansys type ${type.number}`, meaning.severity);
  }

  private addElement(label: number, full: CellKind, nodes: number[], material: number): void {
    const kind = kindWith(full, nodes);
    this.builder.addCell(label, kind, nodes, ORDERS[NODES[kind].all], material);
    if (kind !== full) this.straightened++;
    if (this.current.body && !this.bodyNames.has(material) && this.bodyNames.size < MAX_MATERIALS)
      this.bodyNames.set(material, this.current.body);
  }

  private endBlock({ layout, left }: Block, line: number): void {
    if (this.fields.length || (left > 0 && layout !== "surface")) {
      throw badLine(line, "ends a block before the last of its elements. Copy or export it again.");
    }
    this.block = undefined;
  }
}

/** Such as (3i9,6e21.13e3). */
function readFormat(block: Block, text: string, line: number): void {
  const items = (/^\s*\((.{1,80})\)/.exec(text)?.[1] ?? "")
    .split(",")
    .map((item) => /^\s*(\d{0,2})([aiefg])([1-9]\d?)/i.exec(item));
  const fields = items.flatMap((item) => (item ? inOrder(Number(item[1] || 1)).map(() => item) : []));
  if (items.includes(null) || !fields.length)
    throw badLine(line, "should give the widths of a block's fields, such as (19i9). Use the file as Ansys wrote it.");
  block.widths = fields.map((item) => Number(item[3]));
  block.integers = fields.filter((item) => /i/i.test(item[2])).length;
}

function splitFields(text: string, widths: number[]): number[] {
  const row: number[] = [];
  const { length } = text.trimEnd();
  for (let at = 0; at < length && row.length < widths.length;)
    row.push(Number(text.slice(at, (at += widths[row.length]))));
  return row;
}

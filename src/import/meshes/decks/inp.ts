// The mesh in an input file of Abaqus or CalculiX (.inp): keyword lines, each followed by lines of data.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { NODES } from "../../../mesh/mesh";
import { detach, type InputFile, type Progress } from "../../files/bytes";
import { cutShort } from "../../files/cursor";
import { readLines } from "../../files/text";
import { beyondLimit, MAX_FILES, MAX_INSTANCES, MAX_SETS } from "../../limits";
import { isPlane } from "../cells";
import { inOrder } from "../grid";
import { isLabel } from "../lists";
import { missingFile } from "../questions";
import { badLine, type Deck } from "./deck";
import { assemble, Part, type Placement, SetBudget } from "./inp-parts";
import { meaningOf } from "./inp-types";

type Parameters = Map<string, string>;
type DataReader = (words: string[], line: number) => void;

/** Keywords that make or move nodes and elements by rule. */
const GENERATORS = ["NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT"];
const WRITE_OUT = "Write the mesh out node by node, as Abaqus/CAE and PrePoMax do.";

const LOCAL_AXES =
  "The model gives a material an orientation, so its stresses may be in local axes. That leaves the risk from " +
  "volume flaws as it is, but not that from surface flaws. Export the stresses in global axes.";

/** Reads `file`, and those of `others` that it includes. They are listed in `included`. */
export async function readInp(
  file: InputFile,
  others: InputFile[],
  onProgress: Progress,
): Promise<Deck & { included: InputFile[] }> {
  const reader = new InpReader();
  const included: InputFile[] = [];
  async function read(current: InputFile): Promise<void> {
    // A keyword line that ends in a comma may go on.
    let held = "";
    for await (const { lines, first } of readLines(current, onProgress)) {
      for (let i = 0; i < lines.length; i++) {
        let text = lines[i].trim();
        if (!text || text.startsWith("**")) continue;
        if (held && /^[a-z][^,]*=/i.test(text) && held.length < 1000) text = held + text;
        else if (held) await readKeyword(held, first + i - 1);
        held = text.startsWith("*") && text.endsWith(",") ? text : "";
        if (!text.startsWith("*")) reader.data?.(text.split(","), first + i);
        else if (!held) await readKeyword(text, first + i);
      }
    }
    if (held) await readKeyword(held, 0);
  }
  async function readKeyword(text: string, line: number): Promise<void> {
    const [keyword, parameters] = splitKeyword(text);
    if (keyword !== "INCLUDE") reader.keyword(keyword, parameters, line);
    const name = parameters.get("INPUT")?.replace(/.*[\\/]/, "");
    if (!name || (keyword !== "INCLUDE" && !reader.data)) return;
    const next = others.find((other) => other.name.toUpperCase() === name);
    // Loads and steps may be missing.
    if (!next && !reader.inStep)
      throw missingFile("include", `${file.name} includes ${name.toLowerCase()}. Add that file.`);
    if (!next) return;
    if (included.push(next) > MAX_FILES) throw beyondLimit(MAX_FILES, "included files");
    await read(next);
  }
  await read(file);
  return { ...reader.finish(), included };
}

/** In capitals, and without blanks in the keyword and the parameters' names. */
function splitKeyword(text: string): [string, Parameters] {
  const [keyword = "", ...items] =
    text
      .slice(1, 2000)
      .toUpperCase()
      .match(/(?:"[^"]*"|[^,])+/g) ?? [];
  const squeeze = (name: string) => name.replace(/\s/g, "");
  const pairs = items
    .map((item) => item.split("="))
    .map(([name, value = ""]) => [squeeze(name), nameOf(value)] as const);
  return [squeeze(keyword), new Map(pairs)];
}

const nameOf = (word: string) => detach(word.trim().replaceAll('"', "").toUpperCase());
/** A blank is zero, and Fortran writes 1.5D+03. */
const realOf = (word = "") => Number(word) || Number(word.replace(/d/i, "e"));

class InpReader {
  data?: DataReader;
  inStep = false;
  private readonly budget = new SetBudget();
  private readonly root = new Part(this.budget);
  private part = this.root;
  private readonly parts = new Map<string, Part>();
  private readonly placements: Placement[] = [];
  /** The numbers of an element that goes on in the next line. */
  private numbers: number[] = [];
  private names = 0;
  private oriented = false;
  private inAssembly = false;

  keyword(keyword: string, parameters: Parameters, line: number): void {
    if (this.numbers.length)
      throw badLine(
        line,
        `follows element ${this.numbers[0]}, which lacks some of its nodes. Write the input file again.`,
      );
    const value = (name: string) => parameters.get(name) ?? "";
    this.data = undefined;
    if (GENERATORS.includes(keyword)) throw badLine(line, `has *${keyword}, which is not read. ${WRITE_OUT}`);
    if (keyword === "NODE") {
      if (!/^R?$/.test(value("SYSTEM")))
        throw badLine(line, `gives nodes in cylindrical or spherical coordinates. ${WRITE_OUT}`);
      this.data = (words, at) => this.readNode(words, at);
    } else if (keyword === "SYSTEM") {
      this.data = (_, at) => {
        throw badLine(
          at,
          `moves nodes with *SYSTEM, which is not read. ${WRITE_OUT} In Abaqus/CAE, write it with parts and assemblies.`,
        );
      };
    } else if (keyword === "ELEMENT") this.data = this.elementReader(value("TYPE"), value("ELSET"), line);
    else if (keyword === "ELSET" && !parameters.has("INSTANCE"))
      this.data = this.setReader(value("ELSET"), parameters.has("GENERATE"));
    else if (keyword === "SOLIDSECTION") {
      this.countName();
      this.part.sections.set(value("ELSET"), value("MATERIAL") || "Composite");
      this.oriented ||= parameters.has("ORIENTATION");
    } else if (keyword === "PART") {
      if (this.parts.set(value("NAME"), (this.part = new Part(this.budget))).size > MAX_INSTANCES)
        throw beyondLimit(MAX_INSTANCES, "parts");
    } else if (keyword === "INSTANCE") this.place(value("NAME"), value("PART"), line);
    else if (keyword === "ENDPART" || keyword === "ENDINSTANCE") this.part = this.root;
    else if (keyword === "ASSEMBLY" || keyword === "ENDASSEMBLY") this.inAssembly = keyword === "ASSEMBLY";
    else if (keyword === "STEP") this.inStep = true;
  }

  finish(): Deck {
    if (this.numbers.length) throw cutShort(`within element ${this.numbers[0]}`);
    if (this.part !== this.root || this.inAssembly) throw cutShort("within a part or the assembly");
    if (this.parts.size && !this.placements.length)
      throw new InputError("It has parts, but no instances of them. Write the job's whole input file.");
    const { grid, instances } = assemble([...this.placements, { name: "", part: this.root, moves: [] }]);
    // Plane elements that are not axisymmetric were left out.
    if (isPlane(grid)) grid.axisymmetric = { radial: 0, axial: 1 };
    if (this.oriented) grid.cautions.push(caution("local-axes", "serious", LOCAL_AXES));
    return { format: "Abaqus or CalculiX mesh", grid, instances };
  }

  private readNode(words: string[], line: number): void {
    const [label, x, y, z] = [Number(words[0]), realOf(words[1]), realOf(words[2]), realOf(words[3])];
    if (!isLabel(label) || !Number.isFinite(x + y + z))
      throw badLine(line, "should give a node's number and its coordinates, set off by commas.");
    this.part.builder.addNode(label, x, y, z);
  }

  private elementReader(type: string, setName: string, line: number): DataReader {
    const { part } = this;
    const meaning = meaningOf(type);
    if (!meaning || !type)
      throw badLine(
        line,
        `has elements of the type "${type}", which is not read. Use linear or quadratic tets, wedges or bricks.`,
      );
    if (!("kind" in meaning)) {
      let continued = false;
      return (words) => {
        if (!continued) part.omissions.add(type, meaning.severity);
        continued = words.length > 10 && !words[words.length - 1];
      };
    }
    const order = inOrder(NODES[meaning.kind].all).map((k) => k + 1);
    const set = setName ? this.set(setName) : undefined;
    return (words, at) => {
      const { numbers } = this;
      for (const word of words) if (word.trim()) numbers.push(Number(word));
      if (numbers.length > order.length + 1 || !numbers.every(isLabel)) {
        throw badLine(
          at,
          `should give an element's number and the ${order.length} nodes of a ${type}, set off by commas.`,
        );
      }
      if (numbers.length <= order.length) return;
      part.builder.addCell(numbers[0], meaning.kind, numbers, order);
      if (set) part.addRun(set, numbers[0]);
      this.numbers = [];
    };
  }

  private setReader(name: string, generate: boolean): DataReader {
    const [{ part }, set] = [this, this.set(name)];
    return (words, line) => {
      const given = words.filter((word) => word.trim());
      if (generate) {
        const [first, last, step = 1] = given.map(Number);
        if (![first, last, step].every(isLabel) || !step)
          throw badLine(line, "should give the first and the last element of a set, and the step.");
        return part.addRun(set, first, last, step);
      }
      for (const word of given) {
        if (isLabel(Number(word))) part.addRun(set, Number(word));
        else if (!set.sets.has(nameOf(word))) {
          this.countName();
          set.sets.add(nameOf(word));
        }
      }
    };
  }

  private set(name: string) {
    if (!this.part.sets.has(name)) this.countName();
    return this.part.set(name);
  }

  private countName(): void {
    if (++this.names > MAX_SETS) throw beyondLimit(MAX_SETS, "element sets and sections");
  }

  /** An instance has its part's mesh, or else one of its own. */
  private place(name: string, partName: string, line: number): void {
    const part = this.parts.get(partName);
    if (!part)
      throw badLine(
        line,
        `places the part "${partName}", which the file does not define. Write the job's whole input file.`,
      );
    this.part = new Part(this.budget);
    const placement: Placement = { name, part: part.builder.isEmpty ? this.part : part, moves: [] };
    if (this.placements.push(placement) > MAX_INSTANCES) throw beyondLimit(MAX_INSTANCES, "parts");
    this.data = (words, at) => {
      const numbers = words.slice(0, 7).map(realOf);
      if (placement.moves.push(numbers) > 2 || !numbers.every(Number.isFinite))
        throw badLine(at, "should give an instance's shift or rotation.");
    };
  }
}

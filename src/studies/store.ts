import type { Workbook } from "../host/workbook";
import { type Area, formatAddress, parseAddress } from "../sheets/address";
import { formatStored, NOTHING_STORED, parseStored, type Stored } from "./format";
import { Saver } from "./saver";
import { type Cells, type Draft, freeName, type Held, keysOf, SCRATCH, type Study, withChanges } from "./study";

type Host = Pick<Workbook, "loadSettings" | "saveSettings" | "hold" | "release">;

const DELETIONS_KEPT = 10;

export interface State extends Stored {
  /** The fit that follows the selection. It is never saved. */
  scratch?: Study;
  /** Why changes are not being saved. */
  problem?: string;
  /** The workbook holds something that could not be read, which saving would destroy. */
  locked?: boolean;
}

/** A workbook's studies, saved in it as they change. Kinds and fields that this release does not know are kept. */
export class StudyStore {
  state: State = NOTHING_STORED;
  private readonly listeners = new Set<() => void>();
  private readonly saver: Saver;
  /** What was chosen for earlier selections, so that a stray click loses nothing. */
  private readonly scratchChoices = new Map<string, object>();

  private constructor(private readonly host: Host) {
    this.saver = new Saver(host, () => {
      if (this.state.problem !== this.saver.problem) this.set({ problem: this.saver.problem });
    });
  }

  static async load(host: Host): Promise<StudyStore> {
    const store = new StudyStore(host);
    const parsed = await host
      .loadSettings()
      .then(parseStored, () => ({ problem: "This workbook's studies could not be read." }));
    if ("problem" in parsed) {
      store.set({ locked: true, problem: `${parsed.problem} They are left as they are, so nothing here is saved.` });
    } else if ("stored" in parsed) {
      const { studies, shown } = parsed.stored;
      store.set({ ...parsed.stored, shown: (studies.find(({ id }) => id === shown) ?? studies.at(-1))?.id });
    } else if (parsed.migrated.drafts.length) {
      await store.add(parsed.migrated.drafts, parsed.migrated.shown);
    }
    return store;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  find(id: string | undefined): Study | undefined {
    return id === SCRATCH ? this.state.scratch : this.state.studies.find((study) => study.id === id);
  }

  /** Makes a study of each draft, and shows `shown`. With null, the pane stays where it is. */
  async add(drafts: readonly Draft[], shown: Draft | null = drafts[0]): Promise<Study[]> {
    const cells: Study["cells"][] = [];
    for (const draft of drafts) cells.push(await this.holdAll(draft.cells));
    const ids = new Map(drafts.map((draft) => [draft, draft.id ?? newId()]));
    const studies = [...this.state.studies];
    drafts.forEach((draft, i) => {
      const { kind, name, choices = {}, material, credit } = draft;
      studies.push({
        id: ids.get(draft) as string,
        kind,
        name: freeName(name, studies),
        cells: cells[i],
        choices: withChanges({}, choices),
        material: typeof material === "object" ? ids.get(material) : material,
        credit,
      });
    });
    this.commit({ studies, shown: shown ? ids.get(shown) : this.state.shown });
    return studies.slice(studies.length - drafts.length);
  }

  /** Changes the named choices, and no others. */
  choose(id: string, changes: object): void {
    this.change(id, ({ choices }) => ({ choices: withChanges(choices, changes) }));
  }

  rename(id: string, name: string): void {
    const others = this.state.studies.filter((study) => study.id !== id);
    if (name.trim()) this.change(id, () => ({ name: freeName(name.trim(), others) }));
  }

  setMaterial(id: string, material: string | undefined): void {
    this.change(id, () => ({ material }));
  }

  /** Gives a study other cells for one part, or none. `changes` are choices that go with them. */
  async setCells(id: string, part: string, areas: Area[] | undefined, changes: object = {}): Promise<void> {
    const held = id === SCRATCH ? areas?.map((area) => ({ area })) : areas && (await this.hold(areas));
    this.change(id, ({ cells, choices }) => {
      const others = Object.fromEntries(Object.entries(cells).filter(([name]) => name !== part));
      return { cells: held ? { ...others, [part]: held } : others, choices: withChanges(choices, changes) };
    });
  }

  /** Records that so many rows of numbers beyond some cells are left out on purpose. */
  declineRows(id: string, part: string, index: number, declinedRows: number): void {
    this.change(id, ({ cells }) => ({
      cells: { ...cells, [part]: cells[part]?.map((held, i) => (i === index ? { ...held, declinedRows } : held)) },
    }));
  }

  duplicate(id: string): void {
    const { studies } = this.state;
    const study = studies.find((other) => other.id === id);
    if (!study) return;
    const copy = { ...study, id: newId(), name: freeName(study.name, studies) };
    this.commit({ studies: [...studies, copy], shown: copy.id });
  }

  remove(id: string): void {
    const study = this.state.studies.find((other) => other.id === id);
    if (!study) return;
    const studies = this.state.studies.filter((other) => other !== study);
    const shown = this.state.shown === id ? studies.at(-1)?.id : this.state.shown;
    this.commit({ studies, deleted: [study, ...this.state.deleted].slice(0, DELETIONS_KEPT), shown });
  }

  /** Undoes a deletion. The studies that named it as their material have it again. */
  restore(id: string, shown = id): void {
    const { studies, deleted } = this.state;
    const study = deleted.find((other) => other.id === id);
    if (!study) return;
    const restored = { ...study, name: freeName(study.name, studies) };
    this.commit({ studies: [...studies, restored], deleted: deleted.filter((other) => other !== study), shown });
  }

  /** Saves nothing, since a save can clear Excel's Undo. Which study is on show is stored with the next change. */
  show(id: string | undefined): void {
    if (id !== this.state.shown) this.set({ shown: id });
  }

  /** Makes these cells the scratch fit, and shows it. No study changes, and nothing is saved. */
  follow(areas: Area[]): void {
    const name = areas.map((area) => formatAddress(area)).join(", ");
    const { scratch } = this.state;
    if (scratch) this.scratchChoices.set(scratch.name, scratch.choices);
    const cells = { data: areas.map((area) => ({ area })) };
    const next = { id: SCRATCH, kind: "fit", name, cells, choices: this.scratchChoices.get(name) ?? {} };
    this.set({ scratch: scratch?.name === name ? scratch : next, shown: SCRATCH });
  }

  /** Ends the scratch fit, whose addresses mean other cells once rows or columns have moved. */
  dropScratch(): void {
    const { scratch, shown, studies } = this.state;
    if (scratch) this.scratchChoices.set(scratch.name, scratch.choices);
    if (scratch) this.set({ scratch: undefined, shown: shown === SCRATCH ? studies.at(-1)?.id : shown });
  }

  /** Makes the scratch fit a study. */
  async keep(name: string, show = true): Promise<Study | undefined> {
    const { scratch } = this.state;
    if (!scratch) return undefined;
    const parts = Object.entries(scratch.cells).map(([part, cells = []]) => [part, cells.flatMap(areaOf)]);
    const draft = { kind: scratch.kind, name, cells: Object.fromEntries(parts), choices: scratch.choices };
    const [study] = await this.add([draft], show ? draft : null);
    this.set({ scratch: undefined });
    return study;
  }

  /** Saves from now on, even over what could not be read. */
  saveAnyway(): void {
    this.set({ locked: false });
    this.commit({});
  }

  private change(id: string, changes: (study: Study) => Partial<Study>): void {
    const { scratch, studies } = this.state;
    if (id === SCRATCH) this.set({ scratch: scratch && { ...scratch, ...changes(scratch) } });
    else this.commit({ studies: studies.map((study) => (study.id === id ? { ...study, ...changes(study) } : study)) });
  }

  private commit(changes: Partial<Stored>): void {
    const inUse = () => keysOf([...this.state.studies, ...this.state.deleted]);
    const before = inUse();
    this.set(changes);
    const after = new Set(inUse());
    // A name that is left behind does no harm, so a failure to remove it is not worth a message.
    for (const key of before) if (!after.has(key)) this.host.release(key).catch(() => undefined);
    if (this.state.locked) return;
    const { studies, deleted, shown } = this.state;
    this.saver.save(formatStored({ studies, deleted, shown: shown === SCRATCH ? undefined : shown }));
  }

  private set(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }

  private async hold(areas: Area[]): Promise<Held[]> {
    const held = [];
    for (const area of areas) held.push({ key: await this.host.hold(area), address: formatAddress(area) });
    return held;
  }

  /** An address may name a sheet that is gone. Its study is kept, and asks for new cells. */
  private async holdAll(cells: Draft["cells"] = {}): Promise<Study["cells"]> {
    const held: Study["cells"] = {};
    for (const [part, where] of Object.entries(cells)) {
      if (typeof where !== "string") {
        if (where) held[part] = await this.hold(where);
        continue;
      }
      try {
        held[part] = await this.hold([parseAddress(where)]);
      } catch {
        held[part] = [{ key: "", address: where }];
      }
    }
    return held;
  }
}

const areaOf = (cells: Cells) => ("area" in cells ? [cells.area] : []);

const newId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

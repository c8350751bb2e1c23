import type { Workbook } from "../../host/workbook";
import { formatStored, parseStored, type SettingsByKey } from "./format";

type Storage = Pick<Workbook, "loadSettings" | "saveSettings">;

/** The pane's choices, saved in the workbook as they change. Keys and fields it does not know are kept. */
export class SettingsStore {
  /** Why changes are not being saved. */
  problem?: string;
  private settings: SettingsByKey = {};
  private locked = false;
  private saving = false;
  private saved = this.settings;
  private readonly listeners = new Set<() => void>();

  private constructor(private readonly storage: Storage) {}

  static async load(storage: Storage): Promise<SettingsStore> {
    const store = new SettingsStore(storage);
    const { settings, problem } = await storage
      .loadSettings()
      .then(parseStored, () => ({ settings: {}, problem: "This workbook's pane settings could not be read." }));
    store.settings = store.saved = settings;
    store.locked = problem !== undefined;
    store.problem = problem && `${problem} They are left as they are, so your choices here are not saved.`;
    return store;
  }

  get(key: string): object | undefined {
    return this.settings[key];
  }

  /** Replaces the settings under the given keys. */
  set(changes: SettingsByKey): void {
    this.settings = { ...this.settings, ...changes };
    this.notify();
    void this.save();
  }

  /** Saves from now on, over whatever could not be read. */
  unlock(): void {
    this.locked = false;
    this.set({});
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** One save at a time, so that an early one can never overtake a later one. */
  private async save(): Promise<void> {
    if (this.locked || this.saving) return;
    this.saving = true;
    try {
      while (this.saved !== this.settings) {
        const settings = this.settings;
        await this.storage.saveSettings(formatStored(settings));
        this.saved = settings;
      }
      this.problem = undefined;
    } catch (error) {
      this.problem = `Your choices could not be saved in the workbook: ${(error as Error).message}`;
    }
    this.saving = false;
    this.notify();
  }
}

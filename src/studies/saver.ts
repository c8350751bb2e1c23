/** The pauses before each new try. Excel refuses to save while a cell is being edited, which passes. */
const RETRY_MS = [500, 1500, 4000, 15_000];
const FAILURES_BEFORE_TELLING = 3;

interface Storage {
  saveSettings(text: string): Promise<void>;
}

/** Saves the latest text, one save at a time so that an early one never overtakes a later one, and tries again. */
export class Saver {
  /** Set once saving keeps failing. */
  problem?: string;
  private unsaved?: string;
  private saving = false;
  private failures = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly storage: Storage,
    private readonly onChange: () => void,
  ) {}

  save(text: string): void {
    this.unsaved = text;
    void this.flush();
  }

  async flush(): Promise<void> {
    if (this.saving) return;
    clearTimeout(this.timer);
    this.saving = true;
    try {
      while (this.unsaved !== undefined) {
        const text: string = this.unsaved;
        await this.storage.saveSettings(text);
        if (this.unsaved === text) this.unsaved = undefined;
      }
      this.failures = 0;
      this.problem = undefined;
    } catch (error) {
      this.timer = setTimeout(() => void this.flush(), RETRY_MS[Math.min(this.failures, RETRY_MS.length - 1)]);
      if (++this.failures >= FAILURES_BEFORE_TELLING) {
        this.problem = `Your studies could not be saved in the workbook: ${(error as Error).message}`;
      }
    }
    this.saving = false;
    this.onChange();
  }
}

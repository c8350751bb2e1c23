import type { Unsubscribe } from "./workbook";

export class Listeners<Event = void> {
  private readonly all = new Set<(event: Event) => void>();

  add(listener: (event: Event) => void): Unsubscribe {
    this.all.add(listener);
    return () => void this.all.delete(listener);
  }

  tell(event: Event): void {
    for (const listener of [...this.all]) listener(event);
  }
}

import { Listeners } from "../listeners";
import type { Unsubscribe } from "../workbook";

export interface Visibility {
  isVisible(): boolean;
  onChanged(listener: (visible: boolean) => void): Unsubscribe;
}

/** Whether the pane is open. Its page runs all the time, since the functions live in it. */
export function followVisibility(visible: boolean): Visibility {
  const listeners = new Listeners<boolean>();
  function set(now: boolean) {
    if (now !== visible) listeners.tell((visible = now));
  }
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => set(visibilityMode !== Office.VisibilityMode.hidden))
    // An Excel that will not say is taken to show the pane.
    .catch(() => set(true));
  // The pane may have been opened before we listened. One that is pointed at or typed in is open.
  for (const kind of ["pointerover", "keydown"]) addEventListener(kind, () => set(true), { capture: true });
  return { isVisible: () => visible, onChanged: (listener) => listeners.add(listener) };
}

/** The grid keeps Tab for itself, so F6 moves between it and the pane, as it does in Excel. */
export function switchFocusWithF6(sheet: HTMLElement, pane: HTMLIFrameElement): void {
  let gridInput: HTMLElement | undefined;
  const onF6 = (target: Window | null, move: () => void) =>
    target?.addEventListener(
      "keydown",
      (event) => {
        if (event.key !== "F6") return;
        event.preventDefault();
        move();
      },
      { capture: true },
    );

  onF6(window, () => {
    gridInput = document.activeElement as HTMLElement;
    pane.contentDocument?.querySelector<HTMLElement>("select, button")?.focus();
  });
  pane.addEventListener("load", () =>
    onF6(pane.contentWindow, () => (gridInput ?? sheet.querySelector("input"))?.focus()),
  );
}

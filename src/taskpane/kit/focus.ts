/** Unfolds the way to the input whose label starts so, and puts the cursor in it. False where the form has none. */
export function focusField(label: string): boolean {
  const labels = Array.from(document.querySelectorAll("label"));
  const found = labels.find(({ textContent }) => textContent === label || textContent?.startsWith(`${label} (`));
  const input = found?.control ?? document.querySelector<HTMLElement>(`[aria-label="${CSS.escape(label)}"]`);
  if (!input) return false;
  for (let fold = input.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  input.scrollIntoView({ block: "center" });
  (input.matches("input, select, button") ? input : input.querySelector<HTMLElement>("input, select, button"))?.focus();
  return true;
}

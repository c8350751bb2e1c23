// A first plot takes several times as long as later ones, since the Worker must start and its code be compiled.
import { FIT_DEFAULTS } from "../analyses/fit/settings";
import { renderChart } from "../charts/render";
import type { Pane } from "./kit/pane";

const VALUES = [["Strength (MPa)"], ...[310, 352, 371, 389, 402, 417, 431, 455].map((value) => [value])];

/** Fits and draws a throwaway sample once the pane is in sight, unless a study is on show and does that work anyway. */
export function warmUp({ workbook, store, runner }: Pick<Pane, "workbook" | "store" | "runner">): void {
  async function rehearse() {
    if (store.find(store.state.shown)) return;
    const area = { sheet: "Sheet", row: 0, column: 0, rows: VALUES.length, columns: 1 };
    const cells = { data: [{ area, values: VALUES, hidden: [] }] };
    const { finding } = await runner.run("study", [
      { id: "", kind: "fit", name: "", choices: FIT_DEFAULTS, cells, draft: true },
    ]);
    if (finding) renderChart(finding.charts[0], { width: 300, theme: "light", tips: true });
  }
  // Whatever fails here is reported by the first real study.
  const start = () => void rehearse().catch(() => undefined);
  if (workbook.isVisible()) return start();
  const unsubscribe = workbook.onVisibilityChanged((visible) => {
    if (!visible) return;
    unsubscribe();
    start();
  });
}

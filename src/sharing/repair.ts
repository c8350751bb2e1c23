// Excel never recalculates a formula that it met while the add-in was not loaded. Entering it again is the only cure.
import { isCall, spell } from "../sheets/tokens";
import type { FormulaCell, Workbook } from "../host/workbook";
import type { Site } from "./copy/add-in";
import { type OwnCall, ownCall, plainSpelling, tokensWithoutLinks } from "./own-functions";

export interface Repair {
  entered: number;
  /** Cells with a namespace other than this site's, which may belong to another add-in. */
  foreign: FormulaCell[];
  /** Cells that the spreadsheet would not change, such as those on a protected sheet. */
  refused: FormulaCell[];
}

/** Enters again each Weaklink formula that shows #NAME?. `workbook` puts the site's prefix before the bare names. */
export async function repairFormulas(workbook: Workbook, site: Site): Promise<Repair> {
  const foreign: FormulaCell[] = [];
  const cells: FormulaCell[] = [];
  for (const cell of await workbook.formulas()) {
    if (cell.value !== "#NAME?") continue;
    const { formula, own, others } = withBareNames(cell.formula, site);
    if (own) cells.push({ ...cell, formula });
    else if (others) foreign.push(cell);
  }

  const refused: FormulaCell[] = [];
  for (const run of columnRuns(cells)) {
    const { sheet, row, column } = run[0];
    await workbook
      .write({ sheet, row, column }, { cells: run.map(({ formula }) => [{ formula }]) })
      .catch(() => run.forEach((cell) => refused.push(cell)));
  }
  return { entered: cells.length - refused.length, foreign, refused };
}

function withBareNames(formula: string, { functionNames, prefix }: Site) {
  const isHere = (call?: OwnCall) => call?.prefix === "" || call?.prefix === plainSpelling(prefix);
  const tokens = tokensWithoutLinks(formula, (word) => isHere(ownCall(word, functionNames)));
  let [own, others] = [false, false];
  tokens.forEach((token, i) => {
    const call = isCall(tokens, i) ? ownCall(token.text, functionNames) : undefined;
    if (call && isHere(call)) [own, token.text] = [true, call.name];
    else if (call) others = true;
  });
  return { formula: spell(tokens), own, others };
}

/** Cells that lie one below another, so that a filled column takes one write. */
function columnRuns(cells: FormulaCell[]): FormulaCell[][] {
  const runs: FormulaCell[][] = [];
  for (const cell of cells.sort((a, b) => a.sheet.localeCompare(b.sheet) || a.column - b.column || a.row - b.row)) {
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    if (last?.sheet === cell.sheet && last.column === cell.column && last.row === cell.row - 1) run.push(cell);
    else runs.push([cell]);
  }
  return runs;
}

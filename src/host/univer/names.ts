// Holds cells by hidden names, which Univer keeps up to date, undoes and saves as Excel does.
import { RemoveDefinedNameMutation, SetDefinedNameMutation } from "@univerjs/preset-sheets-core";
import { type FUniver, IUndoRedoService } from "@univerjs/presets";
import { type Area, formatAddress } from "../../sheets/address";
import { parseReference } from "../areas";
import { HOLD_COMMENT, isHoldName, newHoldName } from "../holding";
import { STRUCTURAL } from "./changes";
import type { UniverBook } from "./sheets";

export class HiddenNames {
  /** Undo or Redo could move cells. It would not move a name that is made after the step that it repeats. */
  private undoMovesCells = false;

  constructor(
    private readonly api: FUniver,
    private readonly book: UniverBook,
  ) {
    api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      if (STRUCTURAL.test(id)) this.undoMovesCells = true;
    });
  }

  hold(area: Area): string {
    const name = newHoldName();
    this.mutate(SetDefinedNameMutation.id, name, formatAddress(area, "$"));
    if (this.undoMovesCells)
      this.book.getActiveSheet().getInject().get(IUndoRedoService).clearUndoRedo(this.book.getId());
    this.undoMovesCells = false;
    return name;
  }

  locate(key: string): Area | undefined {
    const reference = isHoldName(key) && this.book.getDefinedName(key)?.getFormulaOrRefString();
    if (!reference || /#REF!$/.test(reference)) return undefined;
    const area = parseReference(reference);
    return this.book.getSheetByName(area.sheet) ? area : undefined;
  }

  release(key: string): void {
    if (isHoldName(key)) this.mutate(RemoveDefinedNameMutation.id, key, "");
  }

  /** A mutation, unlike a command, is no step for Undo. */
  private mutate(mutation: string, name: string, formulaOrRefString: string): void {
    const localSheetId = "AllDefaultWorkbook";
    const unitId = this.book.getId();
    this.api.syncExecuteCommand(
      mutation,
      { unitId, id: name, name, formulaOrRefString, localSheetId, comment: HOLD_COMMENT, hidden: true },
      { fromPane: true },
    );
  }
}

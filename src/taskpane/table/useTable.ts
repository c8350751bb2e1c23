import { useEffect, useMemo } from "react";
import type { Needs, TableChoices } from "../../analyses/table/choices";
import { type Split, splitOf } from "../../analyses/table/groups";
import { type Reading, readTable } from "../../analyses/table/reading";
import { type Table, tableOf, togglePoint } from "../../analyses/table/table";
import { InputError } from "../../core/errors";
import { useStudy } from "../kit";

export interface TableControl {
  /** Undefined until the study has cells. */
  table?: Table;
  /** Undefined while a question is open. The analysis asks it. */
  reading?: Reading;
  split?: Split;
  choose(choices: TableChoices): void;
  /** For `FindingPanel`: leaves out or restores the specimen whose point was clicked. */
  onPick(id: string | number): void;
}

export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * A table of the study on show, as its analysis reads it: the cells of `part`, with the choices stored under `key`.
 * `needs` must keep its identity between renders.
 */
export function useTable(needs: Needs, part = "data", key = "table"): TableControl {
  const { cells, choices, update } = useStudy<Record<string, TableChoices | undefined>>();
  const [ranges, stored] = [cells[part], choices[key]];
  const read = useMemo(() => {
    const table = ranges?.length ? unlessRefused(() => tableOf(ranges, stored, needs)) : undefined;
    const reading = table && unlessRefused(() => readTable(table));
    return { table, reading, split: reading && unlessRefused(() => splitOf(reading)) };
  }, [ranges, stored, needs]);
  const { table } = read;

  // Columns that an older workbook stored by their place are stored by their content from here on.
  const settled = stored?.positions && table && !table.choices.positions ? table.choices : undefined;
  useEffect(() => settled && update({ [key]: settled }), [settled, update, key]);

  const choose = (next: TableChoices) => update({ [key]: next });
  return { ...read, choose, onPick: (id) => table && choose(togglePoint(table, id)) };
}

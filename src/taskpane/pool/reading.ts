// A study of unlike specimens as its form reads it, whether it is on show or is the material of the one that is.
import { useMemo } from "react";
import type { PoolChoices } from "../../analyses/pool/choices";
import { readOrigins } from "../../analyses/pool/read";
import { readTypes, type TypedTable } from "../../analyses/pool/types";
import { FLAWS } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import type { Origin } from "../../core/pool/likelihood";
import type { StudyControl } from "../kit";
import { unlessRefused } from "../table/useTable";

export interface PoolReading {
  /** Each is undefined while a question is open, which the analysis asks. */
  typed?: TypedTable;
  origins?: (Origin | undefined)[];
  /** The populations that are fitted: both, until the table says otherwise. */
  fitted: readonly Flaws[];
}

export function usePoolReading(study: StudyControl | undefined): PoolReading {
  const data = study?.kind.id === "pool" ? study.cells.data : undefined;
  const { table, types, origins: words, origin } = (study?.choices ?? {}) as Partial<PoolChoices>;
  return useMemo(() => {
    const choices = { table, types, origins: words, origin };
    const typed = data && unlessRefused(() => readTypes({ cells: { data }, choices }));
    const origins = typed && unlessRefused(() => readOrigins(typed, choices));
    return { typed, origins, fitted: FLAWS.filter((flaws) => origins?.includes(flaws) ?? true) };
  }, [data, table, types, words, origin]);
}

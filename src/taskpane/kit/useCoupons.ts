import { useMemo } from "react";
import type { ColumnChoices } from "../../analyses/fit/columns";
import { readGroups } from "../../analyses/fit/groups";
import { unitOfValues } from "../../analyses/fit/quantity";
import type { Coupons } from "../../input/specimens/coupons";
import { type Area, formatAddress } from "../../sheets/address";
import { messageOf } from "./useAnalysis";
import { useCells } from "./useCells";
import { useSettings } from "./useSettings";

export interface CurrentCoupons {
  /** Undefined where the Fit view has no data, on an error, and while loading. */
  sample?: { coupons: Coupons; description: string; unit?: string; doubts: string[] };
  /** The cells that it was read from. */
  area?: Area;
  error?: string;
  loading: boolean;
}

const DEFAULTS: ColumnChoices & { range?: string; group?: string; unit?: string } = {};

/** The sample that the Fit view shows, for the views that carry it to a part. */
export function useCoupons(): CurrentCoupons {
  const [settings] = useSettings("fit", DEFAULTS);
  const { range, error, loading } = useCells(settings.range);
  return useMemo(() => {
    if (!range) return { error, loading };
    try {
      const { groups, label, doubts: ofColumns } = readGroups(settings, range);
      const group = groups.length === 1 ? groups[0] : groups.find((other) => other.label === settings.group);
      if (!group) return { error: "The Fit view shows several groups. Choose one of them there.", loading };
      const { data, censored, references } = group;
      const description = formatAddress(range.area) + (group.label ? `, group ${group.label}` : "");
      const { unit, doubts: ofUnit } = unitOfValues(label, settings.unit);
      const doubts = [...ofUnit, ...ofColumns()];
      return {
        sample: { coupons: { data, censored, references }, description, unit, doubts },
        area: range.area,
        loading,
      };
    } catch (cause) {
      return { error: messageOf(cause), loading };
    }
  }, [settings, range, error, loading]);
}

import { useDeferredValue, useState } from "react";
import { SCRATCH } from "../../studies/study";
import { useStudy } from "./study";

/** Whether to draw the inputs. A fit that follows the selection draws its plot first, since they lie out of sight below. */
export function usePlotFirst(): boolean {
  const { study, readings, analysis } = useStudy();
  const [waited, setWaited] = useState(study.id !== SCRATCH);
  const isReading = Object.values(readings).some((part) => part?.includes(undefined));
  if (!waited && !isReading && !analysis.busy) setWaited(true);
  return useDeferredValue(waited);
}

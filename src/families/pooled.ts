import { lazy } from "../core/cache";
import { fitPooledSizes } from "../core/size/pooled";
import type { Argument, Result } from "../input/cell";
import type { Data } from "../input/specimens/data";
import { sampleOutputs, tableOrOutputs } from "./fit";
import { POSITIVE, readOptionalNumber } from "../input/numbers";
import type { Outputs } from "../output/results";

const ROWS = [
  ...["shape", "scale", "shape_lower", "shape_upper", "n", "failures", "loglik"],
  ...["exponent", "p_weakest_link", "p_common_shape", "slope_shape", "note"],
];

/** The answer of SIZE.FIT. */
export function pooledResult(
  data: Data,
  sizes: Argument,
  confidence: number,
  output: Argument,
  size: Argument,
): Result {
  const reference = readOptionalNumber("size", size, POSITIVE);
  const paired = data.pairedNumbers("sizes", sizes, POSITIVE);
  const fit = lazy(() => fitPooledSizes(data.sample, paired, confidence));
  const outputs: Outputs = {
    shape: () => fit().shape,
    scale: () => fit().scaleBound("estimate", reference),
    shape_lower: () => fit().shapeBound("lower"),
    shape_upper: () => fit().shapeBound("upper"),
    scale_lower: () => fit().scaleBound("lower", reference),
    scale_upper: () => fit().scaleBound("upper", reference),
    loglik: () => fit().loglik,
    exponent: () => fit().exponent(),
    p_scaling: () => fit().scaling(),
    p_weakest_link: () => fit().weakestLink(),
    p_common_shape: () => fit().commonShape(),
    slope_shape: () => fit().slopeShape(),
    ...sampleOutputs(data, () => fit().cautions()),
  };
  return tableOrOutputs(output, ROWS, outputs, fit);
}

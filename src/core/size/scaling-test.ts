// One test of weakest-link scaling: one Weibull distribution carried to every size, against a free one at each size.
import { NoEstimateError } from "../errors";
import { countSpecimens, type Sample, subsample } from "../fitting/sample";
import { fitGroups, type GroupTest, hasTwoFailures, MAX_GROUPS, testGroups } from "../groups/compare";
import { extent } from "../numeric/grids";

/** It notices both a wrong fall of strength with size and a changing shape, and rejects 5% of true cases at 5%. */
export function testScaling(sample: Sample, sizes: readonly number[]): GroupTest {
  const classes = classifySizes(sample, sizes);
  if (classes.length < 2) {
    throw new NoEstimateError("Testing weakest-link scaling needs 2 or more sizes with two different failures each.");
  }
  const [, largest] = extent(sizes);
  const groups = classes.map((members) => ({
    name: String(sizes[members[0]]),
    sample: subsample(sample, members),
    sizes: members.map((i) => sizes[i] / largest),
  }));
  return testGroups(fitGroups(groups, "WEIBULL"), "SAME");
}

/**
 * The specimens of each size. A size with too few failures for a fit of its own joins its nearest neighbor, and sizes
 * that were measured one by one fall into a few classes, cut at the widest gaps. Within a class the weakest link holds.
 */
function classifySizes(sample: Sample, sizes: readonly number[]): number[][] {
  const order = [...sizes.keys()].sort((a, b) => sizes[a] - sizes[b]);
  const gaps = order
    .map((index, place) => ({ place, width: place && Math.log(sizes[index]) - Math.log(sizes[order[place - 1]]) }))
    .filter(({ width }) => width > 0)
    .sort((a, b) => b.width - a.width);
  const { failures } = countSpecimens(sample);
  const least = gaps.length < Math.min(MAX_GROUPS, failures / 2) ? 2 : Math.max(2, failures / 5);
  const fits = (from: number, to: number) => {
    const part = subsample(sample, order.slice(from, to));
    return countSpecimens(part).failures >= least && hasTwoFailures(part);
  };

  const cuts = [0, order.length];
  let widest = 0;
  for (const { place, width } of gaps.slice(0, 50)) {
    if (width < widest / 10) break;
    const next = cuts.findIndex((cut) => cut > place);
    if (!fits(cuts[next - 1], place) || !fits(place, cuts[next])) continue;
    cuts.splice(next, 0, place);
    widest ||= width;
  }
  return cuts.slice(1).map((cut, i) => order.slice(cuts[i], cut));
}

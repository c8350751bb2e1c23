import type { Chart } from "../../charts/chart";
import type { Finding } from "../../finding/finding";
import { useCredited } from "../kit/examples";
import { FindingActions } from "./FindingActions";

export { InsertTableButton } from "./InsertTableButton";
export { place } from "./place";

export function SheetButtons({ finding, chart }: { finding: Finding; chart?: Chart }) {
  return <FindingActions finding={useCredited(finding)} chart={chart} />;
}

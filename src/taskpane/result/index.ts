// The parts that show a finding and pass it on.
export { ChartView } from "./ChartView";
export { CompareSection } from "./CompareSection";
export { FindingActions } from "./FindingActions";
export { InsertTableButton } from "./InsertTableButton";
export { place } from "./place";
export { Scope } from "./Scope";
export { DataTable, FigureTable } from "./Tables";

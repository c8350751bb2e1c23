// What a view is built from.
export { ConfidenceField, CriterionField, PoissonField, ReliabilityField, ShettyField } from "./common-fields";
export { DrawingPicker } from "./DrawingPicker";
export { ExampleButton, ExampleButtons, useOpenExample } from "./examples";
export { Choices, RangeField, SelectField, TextField } from "./fields";
export { FindingPanel } from "./FindingPanel";
export { Columns, Hint, InlineLink, Row, Section, Stack } from "./layout";
export { Notice } from "./Notice";
export { NumberField } from "./NumberField";
export { usePane } from "./pane";
export { place } from "../result/SheetButtons";
export { FitCoupons, NumbersBelow } from "./sources";
export { DataTable } from "../result/Tables";
export { useAction } from "./useAction";
export { type Analysis, messageOf, useAnalysis } from "./useAnalysis";
export { useCells } from "./useCells";
export { type CurrentCoupons, useCoupons } from "./useCoupons";
export { useSettings } from "./useSettings";
export { Waiting } from "./Waiting";

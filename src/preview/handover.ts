import type { Workbook } from "../host/workbook";

/** What the preview leaves on its window for the pane, which runs in a frame as it does in Excel. */
export interface Handover {
  workbook: Workbook;
  prefix: string;
  firstVisit: boolean;
}

declare global {
  interface Window {
    weaklinkPreview?: Handover;
  }
}

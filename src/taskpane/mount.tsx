import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useMemo, useSyncExternalStore } from "react";
import { createRoot } from "react-dom/client";
import type { JOBS } from "../analyses/jobs";
import { EXAMPLES } from "../examples/index";
import type { Workbook } from "../host/workbook";
import { StudyStore } from "../studies/store";
import { JobRunner } from "../worker/runner";
import { openExample } from "./kit/examples";
import { type Pane, PaneContext } from "./kit/pane";
import { prefixed } from "./prefixed";
import { Shell } from "./Shell";
import { findingOf } from "./studies/input";
import { KINDS } from "./studies/kinds";
import { notingOwnSelection } from "./studies/own-selection";
import { warmUp } from "./warm-up";

export interface PaneOptions {
  /** The namespace of the functions on this site, or "". */
  prefix: string;
  /** The id of an example to open. */
  example?: string;
  /** Left out, the pane follows the system. */
  dark?: boolean;
}

export async function mountPane(element: HTMLElement, workbook: Workbook, options: PaneOptions): Promise<void> {
  const services: Omit<Pane, "dark"> = {
    workbook: notingOwnSelection(prefixed(workbook, options.prefix)),
    prefix: options.prefix,
    store: await StudyStore.load(workbook),
    kinds: KINDS,
    attachments: new Map(),
    findingOf: (study) => findingOf(services, study),
    runner: new JobRunner<typeof JOBS>(() => new Worker(new URL("./worker.ts", import.meta.url))),
  };
  createRoot(element).render(<Themed services={services} forced={options.dark} />);
  const example = EXAMPLES.find(({ id }) => id === options.example);
  if (example) await openExample(services, example);
  else warmUp(services);
}

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function onSchemeChanged(listener: () => void): () => void {
  systemDark.addEventListener("change", listener);
  return () => systemDark.removeEventListener("change", listener);
}

function Themed({ services, forced }: { services: Omit<Pane, "dark">; forced?: boolean }) {
  const dark = useSyncExternalStore(onSchemeChanged, () => forced ?? systemDark.matches);
  const pane = useMemo(() => ({ ...services, dark }), [services, dark]);
  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme} style={{ colorScheme: dark ? "dark" : "light" }}>
      <PaneContext value={pane}>
        <Shell />
      </PaneContext>
    </FluentProvider>
  );
}

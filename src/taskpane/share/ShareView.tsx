import { Section, Stack } from "../kit";
import { CompareSection } from "../result";
import { CopySection } from "./CopySection";
import { RepairSection } from "./RepairSection";

export function ShareView() {
  return (
    <Stack>
      <Section title="Send a report" open>
        <CompareSection />
      </Section>
      <Section title="Send the whole workbook" open>
        <CopySection />
      </Section>
      <Section title="Repair #NAME? in this workbook" open>
        <RepairSection />
      </Section>
    </Stack>
  );
}

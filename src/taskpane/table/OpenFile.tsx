import { Button } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { looksLikeData } from "../../analyses/table/selection";
import { InputError } from "../../core/errors";
import { formatNumber } from "../../core/format";
import type { FileSheet } from "../../import/specimens/file";
import { type DecimalMark, parseNumber } from "../../input/number-text";
import { Notice, Row, Stack, useAction, usePane } from "../kit";

const MAX_SHEETS = 12;

/** Copies a testing machine's file to new sheets, and starts a fit of its table. */
export function OpenFile({ onOpened }: { onOpened?(): void }) {
  const { workbook, runner, store } = usePane();
  const action = useAction();
  const chooser = useRef<HTMLInputElement>(null);
  const [doubt, setDoubt] = useState<{ file: File; ambiguous: string }>();

  async function copy({ name, rows }: FileSheet) {
    const cells = rows.map((row) => row.map((value) => (value === "" ? null : { value })));
    const sheet = await workbook.addSheet({ name, cells, columnWidths: rows[0].map(() => 16) });
    return { sheet, row: 0, column: 0, rows: rows.length, columns: rows[0].length };
  }

  const open = (file: File, mark?: DecimalMark) =>
    action.run(async () => {
      setDoubt(undefined);
      const opened = await runner.run("openSpecimenFile", [file, mark]);
      if ("ambiguous" in opened) return void setDoubt({ file, ...opened });
      const tables = opened.filter(({ rows }) => looksLikeData(rows));
      if (!tables.length) throw new InputError(`${file.name} holds no table of numbers.`);
      if (tables.length > MAX_SHEETS)
        throw new InputError(
          `${file.name} has ${tables.length} sheets of numbers. Open it in Excel, and click in the table of results.`,
        );
      // The first sheet is added last, so that it is the one on show.
      for (const table of tables.slice(1)) await copy(table);
      const area = await copy(tables[0]);
      await store.add([{ kind: "fit", name: area.sheet, cells: { data: [area] } }]);
      onOpened?.();
      return undefined;
    });

  return (
    <>
      <Row>
        <Button size="small" disabledFocusable={action.busy} onClick={() => chooser.current?.click()}>
          {action.busy ? "Opening…" : "Open a file of test results"}
        </Button>
      </Row>
      <input
        ref={chooser}
        hidden
        type="file"
        aria-label="File of test results"
        accept=".csv,.tsv,.txt,.dat,.xlsx,.xlsm"
        onChange={({ target }) => {
          if (target.files?.[0]) open(target.files[0]);
          target.value = "";
        }}
      />
      {doubt && (
        <Notice intent="warning">
          <Stack>
            <strong>
              {doubt.file.name} holds "{doubt.ambiguous}". Does that separator mark decimals or thousands?
            </strong>
            <Row>
              {([".", ","] as const).map((mark) => {
                const value = parseNumber(doubt.ambiguous, mark);
                return (
                  <Button key={mark} size="small" onClick={() => open(doubt.file, mark)}>
                    {doubt.ambiguous.includes(mark) ? `Decimals: ${formatNumber(value, 9)}` : `Thousands: ${value}`}
                  </Button>
                );
              })}
            </Row>
          </Stack>
        </Notice>
      )}
      {action.notice}
    </>
  );
}

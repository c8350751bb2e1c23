const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function download(file: Uint8Array, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new Uint8Array(file)], { type: XLSX }));
  link.download = /\.xls[xm]$/i.test(name) ? name : `${name}.xlsx`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

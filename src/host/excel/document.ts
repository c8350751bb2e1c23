// The workbook as a document: its file and its settings. This older part of Office's API takes callbacks.

const SETTINGS_KEY = "weaklink";
const SLICE_BYTES = 1 << 20;

const promised = <T>(start: (callback: (result: Office.AsyncResult<T>) => void) => void): Promise<T> =>
  new Promise((resolve, reject) =>
    start(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );

export const loadSettings = (): string | undefined => Office.context.document.settings.get(SETTINGS_KEY) ?? undefined;

export async function saveSettings(text: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(SETTINGS_KEY, text);
  await promised<unknown>((done) => settings.saveAsync(done));
}

export async function readFile(): Promise<Uint8Array> {
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  ).catch((cause: Error) => {
    const advice = "Download or save it from the File menu, and choose Copy from a saved file.";
    throw new Error(`Excel did not hand over the workbook's file (${cause.message}). ${advice}`);
  });
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, offset = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(data, offset);
      offset += data.length;
    }
    return bytes;
  } finally {
    // Excel keeps only two files open for an add-in.
    file.closeAsync();
  }
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}

/** The namespace before the functions' names, which `weaklink site --prefix` writes into each page. */
export const sitePrefix = (): string =>
  document.querySelector<HTMLMetaElement>('meta[name="weaklink-prefix"]')?.content ?? "";

// Ways around the pane, given as a Playwright page or frame.

export async function goToShare(pane) {
  await pane.getByRole("button", { name: "More", exact: true }).click();
  await pane.getByRole("menuitem", { name: /^Share/ }).click();
}

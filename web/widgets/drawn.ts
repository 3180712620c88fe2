import { LitElement } from "lit";

/** Waits for the widgets under `root`, and for those that they draw. */
export async function drawn(root: ParentNode): Promise<void> {
  for (;;) {
    const pending = [...root.querySelectorAll("*")].filter(
      (each) => each instanceof LitElement && each.isUpdatePending,
    );
    if (pending.length === 0) return;
    await Promise.all(pending.map((widget) => (widget as LitElement).updateComplete));
  }
}

// Notes on the pre-rendered page what the reader does there, for handover.ts to repeat.

export type Action = "click" | "enter" | "paste" | "pick";

/**
 * Typing shows as it is, so any amount is taken. Any other action would change the page, and what followed it would be
 * aimed at the wrong one: so it is the last, and `notice` then says that the page is loading.
 */
export function takeInput(example: Element, notice: Element): void {
  const setReadOnly = (isOn: boolean): void => {
    for (const field of Array.from(example.querySelectorAll("input, textarea")))
      field.toggleAttribute("readonly", isOn);
  };
  const endWith = (event: Event, control: Element, action: Action): void => {
    event.preventDefault();
    if (notice.isConnected) return;
    control.setAttribute("data-action", action);
    setReadOnly(true);
    example.after(notice);
  };
  example.removeAttribute("aria-disabled");
  example.setAttribute("aria-busy", "true");
  setReadOnly(false);

  example.addEventListener("input", (event) => {
    const field = event.target as Element;
    if (field.localName === "select") endWith(event, field, "pick");
    else if (!notice.isConnected) field.setAttribute("data-edited", String(event.timeStamp));
  });
  example.addEventListener("click", (event) => {
    const control = (event.target as Element).closest("a, button, summary");
    const { ctrlKey, metaKey, shiftKey } = event as MouseEvent;
    if (control && !ctrlKey && !metaKey && !shiftKey) endWith(event, control, "click");
  });
  example.addEventListener("keydown", (event) => {
    const field = event.target as Element;
    if ((event as KeyboardEvent).key === "Enter" && field.hasAttribute("data-cell")) endWith(event, field, "enter");
  });
  example.addEventListener("paste", (event) => {
    const field = event.target as Element;
    if (!field.hasAttribute("data-cell") || notice.isConnected) return;
    field.setAttribute("data-pasted", (event as ClipboardEvent).clipboardData?.getData("text/plain") ?? "");
    endWith(event, field, "paste");
  });
}

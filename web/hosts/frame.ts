/** Tells the parent page how tall this frame needs to be, now and whenever that changes. */
export function reportHeight(content: Element): () => void {
  if (window.parent === window) return () => {};
  const observer = new ResizeObserver(() => {
    window.parent.postMessage(
      { subject: "lti.frameResize", height: Math.ceil(content.getBoundingClientRect().height) },
      "*",
    );
  });
  observer.observe(content);
  return () => observer.disconnect();
}

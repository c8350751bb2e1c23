// While a "Use selection" button is in view, the user may be selecting cells for it, so the pane must stay as it is.

const inView = new Set<Element>();
let observer: IntersectionObserver | undefined;

export const isPicking = (): boolean => inView.size > 0;

/** The `ref` of an element that takes the selection. */
export function takesSelection(element: Element | null): (() => void) | undefined {
  if (!element) return undefined;
  observer ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && target.isConnected) inView.add(target);
      else inView.delete(target);
    }
  });
  observer.observe(element);
  return () => {
    observer?.unobserve(element);
    inView.delete(element);
  };
}

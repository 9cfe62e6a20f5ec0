import { useLayoutEffect, useRef, type RefObject } from "react";

/** The ref of a `<dialog>` that is open while it is mounted. Focus starts on `data-autofocus` and returns to the opener. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const ref = useRef<HTMLDialogElement>(null);
  // A layout effect is cleaned up while the element is still in the page, which returning focus needs.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    return () => dialog?.close();
  }, []);
  return ref;
}

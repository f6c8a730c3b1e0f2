import { type RefObject, useLayoutEffect, useRef } from "react";

/** How far the page was scrolled when it was last left. The results are kept too, so it comes back as tall. */
let place = 0;

/** Returns the reader to their place. The ref is for the article. */
export function usePlace(): RefObject<HTMLElement | null> {
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const page = article.current?.closest(".paper-page");
    if (!page) return undefined;
    page.scrollTop = place;
    return (): void => {
      place = page.scrollTop;
    };
  }, []);
  return article;
}

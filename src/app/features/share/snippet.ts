/** What the Share dialog says about a link. */

function attribute(text: string): string {
  return text.replaceAll(/[&<>"'\n\r]/g, (character: string): string =>
    character === "&" ? "&amp;" : `&#${character.charCodeAt(0)};`,
  );
}

/** In pixels: fits a laptop's screen whether the plots stand side by side or are stacked. */
const FRAME_HEIGHT = 500;
/** Taller than a blog's column is wide, where the lesson then goes below the plots and not beside them. */
const LESSON_HEIGHT = 800;

/** HTML for a frame that shows `link`. Whatever the title holds, it stays the text of its attribute. */
export function frameSnippet(link: string, title: string): string {
  const names = `src="${attribute(link)}" title="${attribute(`${title} · QNM Lab`)}"`;
  const height = /[#&]lesson=/.test(link) ? LESSON_HEIGHT : FRAME_HEIGHT;
  return `<iframe ${names} width="100%" height="${height}" loading="lazy" style="border: 1px solid #8886; box-sizing: border-box"></iframe>`;
}

/** Whether the address means "this device" to whoever opens it. */
export function isLocal(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return protocol === "file:" || /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

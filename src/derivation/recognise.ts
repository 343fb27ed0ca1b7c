// Apart from the readers of documents and links, so that `solve` can turn those away without loading them.

/** Whether the text is meant as a link, good or damaged, rather than as a formula or a file's name. */
export const looksLikeLink = (text: string): boolean =>
  /^\s*(?:(?:https?|file):\/\/\S*|\S*#(?:\S*&(?:amp;)*)?(?:v\d+|input|profile)=)/.test(text.slice(0, 4096));

/** Tells a document from a clause set in braces. */
export const looksLikeDocument = (text: string): boolean => /^\s*\{\s*"/.test(text);

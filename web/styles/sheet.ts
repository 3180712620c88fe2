import styles from "codetree:styles";

let sheet: CSSStyleSheet | undefined;

/** Constructed, because a strict content policy forbids `<style>` elements. */
export function sharedStyles(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
  }
  return sheet;
}

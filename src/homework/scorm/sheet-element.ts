/** The id of the element in which a packaged page holds its sheet, as the JSON of a sheet's file. */
export const SHEET_ELEMENT = "backjump-sheet";

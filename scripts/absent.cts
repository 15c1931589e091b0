/** Stands in a bundle for what exceljs asks for, and that src/sheets/streamed-book.ts does without. */
module.exports = (): void => {};

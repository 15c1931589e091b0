const TEXT_REFERENCE_OR_SEPARATOR = /"[^"]*"|\[((?:'[^']*'|[^[\]'])*)\]|[;~]/g;
/** What stands before the dot in `$'Ground floor'.B2` or `.B2`. */
const SHEET = /\$?((?:'[^']*')+|[^.:'$]*)\./g;

/** `of:=SUM([.B2:.B9];[$Annex.B2])` as Excel writes it: `SUM(B2:B9,Annex!B2)`. */
export function excelFormula(formula: string): string {
  const body = formula.replace(/^(\w+:)?=?/, '');
  if (formula.startsWith('msoxl:')) return body;
  return body.replace(TEXT_REFERENCE_OR_SEPARATOR, (all, reference?: string) => {
    if (reference === undefined) return all.startsWith('"') ? all : ',';
    return reference.replace(SHEET, (_, sheet: string) => sheet && `${sheet}!`);
  });
}

const COLOURS = ['7FB2D9', 'F2B279', '8FCB9B', 'E8969A', 'B9A3D9', 'C9AD8F', 'F0B6D6', 'BFC7CC', 'D9D67E', '86D1D1'];

/** The colour of the nth department, the same in the model and in the report. */
export const departmentColour = (index: number): string => COLOURS[index % COLOURS.length] ?? '';

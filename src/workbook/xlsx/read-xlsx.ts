import { enforceLimit } from '../../findings/limits.ts';
import { refuse } from '../../findings/refusal.ts';
import type { WorkbookBuilder } from '../builder.ts';
import { enforceXlsxLimit } from '../cell-count.ts';
import type { Sheet } from '../workbook.ts';
import { attributeByLocalName, decodeXml, isTrue, parseXml } from '../xml.ts';
import type { Zip, ZipEntry } from '../zip.ts';
import { dropPlaceholderResults } from './placeholders.ts';
import { collectingLinks, linksPathOf, type Relationship } from './relationships.ts';
import { readSharedStrings, unescapeOffice } from './strings.ts';
import { readStyles } from './styles.ts';
import { readWorksheet } from './worksheet.ts';

function partOf(zip: Zip, path: string): ZipEntry {
  return zip.get(path.toLowerCase()) ?? refuse('file-damaged', { reason: `its part ${path} is missing` });
}

async function relationshipsOf(zip: Zip, path: string): Promise<Relationship[]> {
  const found: Relationship[] = [];
  await parseXml(partOf(zip, linksPathOf(path)).chunks(), collectingLinks(path, found));
  return found;
}

export async function mainPartOf(zip: Zip): Promise<string> {
  const links = zip.has('_rels/.rels') ? await relationshipsOf(zip, '') : [];
  return links.find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
}

export async function readXlsx(zip: Zip, main: string, builder: WorkbookBuilder): Promise<void> {
  const listed: { name: string; hidden: boolean; id?: string }[] = [];
  let from1904 = false;
  let awaitsCalculation = false;
  await parseXml(partOf(zip, main).chunks(), {
    open(tag, attributes) {
      const { name = '', state = 'visible', date1904, fullCalcOnLoad, calcCompleted = '1' } = attributes();
      if (tag === 'workbookPr') from1904 ||= isTrue(date1904);
      if (tag === 'calcPr') awaitsCalculation = isTrue(fullCalcOnLoad) || !isTrue(calcCompleted);
      if (tag !== 'sheet') return;
      const id = attributeByLocalName(attributes(), 'id');
      enforceLimit('sheets', listed.push({ name: unescapeOffice(decodeXml(name)), hidden: state !== 'visible', id }));
    },
  });

  const links = await relationshipsOf(zip, main);
  await enforceXlsxLimit(
    links.flatMap(({ type, path }) => (type === 'worksheet' && zip.get(path.toLowerCase())) || []),
  );
  const chunksOf = (type: string): AsyncIterable<Uint8Array> | undefined =>
    zip.get(links.find((link) => link.type === type)?.path.toLowerCase() ?? '')?.chunks();
  const [stringsPart, stylesPart] = [chunksOf('sharedStrings'), chunksOf('styles')];
  const strings = stringsPart ? await readSharedStrings(stringsPart) : [];
  const formats = stylesPart ? await readStyles(stylesPart) : [];

  const sheets: Sheet[] = [];
  for (const { name, hidden, id } of listed) {
    const link = links.find((each) => each.id === id);
    if (!link && id) refuse('file-damaged', { reason: `its sheet "${name}" is missing` });
    if (link?.type !== 'worksheet') continue;
    const sheet = builder.addSheet(name, hidden);
    await readWorksheet(partOf(zip, link.path).chunks(), sheet, { builder, strings, formats, from1904 });
    sheets.push(sheet);
  }
  if (awaitsCalculation) dropPlaceholderResults(sheets);
}

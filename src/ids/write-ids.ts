import type { Model } from '../program/model.ts';
import { escapeMarkup } from '../support/markup.ts';
import { TextBuffer } from '../support/text-buffer.ts';
import { attribute, type Specification, specification } from './facets.ts';
import { conditionalSpecifications, requiredSpecifications } from './specifications.ts';
import { selectionsOf } from './subjects.ts';

const NAMESPACE = 'http://standards.buildingsmart.org/IDS';

/** An IDS needs one specification at least. */
const NO_ROOMS: Specification = {
  name: 'The program has no rooms',
  instructions: 'Give each IfcSpace a number (Name).',
  mustExist: false,
  applicability: '',
  requirements: attribute('Name', []),
};

/** About what a subject's specifications take. The buffer grows if they need more. */
const BYTES_EACH = 2500;

/** IDS 1.0: each room exists, by its number or else its name, and meets its bounds. */
export function writeIds(model: Model): Buffer {
  const subjects = selectionsOf(model);
  const out = new TextBuffer(BYTES_EACH * subjects.length);
  out.write(`<?xml version="1.0" encoding="utf-8"?>
<ids xmlns="${NAMESPACE}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NAMESPACE} ${NAMESPACE}/1.0/ids.xsd">
  <info><title>${escapeMarkup(model.name)}</title><date>${model.program.source.modified.slice(0, 10)}</date></info>
  <specifications>\n`);
  for (const subject of subjects) for (const each of requiredSpecifications(subject)) out.write(specification(each));
  for (const each of conditionalSpecifications(subjects)) out.write(specification(each));
  if (subjects.length === 0) out.write(specification(NO_ROOMS));
  out.write('  </specifications>\n</ids>\n');
  return out.bytes();
}

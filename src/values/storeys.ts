import { fold } from '../support/text.ts';
import { mentions } from './vocabulary.ts';

const SHORT_NAMES =
  /^(\d{1,2}\.? ?)?([eoudk]g|zg|gf|lg|ug|ff|sf|rdc|rc|bg|pb|sot|np|pp)( ?\d{1,2})?$|^(l|lvl|b|r\+|n|p|e) ?-?\d{1,2}$|^b?\d{1,2} ?(f|fl)$/;
const ORDINALS =
  /^((lower |upper )?ground|basement|mezzanine|first|second|third|fourth|fifth|\d{1,2}(st|nd|rd|th)|roof|attic|keller|sous-sol|parter|kelder|begane grond)$/;

/** From this length on, a text only mentions a storey. */
const SENTENCE_LENGTH = 40;

/** Whether a text is the name of a storey, such as "Level 2", "EG" or "Ground". */
export const namesStorey = (text: string): boolean =>
  text.length < SENTENCE_LENGTH &&
  (SHORT_NAMES.test(fold(text)) || ORDINALS.test(fold(text)) || mentions(text, 'storey'));

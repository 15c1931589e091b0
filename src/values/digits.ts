/** The zero of each script's digits: Arabic, Persian, Devanagari, Bengali, Gujarati, Tamil, Thai, Lao, Myanmar, Khmer. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xae6, 0xbe6, 0xe50, 0xed0, 0x1040, 0x17e0, 0xff10];

const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** The text with its digits as 0 to 9, and without the invisible marks that right-to-left text puts around numbers. */
export function withPlainDigits(text: string): string {
  if (!/[\u0600-\uffff]/.test(text)) return text;
  return text.replace(DIRECTION_MARKS, '').replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.charCodeAt(0);
    const zero = ZEROS.find((each) => code >= each && code < each + 10);
    return zero ? String(code - zero) : digit;
  });
}

/** Arabic has signs of its own for decimals and thousands, which cannot be mistaken for one another. */
export const hasArabicSigns = (text: string): boolean => /[٫٬]/.test(text);
export const withPlainSigns = (text: string): string => text.replaceAll('٫', '.').replaceAll('٬', '');

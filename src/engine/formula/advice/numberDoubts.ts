import { pattern, type Doubt } from './doubt';

/** The first branch passes over the digits of a good's number and of a power. */
const number = (source: string): RegExp => pattern(`x_?\\d+|${source}`);

export const NUMBER_DOUBTS: Doubt[] = [
  {
    pattern: number("(\\d+(?:[.,'’]\\d+| \\d{3}(?!\\d))+)"),
    spellings([, digits = ''], { text }) {
      const [, whole = '', mark, decimals = ''] =
        /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)([.,]\d+)?$/.exec(digits) ?? [];
      // 1.125 is a plain decimal, while the zeros of 1.500 suggest thousands.
      const isPlain = /^\d+\.\d+$/.test(digits);
      if (isPlain && !(whole && digits.endsWith('00'))) return [];
      return [
        whole !== '' &&
          decimals[0] !== mark && [
            whole.replace(/\D/g, '') + decimals.replace(',', '.'),
            `“${digits}” in thousands`,
          ],
        /^\d+[.,]\d+$/.test(digits) && [
          digits.replace(',', '.').replace(/\.?0*$/, ''),
          isPlain ? 'a decimal point' : 'a point for the decimal comma',
        ],
        text.includes('min') &&
          /^[\d.]+(,(?!0\d)[\d.]+)+$/.test(digits) && [
            digits.replaceAll(',', ', '),
            'the comma between parts of min',
          ],
      ];
    },
  },
  {
    pattern: number('[.^/] ?\\d+|(\\d+)(?: ?\\((\\d+⁄\\d+)\\)| (\\d/\\d+))'),
    spellings: ([, whole, sign, typed]) => [
      whole !== undefined && [`(${whole} + ${sign ?? typed})`, 'a mixed number'],
      sign !== undefined && [`${whole}*(${sign})`, 'the fraction as a factor'],
    ],
  },
];

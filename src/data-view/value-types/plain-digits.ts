const DIGIT = /\p{Nd}/u;

/**
 * Text with the digits of any script, and the full-width signs of input methods, as ASCII. Unicode's own
 * normalisation would not do: it leaves Arabic digits alone, and turns 2² into 22.
 */
export function withPlainDigits(text: string): string {
  return text
    .replace(/[！-～]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
    .replaceAll('٫', '.')
    .replace(/(?!\d)\p{Nd}/gu, (digit) => {
      // Every script's digits are a run of ten, from zero.
      const code = digit.codePointAt(0) ?? 0;
      let first = code;
      while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
      return String((code - first) % 10);
    });
}

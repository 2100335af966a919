/** Lower case without accents, character for character, so that places in the text stay the same. */
function fold(text: string): string {
  return text.replace(/[A-Z\u00c0-\u1fff]/g, (letter) => {
    const bare = letter
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '');
    return bare.length === 1 ? bare.replace('ς', 'σ') : letter;
  });
}

const GAP = /[\s_]/;
/** A gap at either end of a name belongs to its word. */
const WORD = /(?:^[\s_]+)?[^\s_]+(?:[\s_]+$)?/g;

export interface Mention {
  /** More than one if their names cannot be told apart. */
  goods: number[];
  length: number;
}

/** Finds goods' names in any letter case, with or without accents, and with _ or nothing for a space. */
export class GoodNames {
  private readonly words: string[][];
  private readonly initials: Set<string>;

  constructor(private readonly names: readonly string[]) {
    this.words = names.map((name) => fold(name).match(WORD) ?? [fold(name)]);
    this.initials = new Set(this.words.map(([first]) => first[0]));
  }

  /** A reader of the name at each place in `text`. The longest wins, so "Good 12" is not "Good 1" and a 2. */
  readerOf(text: string): (start: number) => Mention {
    const folded = fold(text);
    return (start) => {
      if (!this.initials.has(folded[start])) return { goods: [], length: 0 };
      const lengths = this.words.map((words) => matchedLength(words, folded, start));
      const length = Math.max(...lengths);
      const goods = length > 0 ? lengths.flatMap((own, good) => (own === length ? good : [])) : [];
      const typed = text.slice(start, start + length);
      const closest = [
        goods.filter((good) => this.names[good] === typed),
        goods.filter((good) => this.names[good].toLowerCase() === typed.toLowerCase()),
      ].find((exact) => exact.length > 0);
      return { goods: closest ?? goods, length };
    };
  }
}

function matchedLength(words: readonly string[], text: string, start: number): number {
  let at = start;
  for (const word of words) {
    while (at > start && GAP.test(text[at] ?? '')) at++;
    if (!text.startsWith(word, at)) return 0;
    at += word.length;
  }
  return at - start;
}

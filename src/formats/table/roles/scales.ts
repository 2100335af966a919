/** More different words than this are no scale. */
export const MOST_WORDS = 11;

/** Common rating words, from the lowest step to the highest. */
const STEPS = [
  'strongly disagree|strongly dislike|hate( it)?|not at all|never|very (poor|bad|low|unlikely|dissatisfied)|terrible|no|not interested|dislike a great deal',
  '(somewhat )?(disagree|dislike)( it| somewhat)?|a little|slightly|rarely|poor|bad|low|unlikely|dissatisfied',
  'neutral|neither .* nor .*|ok(ay)?|indifferent|moderately|somewhat|sometimes|fair|average|medium|maybe',
  '(somewhat )?(agree|like)( it| somewhat)?|a lot|very|often|good|high|likely|satisfied|interested',
  'strongly agree|strongly like|love( it)?|extremely|very much|always|excellent|very (good|high|likely|satisfied|interested)|yes|like a great deal',
].map((words) => new RegExp(`^(${words})$`));

export const ratingKey = (word: string): string => word.toLowerCase().replace(/\s+/g, ' ').trim();

/** A number to suggest for a word: its own, as in "5 - Love it", or its step on a usual scale. */
export function rankOf(word: string): number | undefined {
  const own = /^(\d\d?) ?[-–=:.)(] ?\p{L}{2,}[^\d]*$|^\p{L}[^\d]*\((\d\d?)\)$/u.exec(word.slice(0, 100));
  if (own && !/^\d\d?[-.] ?\p{L}{3}$/u.test(word)) return Number(own[1] ?? own[2]);
  const step = STEPS.findIndex((words) => words.test(ratingKey(word)));
  return step < 0 ? undefined : step;
}

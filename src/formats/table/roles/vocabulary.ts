// What headings suggest. None of these decides alone: the contents must agree.
import type { Cell } from '../sheets/sheet';
import { isIdHeading, isSupply, keyOf } from '../words';

/** "Student_Nº" and "studentNo" give "student no". Accents go, so that each word is listed once. */
function wordsOf(cell: Cell): string {
  if (typeof cell === 'number' || cell.startsWith("'")) return '';
  return plain(keyOf(cell.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2')))
    .replace(/[_\-./:?]+/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
}

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
const anyOf = (list: string): string =>
  `(?:${plain(list)
    .trim()
    .split(/\s*,\s*/)
    .join('|')})`;
let last: { cell: Cell; words: string } = { cell: '', words: '' };
const says = (pattern: string): ((cell: Cell) => boolean) => {
  const expression = new RegExp(pattern, 'u');
  return (cell) => {
    // Each heading is put to a dozen of these in a row.
    if (cell !== last.cell) last = { cell, words: wordsOf(cell) };
    return expression.test(last.words);
  };
};

const WEALTH =
  anyOf(`wealths?, budgets?, incomes?, money, cash, funds, endowment, allowance, salary, presupuesto, riqueza,
  ingresos?, renta, dinero, orçamento, renda, rendimento, dinheiro, revenus?, richesse, einkommen, vermögen, geld,
  reddito, ricchezza, bilancio, denaro, inkomen, inkomst, indkomst, inntekt, budsjett, tulot, budjetti, budżet, dochód, majątek,
  rozpočet, příjem, jövedelem, költségvetés, venit, buget, bütçe, gelir, εισόδημα, προϋπολογισμός, бюджет, доход, дохід,
  богатство, деньги, 予算, 所得, 収入, 所持金, 資産, 预算, 預算, 收入, 财富, 財富, 예산, 소득, 수입, 자산, आय, बजट, anggaran, pendapatan,
  ngân sách, thu nhập, งบประมาณ, รายได้, ميزانية, الميزانية, دخل, الدخل, תקציב, הכנסה`);
const QUALIFIER =
  anyOf(`what is, what's, your, my, total, initial, starting, available, daily, weekly, monthly, annual, yearly,
  disposable, net, household, bidding, buyer, consumer, student, agent`);
const UNIT = anyOf(
  'usd, eur, gbp, chf, jpy, dollars, euros?, points, tokens, amount, total, i, mensual, mensuel',
);

export const isWealthWord = says(`^(${QUALIFIER} )*${WEALTH}( (in )?${UNIT})?$`);
/** "Course budget" may be the wealth. "Budget travel" is more likely a good. */
export const endsLikeWealth = says(
  ` ${WEALTH}$|^how much (money|can you spend|do you have)|^(coins|credits|tokens|entitlement|[bwme] i)$`,
);
export const mentionsWealth = says(`(^| )${WEALTH}( |$)`);

const SUPPLY =
  anyOf(`supply, supplies, capacity, capacities, availability, oferta, capacidad, capacidade, existencias, offre, capacité,
  angebot, kapazität, offerta, capacità, aanbod, capaciteit, utbud, udbud, tarjonta, podaż, nabídka, kínálat, arz, kapasite,
  προσφορά, предложение, пропозиція, вместимость, 供給量?, 供给量?, 供应量?, 供應量?, 容量, 定員, 공급량?, 정원, आपूर्ति, penawaran,
  pasokan, nguồn cung, cung, อุปทาน, العرض, היצע`);
/** These also name goods, as in Stock and Bond, and so count only where a consumer would stand. */
const AMOUNT =
  anyOf(`stocks?, quantity, quantities, qty, amounts?, available, seats, places, slots, units, copies, inventory, quota, how many, [sqe] j,
  endowment, cantidad, plazas, quantidade, estoque, vagas, quantité, menge, bestand, vorrat, plätze, anzahl, quantità, voorraad,
  aantal, ilość, stok, количество, запас, 在庫, 数量, 數量, 库存, 庫存, 재고, 수량`);

export const isSupplyWord = says(`^((total|max|maximum|course|seat|available) )?${SUPPLY}( total)?$`);
const isAmountWord = says(`^((total|max|in|number of) )?${AMOUNT}( available)?$`);
export const mayBeSupply = (cell: Cell): boolean =>
  isSupply(cell) || isSupplyWord(cell) || isAmountWord(cell);
export const isPriceWord = says('^(prices?|costs?|precio|prix|preis)$');

const PERSON =
  anyOf(`consumer, buyer, bidder, agent, student, person, player, respondent, participant, customer, user, voter,
  reviewer, who, estudiante, alumno, comprador, étudiant, acheteur, käufer, teilnehmer, studente, aluno, студент, покупатель,
  学生, 買い手, 买家, 학생, 구매자`);
const NAME =
  anyOf(`name, nombre, nome, nom, naam, namn, navn, nimi, imię, jméno, név, isim, όνομα, имя, фио, ім'я, 名前, 氏名, 姓名, 名字,
  이름, 성명, नाम, nama, tên, ชื่อ`);
const NUMBER = anyOf('id, number, no, nr, num, code, #, nummer, numéro, número');
const ITEM =
  anyOf(`good, item, product, course, object, resource, alternative, option, commodity, project, paper, movie, class,
  module, room, slot, what, bien, producto, produto, produit, artículo, article, curso, cours, gut, produkt, kurs, bene, prodotto,
  товар, курс, 商品, 品目, 物品, 课程, 科目, 상품, 품목`);

export const isNameHeading = says(
  `^((what is |what's )?your |user )?(full |${PERSON} )?${NAME}s?( complet| completo)?$`,
);
export const isFirstName = says('^(recipient )?(first ?name|given name|forename|vorname|prenom)$');
export const isLastName = says('^(recipient )?(last ?name|family name|surname|nachname|apellidos?|cognome)$');
export const isPersonHeading = says(
  `^${PERSON}s?( ?(name|${NUMBER}))?$|^${NAME}s?$|^(nickname|alias|login)$`,
);
export const isGoodsHeading = says(`^${ITEM}s?( ?(name|title|${NUMBER}))?$`);
export const isValueHeading = says(
  `^${anyOf(`value, valuation, val, v, u, weight, point, bid, rating, score, utility, preference, wtp,
  willingness to pay, amount, valor, valeur, wert, gewicht, punkte, punto, valore, peso, оценка, ценность, 値, 評価, 价值, 评分, 가치, 점수`)}s?$`,
);

const isCodeWord = says(
  `^(your )?(${PERSON}|id|matric\\w*|roll|registration|candidate|exam|response|serial|phone|zip|postal|post) ?${NUMBER}$|^(numero|n°|no) (de |d'|di )?${PERSON}|^${anyOf(
    `matrikel ?(nummer|nr)?, matrícula, matricule, matricola, dni, uid, uuid, sid, phone, telephone, mobile, zip, 学籍番号, 学生番号, 学号, 學號,
  학번, номер студента, номер зачётки`,
  )}$`,
);
export const isCodeHeading = (cell: Cell): boolean =>
  isIdHeading(cell) || isCodeWord(cell) || / id$/.test(wordsOf(cell));
/** An id of the answer, which differs between two answers of one person. */
export const isSerialHeading = says(
  '^(#|id|no|nr|index|idx|(response|submission|record|entry) ?(id|number)?|unnamed 0|)$',
);

export const isRemarksHeading = says(
  `(^| )${anyOf('remarks?, notes?, comments?, feedback, description, comentarios?, commentaires?, kommentar, bemerkung(en)?, 備考, 备注, 비고')}( |$)`,
);
export const isTimeHeading = says(
  `^${anyOf(`timestamp, (start|end|completion|recorded|submission|last modified) ?(time|date), started( on)?, completed, submitted( on| at)?,
  zeitstempel, horodateur, marca temporal, отметка времени, タイムスタンプ, 时间戳记, 타임스탬프`)}$`,
);
/** What a survey tool records beside the answers. */
export const isBookkeeping = says(
  `^${anyOf(`progress, duration( in seconds)?, time taken, finished, status, state, response( type)?, ip( address)?,
  (location )?(latitude|longitude|accuracy), external (data )?reference, distribution channel, (user )?language, (recipient )?e ?mail( address)?,
  total (points|score), score, grade( [\\d ]+)?, (points|feedback) .*, attempt, q recaptcha score, institution, department, course, groups?`)}$|^timing | (first click|last click|page submit|click count)$`,
);
export const isTrait = says(
  `^(your |what is your )?${anyOf(`age, .* are you( in)?, do you (consent|agree to).*, consent, gender, sex, year( of (study|birth))?, birth year, semester, cohort, group, section, team,
  gpa, rank, edad, âge, alter, età, возраст, 年齢, 年龄, 나이`)}$`,
);

/** "Buyer 2" and "Good B", as exercises name them. */
export const isNumberedPerson = says(`^${PERSON} ?(\\d+| [a-z])$`);
export const isNumberedItem = says(`^${anyOf('good, item, product, object, commodity')} ?(\\d+| [a-z])$`);
export const mentionsRank = (heading: Cell): boolean =>
  /(^|[^a-z])(rank(s|ing|ed)?|preference[ _]order|1 ?= ?(best|most|top|first))([^a-z]|$)/i.test(
    String(heading),
  );

/**
 * Tells which code page a file without a mark is in. Each reading is given a cost: the sum of −ln p over its characters, where p is
 * roughly how often text in that script has the character. The cheapest reading is the likeliest.
 */

export interface CodePage {
  /** As `TextDecoder` names it. */
  encoding: string;
  script: string;
  /** Of a text in which only the runs of non-ASCII characters count. */
  cost: (text: string) => number;
}

/** −ln p of one character. An ASCII one counts too, since a two-byte code page may swallow it. */
const COSTS = {
  ascii: 3,
  frequent: 2.6,
  usual: 3.8,
  seldom: 5.5,
  rare: 9,
  capital: 0.6,
  frequentOfThousands: 5.5,
  usualOfThousands: 8.5,
  rareOfThousands: 16,
};
/** KOI8-R is seldom met, and its small letters are the capitals of Windows-1251. */
const KOI8_HANDICAP = 5;

const SIGNS = '\u00a0°µ·²³×±–—‘’“”„…€§©®«»½¼¾•™‰´Øø№';
const isLatin = (letter = ''): boolean => /[a-z]/i.test(letter);

type RunCost = (run: string, before: string | undefined, after: string | undefined) => number;

const overRuns =
  (cost: RunCost) =>
  (text: string): number => {
    let sum = COSTS.ascii * text.length;
    for (const { 0: run, index } of text.matchAll(/[\u0080-\uffff]+/g)) {
      sum += cost(run, text[index - 1], text[index + run.length]) - COSTS.ascii * run.length;
    }
    return sum;
  };

const total = (run: string, cost: (letter: string, i: number) => number): number =>
  [...run].reduce((sum, letter, i) => sum + cost(letter, i), 0);

/** Accented letters stand in ones and twos among plain ones. A letter that Windows-1252 lacks came from UTF-8, and is likely meant. */
function isOddInWestern(run: string, i: number, inWord: boolean): boolean {
  const letter = run[i];
  if (SIGNS.includes(letter)) return i > 1 && letter !== run[i - 1];
  if (/[\u0391-\u03c9\u0401-\u0451\u2190-\u22ff\u3000-\ud7a3]/.test(letter)) return false;
  if (/^(ÄÖÜ|äöü)+ß?$/.test(run)) return false;
  if (!/[À-ÿŒœŠšŽžºª¿¡£]/.test(letter)) return true;
  return inWord ? i > 2 || /\p{Ll}\p{Lu}/u.test(run.slice(Math.max(i - 1, 0), i + 1)) : i > 0;
}

export const westernCost = overRuns((run, before, after) =>
  total(run, (_, i) => (isOddInWestern(run, i, isLatin(before) || isLatin(after)) ? COSTS.rare : COSTS.frequent)),
);

/** The first stretch that Western text would not have, such as `£o¿ysko` for a Polish word. */
export function oddInWestern(text: string): string | undefined {
  return text
    .match(/[a-z\u0080-\uffff]+/gi)
    ?.find(word => /[\x81\x8d\x8f\x90\x9d]|[a-z][£¿¡¹³¥¯¾][a-z]|[À-ÿ]{4}/.test(word.replace(/(.)\1+/g, '$1')));
}

const cyrillicCost = overRuns((run, before, after) => {
  const mixed = /[а-яё]/i.test(run) && (isLatin(before) || isLatin(after));
  return (
    (mixed ? COSTS.rare : 0) +
    total(run, (letter, i) => {
      if (SIGNS.includes(letter)) return run.length > 2 && !/[«»–—…\u00a0]/.test(letter) ? COSTS.rare : COSTS.usual;
      if (!/[а-яёіїєґў]/i.test(letter) || /\p{Ll}\p{Lu}/u.test(run.slice(Math.max(i - 1, 0), i + 1))) return COSTS.rare;
      if (/[ёіїєґўъэщфц]/i.test(letter)) return COSTS.seldom;
      return (/[оеаинтсрвлкмдп]/i.test(letter) ? COSTS.frequent : COSTS.usual) + (/\p{Lu}/u.test(letter) ? COSTS.capital : 0);
    })
  );
});

/** Each standard puts its everyday characters in one range of lead bytes. `frequent` adds those of this field. */
function twoByte(encoding: string, script: string, [first, last]: number[], frequent: RegExp): CodePage {
  const cost = (text: string): number => {
    const bytes: number[] = [];
    for (let lead = first; lead <= last; lead++) {
      for (let trail = /big5|shift/.test(encoding) ? 0x40 : 0xa1; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
    }
    const usual = new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
    return overRuns(run =>
      total(run, letter => {
        if (frequent.test(letter) || /[、。，：（）·・°μ×℃\u3000]/.test(letter)) return COSTS.frequentOfThousands;
        return usual.has(letter) ? COSTS.usualOfThousands : COSTS.rareOfThousands;
      }),
    )(text);
  };
  return { encoding, script, cost };
}

const HAN = '的一是在不有中大上下左右前后後端承子速度阻尼系数數量密封油膜支座推力径徑向叶葉心主名称稱材料外内內直表第号號段泵机機器';
const SIMPLIFIED = new RegExp(`[${HAN}轴转刚盘轮联驱动压缩电长质钢节点颈侧]`);
const TRADITIONAL = new RegExp(`[${HAN}軸轉剛盤輪聯驅動壓縮電長質鋼節點頸側]`);
const JAPANESE = new RegExp(`[ぁ-ヶー${HAN}軸受回転剛性減衰係円板羽根車側駆動圧縮継手長質鋼]`);
const KOREAN =
  /[이다의는에을를하가고지기사로터한리서자도수어대정시스전부상일베링축회속강성감쇠계디크임펠러좌우측구동단앞뒤모펌프압씰실널저커플왼른오쪽]/;

export const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1251', script: 'Cyrillic', cost: cyrillicCost },
  { encoding: 'koi8-r', script: 'Cyrillic', cost: text => cyrillicCost(text) + KOI8_HANDICAP },
  { encoding: 'ibm866', script: 'Cyrillic', cost: cyrillicCost },
  twoByte('gb18030', 'Chinese', [0xb0, 0xd7], SIMPLIFIED),
  twoByte('big5', 'Chinese', [0xa4, 0xc6], TRADITIONAL),
  twoByte('shift_jis', 'Japanese', [0x88, 0x98], JAPANESE),
  twoByte('euc-jp', 'Japanese', [0xb0, 0xcf], JAPANESE),
  twoByte('euc-kr', 'Korean', [0xb0, 0xc8], KOREAN),
];

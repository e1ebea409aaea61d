// Messages, locales and values for the comparison with intl-messageformat.

export const LOCALES = ['en', 'de', 'fr', 'pl', 'ru', 'ar', 'ja', 'pt-BR'];

const CATEGORIES = 'zero {zero #} one {one #} two {two #} few {few #} many {many #} other {other #}';
const COUNTS = [0, 1, 2, 3, 5, 11, 12, 21, 22, 101, 1.5, -1, 1000000];

const skeletons = (kind, list) => list.split(',  ').map((skeleton) => `{${kind}, ::${skeleton}}`);

// Where intl-messageformat departs from ICU, skeletons.tsv has the cases.
/** Each group has messages, the values of `n` and those of `s`. `m` is 2, and `d` follows from `n`. */
const GROUPS = {
  text: [
    [
      'Hello, {s}!',
      '{ s }{n}{\ns\n}',
      "It's '{'quoted'}', '{s}' and ''{s}'' and '{a''b}' # '#' } > < 1",
      "'<b>'not a tag'</b>' <br/> '{ to the end",
      '<b>{s} and <i>{n}</i></b><i></i>!',
      '{s, select, female {She} male {He} other {They, {s}}} wrote',
    ],
    [1234.5],
    ['female', '<img src=x onerror=alert(1)> {n} &amp; #', ''],
  ],
  digits: [['{n}'], [0.1, -7, 1e21, 1e-7]],
  plurals: [
    [
      `{n, plural, ${CATEGORIES}}`,
      `{n, selectordinal, ${CATEGORIES}}`,
      '{n, plural, offset:1 =0 {nobody} =1 {{s}} =-1 {owed} one {{s} and # other} few {# few} other {{s} and # others}}',
      "{n,plural,one{<b>#</b> '#'}other{{m, plural, two {# two} other {#}} of # {s, select, other {#}}}}",
      '{s, select, Ada {{n, plural, one {her <i>#</i>} other {her # of {m, selectordinal, two {#nd} other {#th}}}}} other {}}',
    ],
    COUNTS,
  ],
  numbers: [
    [
      '{n, number}',
      '{n, number, integer}',
      '{n, number, percent}',
      ...skeletons('n, number', 'currency/EUR,  currency/JPY,  currency/USD unit-width-narrow,  currency/USD unit-width-full-name,  currency/EUR .,  currency/USD sign-accounting'),
      ...skeletons('n, number', 'percent .0,  scale/0.01,  .00,  .0#,  .##,  .000*,  .00/w,  @@@,  @#,  000,  integer-width/*00,  group-off,  sign-always,  +?,  +_'),
      ...skeletons('n, number', 'compact-short,  compact-long,  scientific,  engineering,  . rounding-mode-floor,  . rounding-mode-half-even'),
      ...skeletons('n, number', 'unit/kilometer,  measure-unit/duration-hour unit-width-full-name'),
    ],
    [0, 2.5, -1234.567, 999999],
  ],
  dates: [
    [
      '{d, date}',
      '{d, time}',
      ...['short', 'medium', 'long', 'full'].flatMap((style) => [`{d, date, ${style}}`, `{d, time, ${style}}`]),
      ...skeletons('d, date', 'yMMMd,  yMMMM,  EEEE,  MMMd,  yyyy-MM-dd,  yMMMdjm,  Hm,  hmma,  GyMMMd'),
    ],
    [0, 25],
  ],
};

export const CASES = Object.entries(GROUPS).flatMap(([group, [messages, numbers, texts = ['Ada']]]) =>
  LOCALES.flatMap((locale) => messages.flatMap((message) => numbers.flatMap((n) => texts.map((s) => ({ group, locale, message, n, s }))))));

/** As the fixture reads them. */
export const encode = (cases) => cases.map(({ locale, message, n, s }) => [locale, JSON.stringify({ case: message }), n, s].join('\t')).join('\n');

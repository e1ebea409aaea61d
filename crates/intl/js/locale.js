// Which catalogues a locale falls back on. `hence_intl_syntax::locale` explains it, and does the
// same natively.

/**
 * CLDR's parent locales, which `Intl` does not reveal: the children, and their parent.
 * @type {[RegExp, string][]}
 */
const PARENTS = [
  [
    /^en-Latn-(150|A[GIU]|B[BMSWZ]|C[CKMXY]|D[GM]|ER|F[JKM]|G[BDGHIMSY]|HK|I[DELMNO]|J[EM]|K[EINY]|L[CRS]|M[GOSTUVWY]|N[AFGRUZ]|P[GKNW]|RW|S[BCDGHLSXZ]|T[CKOTVZ]|UG|V[CGU]|WS|Z[AMW])/,
    "en-Latn-001",
  ],
  [/^en-Latn-(AT|BE|C[HZ]|D[EK]|E[ES]|F[IR]|GE|HU|IT|L[TV]|N[LO]|P[LT]|RO|S[EIK]|UA)/, "en-Latn-150"],
  [/^es-Latn-(AR|B[ORZ]|C[LORU]|DO|EC|GT|HN|JP|MX|NI|P[AERY]|SV|U[SY]|VE)/, "es-Latn-419"],
  [/^pt-Latn-(AO|C[HV]|FR|G[QW]|LU|M[OZ]|ST|TL)/, "pt-Latn-PT"],
  [/^zh-Hant-MO/, "zh-Hant-HK"],
  [/^hi-Latn$/, "en-Latn-IN"],
  [/^n[bn]-Latn$/, "no-Latn"],
];

/**
 * Throws if the text is not a language tag.
 * @type {(text: string) => string}
 */
export function canonical(text) {
  const tag = text.trim().split(".")[0].replaceAll("_", "-");
  // `Intl` would take a word such as "German" for a language.
  return `${new Intl.Locale(/^\w{4}/.test(tag) ? "" : tag)}`;
}

/**
 * The scripts are for browsers that have no `getTextInfo`, or take Nastaliq for left to right.
 * @type {(tag: string) => string}
 */
export function direction(tag) {
  const locale = /** @type {any} */ (new Intl.Locale(tag).maximize());
  const isKnown = /Adlm|Ara[bn]|Hebr|Mand|Nkoo|Rohg|Syrc|Thaa/.test(locale.script);
  return isKnown ? "rtl" : (locale.getTextInfo?.().direction ?? "ltr");
}

/**
 * The keys of the catalogues to ask, with "|" before those of the default locale.
 * @type {(tag: string, defaultTag: string) => string}
 */
export function fallbacks(tag, defaultTag) {
  const defaults = defaultTag ? ancestry(defaultTag) : [];
  const own = ancestry(tag).flatMap((step) => {
    if (defaults.includes(step) || step.split("-")[2]) return step;
    if (step === "no-Latn") return [step, "no-Latn-NO", "nb-Latn", "nb-Latn-NO"];
    return [step, `${new Intl.Locale(step).maximize()}`];
  });
  return [...new Set([...withVariants(own, tag), "|", ...withVariants(defaults, defaultTag)])].join(" ");
}

/**
 * The tag's language, likely script and region, and then each parent's.
 * @type {(tag: string) => string[]}
 */
function ancestry(tag) {
  const locale = new Intl.Locale(tag);
  const { language, script = "Zzzz" } = locale.maximize();
  const steps = [];
  let step = [language, script, locale.region].filter(Boolean).join("-");
  while (step.includes("-")) {
    steps.push(step);
    step = PARENTS.find(([children]) => children.test(step))?.[1] ?? step.replace(/-\w+$/, "");
  }
  return steps;
}

/**
 * Each step with the tag's variants and extensions, with its variants, and bare.
 * @type {(steps: string[], tag: string) => string[]}
 */
function withVariants(steps, tag) {
  // In a canonical tag, only a script and a region have capitals.
  const rest = tag.replace(/^\w+(-[A-Z]\w+)*(-\d{3}\b)?/, "");
  return steps.flatMap((step) => [step + rest, step + rest.replace(/-\w-.*/, ""), step]);
}

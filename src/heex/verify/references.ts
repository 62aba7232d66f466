/** HTML's character references, as a browser finds them in the value of an attribute. */

/** The names that are decoded even without a `;`, unless a letter, a digit or `=` follows. */
const WITHOUT_SEMICOLON =
  `[AEIOUaeiou](?:acute|circ|grave|uml) [ANOano]tilde [Aa]ring [Cc]cedil [Oo]slash [Yy]acute AElig
  AMP COPY ETH GT LT QUOT REG THORN acute aelig amp brvbar cedil cent copy curren deg divide eth
  frac(?:12|14|34) gt iexcl iquest laquo lt macr micro middot nbsp not ord[fm] para plusmn pound
  quot raquo reg sect shy sup[123] szlig thorn times uml yen yuml`.replace(/\s+/g, "|");

const REFERENCE = new RegExp(
  `&(?:#[0-9]|#[xX][0-9a-fA-F]|[A-Za-z][A-Za-z0-9]+;|(?:${WITHOUT_SEMICOLON})(?![A-Za-z0-9=]))`,
);

export const hasCharacterReference = (value: string): boolean => REFERENCE.test(value);

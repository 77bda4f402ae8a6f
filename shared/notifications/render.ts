import Mustache from 'mustache';
import type { Texts } from './types.js';
import type { Values } from './variables.js';

const MAX_SUBJECT_CHARACTERS = 200;
/** So at most 1,600 bytes, which is the least that an SMS provider takes. */
const MAX_SMS_CHARACTERS = 400;

// Its cache has no bound, and every preview would stay in it.
Mustache.templateCache = undefined;

interface RenderedEmail {
  subject: string;
  body: string;
  html?: string;
}

const fill = (template: string, values: Values): string =>
  Mustache.render(template, values, {}, { escape: String });

const cut = (text: string, characters: number): string => [...text].slice(0, characters).join('');

/** A line break would start another header, and a mail reader decodes what follows `=?`. */
const asHeader = (text: string): string =>
  text
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replaceAll('=?', '= ?')
    .trim();

export const renderEmail = (texts: Texts, values: Values): RenderedEmail => ({
  subject: cut(asHeader(fill(texts.subjectTemplate, values)), MAX_SUBJECT_CHARACTERS),
  body: fill(texts.bodyTemplate, values)
    .replace(/\n{3,}/g, '\n\n')
    .trim(),
  html: texts.htmlTemplate && Mustache.render(texts.htmlTemplate, values),
});

export const renderSms = ({ smsTemplate }: Texts, values: Values): string | undefined =>
  smsTemplate && cut(fill(smsTemplate, values).trim(), MAX_SMS_CHARACTERS);

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The HTML part of a mail whose template has none. Only `link` becomes a link. */
export function textAsHtml(text: string, link?: string): string {
  const paragraphs = text.split('\n\n').map((lines) => escapeHtml(lines).replaceAll('\n', '<br>\n'));
  if (link) paragraphs.push(`<a href="${escapeHtml(link)}">${escapeHtml(link)}</a>`);
  return paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join('\n');
}

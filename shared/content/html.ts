import sanitizeHtml from 'sanitize-html';

const BLOCKS =
  'p div h2 h3 h4 h5 h6 blockquote pre ul ol li dl dt dd figure figcaption table caption thead tbody tfoot tr th td'.split(
    ' ',
  );
const INLINE = 'a strong b em i u s del sub sup small code br img'.split(' ');
const BLOCK_TAG = new RegExp(`(</?(?:hr|${BLOCKS.join('|')})(?: [^>]*)?>)`);

/** No class, id or style, so content can neither restyle a page nor cover it. */
const RULES: sanitizeHtml.IOptions = {
  allowedTags: [...BLOCKS, ...INLINE, 'hr'],
  allowedAttributes: {
    a: ['href', 'title'],
    img: ['src', 'alt', 'title', 'width', 'height'],
    ol: ['start'],
    th: ['colspan', 'rowspan', 'scope'],
    td: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowedSchemesByTag: { img: ['http', 'https'] },
  nonTextTags:
    'script style textarea option xmp title noscript noembed noframes template iframe object svg math'.split(
      ' ',
    ),
  nestingLimit: 50,
  transformTags: {
    // The page that shows it has the only h1.
    h1: 'h2',
    img: (tagName, attribs) => ({ tagName, attribs: { ...attribs, alt: attribs.alt ?? '' } }),
  },
  exclusiveFilter: ({ tag, attribs }) => tag === 'img' && !attribs.src,
};

/** A closing tag, a tag that needs none, or an entity. "Fits <2 in" and "<sales@example.com>" are text. */
const MARKUP = /<\/[a-z][a-z\d:]*\s*>|<(?:p|br|hr|img|li)[\s/>]|&(?:[a-z]{2,8}|#\d+|#x[\da-f]+);/i;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const CHARACTERS = Object.fromEntries(Object.entries(ENTITIES).map(([character, name]) => [name, character]));

const paragraphsOf = (inline: string): string =>
  inline
    .split(/\n\s*\n/)
    .flatMap((paragraph) => paragraph.trim() || [])
    .map((paragraph) => `<p>${paragraph.replace(/(?:<br \/>)?\n/g, '<br />')}</p>`)
    .join('');

/** WooCommerce mixes tags with loose text, whose paragraphs are only blank lines. Takes sanitized HTML. */
function withParagraphs(html: string): string {
  let depth = 0;
  return html
    .split(BLOCK_TAG)
    .map((part, index) => {
      if (index % 2 === 0) return depth === 0 ? paragraphsOf(part) : part;
      if (!part.startsWith('<hr')) depth += part.startsWith('</') ? -1 : 1;
      return part;
    })
    .join('');
}

/** HTML that is safe in any page, from HTML or plain text. All of Pawl's HTML comes through here. */
export function safeHtml(source: string): string {
  const text = source.replace(/\r\n?/g, '\n');
  if (!MARKUP.test(text)) return paragraphsOf(text.replace(/[&<>]/g, (character) => ENTITIES[character]!));
  // Sanitized last too, so that safety never rests on the step between.
  return sanitizeHtml(withParagraphs(sanitizeHtml(text, RULES)), RULES).replaceAll('<p></p>', '');
}

/** What a reader sees of HTML or plain text, on one line. */
export function plainText(source: string): string {
  const text = MARKUP.test(source)
    ? sanitizeHtml(source, RULES)
        .replace(/<[^>]*>/g, (tag) => (BLOCK_TAG.test(tag) || tag === '<br />' ? ' ' : ''))
        .replace(/&(?:amp|lt|gt);/g, (name) => CHARACTERS[name]!)
    : source;
  return text.replace(/\s+/g, ' ').trim();
}

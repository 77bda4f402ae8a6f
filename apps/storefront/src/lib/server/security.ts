import { error, type RequestEvent } from '@sveltejs/kit';
import type { ShopQuery } from '$graphql';
import { acceptJsOf } from '$lib/accept-js';

/** Their scripts load further scripts and call their APIs, on other hosts of the same domain. */
const VENDOR_DOMAINS = ['.authorize.net', '.agechecker.net'];

/** SvelteKit's own check covers only the content types of forms. */
export function refuseCrossSite({ request, url }: RequestEvent): void {
  if (!['GET', 'HEAD'].includes(request.method) && request.headers.get('origin') !== url.origin)
    error(403, 'Requests from other sites are refused.');
}

function vendorSources({ cardOptions, ageCheckerConfig }: ShopQuery): string[] {
  const scripts = [
    ...cardOptions.map((option) => acceptJsOf(option)?.accept_js_url),
    ageCheckerConfig?.popupUrl,
  ];
  return scripts.flatMap((script) => {
    if (!script) return [];
    const { hostname, origin } = new URL(script);
    const domain = VENDOR_DOMAINS.find((known) => hostname.endsWith(known));
    return domain ? `https://*${domain}` : origin;
  });
}

export function secure({ locals, url }: RequestEvent, response: Response): Response {
  const { headers } = response;
  const policy = headers.get('content-security-policy');
  if (policy) {
    const sources = [...new Set(vendorSources(locals.shop))];
    const admit = (directive: string) => [directive, ...sources].join(' ');
    headers.set(
      'content-security-policy',
      policy.replace(/\b(script|connect|frame|font|style)-src\b/g, admit),
    );
  }
  headers.set('x-content-type-options', 'nosniff');
  // An address may hold a reset token or a checkout's id.
  headers.set('referrer-policy', 'strict-origin-when-cross-origin');
  if (!headers.has('cache-control')) headers.set('cache-control', 'private, no-store');
  if (url.protocol === 'https:') headers.set('strict-transport-security', 'max-age=31536000');
  return response;
}

import { createRemoteJWKSet, customFetch, jwtVerify } from 'jose';
import type { Configuration, IDToken } from 'openid-client';
import { VendorError, z } from 'pawl/extension';
import { fetchFromKeycloak } from './realm.js';

const realmAccess = z.object({ roles: z.array(z.string()).default([]) }).optional();

async function verifiedClaims(client: Configuration, accessToken: string, subject: string) {
  const { issuer, jwks_uri } = client.serverMetadata();
  const keys = createRemoteJWKSet(new URL(jwks_uri!), { [customFetch]: fetchFromKeycloak });
  const checks = { issuer, subject, requiredClaims: ['exp'], clockTolerance: 30 };
  const { payload } = await jwtVerify(accessToken, keys, checks);
  if (payload.azp !== client.clientMetadata().client_id)
    throw new VendorError("Keycloak's access token is for another client.", { retryable: false });
  return payload;
}

/** A stock realm puts the roles in the access token only. */
export async function realmRoles(
  client: Configuration,
  idToken: IDToken,
  accessToken: string,
): Promise<string[]> {
  const claims = idToken.realm_access ? idToken : await verifiedClaims(client, accessToken, idToken.sub);
  return realmAccess.parse(claims.realm_access)?.roles ?? [];
}

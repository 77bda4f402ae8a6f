import * as oidc from 'openid-client';
import type { StaffSignOnStrategy, StrategyContext } from 'pawl/extension';
import type { Config } from './config.js';
import { explainFailure } from './failures.js';
import { realmRoles } from './realm-roles.js';
import { connect } from './realm.js';

type Strategy = StaffSignOnStrategy<Config>;

const clientFor = (context: StrategyContext<Config>) =>
  connect(context).catch(explainFailure('discovery document for this server_url and realm'));

const textOf = (claim: unknown) => (typeof claim === 'string' ? claim : undefined);

export const begin: Strategy['begin'] = async ({ redirectUri, state }, context) => {
  const memo = { nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
  const url = oidc.buildAuthorizationUrl(await clientFor(context), {
    redirect_uri: redirectUri,
    scope: 'openid email profile',
    state,
    nonce: memo.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(memo.verifier),
    code_challenge_method: 'S256',
  });
  return { url: url.href, memo };
};

export const finish: Strategy['finish'] = async ({ redirectUri, state, parameters, memo }, context) => {
  const client = await clientFor(context);
  const tokens = await oidc
    .authorizationCodeGrant(client, new URL(`${redirectUri}?${parameters.toString()}`), {
      expectedState: state,
      expectedNonce: memo.nonce,
      pkceCodeVerifier: memo.verifier,
      idTokenExpected: true,
    })
    .catch(explainFailure('ID token'));
  const claims = tokens.claims()!;
  const held = await realmRoles(client, claims, tokens.access_token).catch(
    explainFailure('token with roles'),
  );
  return {
    issuer: claims.iss,
    subject: claims.sub,
    verifiedEmail: claims.email_verified === true ? textOf(claims.email) : undefined,
    name: textOf(claims.name) ?? textOf(claims.preferred_username),
    roles: Object.entries(context.config.role_mapping)
      .filter(([realmRole]) => held.includes(realmRole))
      .map(([, role]) => role),
  };
};

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { OAuth2Issuer, OAuth2Service } from 'oauth2-mock-server';

const CLIENT = 'page';

/** An OIDC server on 127.0.0.1 with Cognito's paths and claims. Whoever asks is signed in as `user`. */
export async function startUserPool() {
  const issuer = new OAuth2Issuer();
  await issuer.keys.generate('RS256');
  const service = new OAuth2Service(issuer, {
    jwks: '/.well-known/jwks.json',
    authorize: '/oauth2/authorize',
    token: '/oauth2/token',
    revoke: '/oauth2/revoke',
  });
  const user = { groups: ['acme'], tokenSeconds: 900, mayRefresh: true };
  const accessClaims = () => ({
    token_use: 'access',
    client_id: CLIENT,
    scope: 'openid email ufpor/files',
    'cognito:groups': user.groups,
  });
  service.on('beforeTokenSigning', ({ payload }) => {
    const claims = payload.aud === CLIENT ? { token_use: 'id', email: 'bim@example.com' } : accessClaims();
    Object.assign(payload, claims, { exp: payload.iat + user.tokenSeconds });
  });
  const grants: string[] = [];
  service.on('beforeResponse', (response, { body }) => {
    grants.push(body.grant_type);
    if (body.grant_type === 'refresh_token' && !user.mayRefresh)
      Object.assign(response, { statusCode: 400, body: { error: 'invalid_grant' } });
  });

  const asked: URL[] = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, issuer.url);
    asked.push(url);
    if (url.pathname === '/logout')
      return response.writeHead(302, { Location: url.searchParams.get('logout_uri') }).end();
    // After a new password has been set, Cognito goes on as after a sign-in.
    request.url = request.url.replace('/forgotPassword', '/oauth2/authorize');
    service.requestHandler(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  issuer.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    user,
    asked,
    grants,
    settings: { issuer: issuer.url, clientId: CLIENT, site: issuer.url },
    token: (claims = {}, expiresIn = 900) =>
      issuer.buildToken({
        expiresIn,
        scopesOrTransform: (_, payload) => Object.assign(payload, accessClaims(), claims),
      }),
    stop: () => server.close().closeAllConnections(),
  };
}

export type UserPool = Awaited<ReturnType<typeof startUserPool>>;

import { Stack } from 'aws-cdk-lib';
import { HttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import type { UserPool } from 'aws-cdk-lib/aws-cognito';
import { HttpMethods } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { portalPage } from '../src/portal/page.ts';
import { addPortalRoutes, type PortalProps } from './portal-api.ts';
import { PortalSignIn } from './portal-sign-in.ts';
import { PortalSite } from './portal-site.ts';

/** The web page at which a firm's people sign in, drop files and take their results. */
export class Portal extends Construct {
  readonly url: string;
  /** It has a group for each firm. */
  readonly userPool: UserPool;

  constructor(scope: Construct, id: string, props: PortalProps) {
    super(scope, id);
    const { bucket, firms, logRetention } = props;
    const api = new HttpApi(this, 'Api', { description: "ufpor: the portal's API", createDefaultStage: false });
    const { region, urlSuffix } = Stack.of(this);
    const site = new PortalSite(this, 'Site', `${api.apiId}.execute-api.${region}.${urlSuffix}`);
    this.url = `${site.origin}/`;
    const signIn = new PortalSignIn(this, 'SignIn', { firms, url: this.url });
    this.userPool = signIn.userPool;

    addPortalRoutes(this, api, signIn.settings, props);
    site.publish(portalPage(`https://${bucket.bucketRegionalDomainName}`, signIn.settings), logRetention);
    bucket.addCorsRule({
      allowedOrigins: [site.origin],
      allowedMethods: [HttpMethods.GET, HttpMethods.PUT],
      allowedHeaders: ['content-type', 'if-match', 'if-none-match'],
    });
  }
}

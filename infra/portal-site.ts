import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import {
  AllowedMethods,
  CachePolicy,
  Distribution,
  HeadersReferrerPolicy,
  OriginRequestPolicy,
  ResponseHeadersPolicy,
  ViewerProtocolPolicy,
} from 'aws-cdk-lib/aws-cloudfront';
import { HttpOrigin, S3BucketOrigin } from 'aws-cdk-lib/aws-cloudfront-origins';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import { BucketDeployment, CacheControl, Source } from 'aws-cdk-lib/aws-s3-deployment';
import { Construct } from 'constructs';
import { builtPages } from '../src/portal/built-pages.ts';
import { PORTAL_POLICY } from '../src/portal/page.ts';
import { acknowledge } from './acknowledge.ts';
import { logGroupIn } from './log-group.ts';

const NOT_NEEDED = {
  CFR1: 'Firms work from any country.',
  CFR2: "The page is public code, and the API takes only the pool's tokens and is throttled.",
  CFR3: 'The API has its own access log, and the page holds no data.',
  CFR4: "CloudFront's own certificate allows no choice of TLS versions.",
};

/** CloudFront, with the page from a bucket of its own and the API under `/api/`. It never reaches the firms' files. */
export class PortalSite extends Construct {
  readonly origin: string;
  readonly #pages: Bucket;

  constructor(scope: Construct, id: string, apiHost: string) {
    super(scope, id);
    this.#pages = new Bucket(this, 'Pages', {
      enforceSSL: true,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const responseHeadersPolicy = new ResponseHeadersPolicy(this, 'Headers', {
      securityHeadersBehavior: {
        contentSecurityPolicy: { contentSecurityPolicy: PORTAL_POLICY, override: true },
        contentTypeOptions: { override: true },
        referrerPolicy: { referrerPolicy: HeadersReferrerPolicy.NO_REFERRER, override: true },
        strictTransportSecurity: { accessControlMaxAge: Duration.days(365), override: true },
      },
    });
    const distribution = new Distribution(this, 'Distribution', {
      comment: 'ufpor: the portal',
      defaultRootObject: 'index.html',
      defaultBehavior: {
        origin: S3BucketOrigin.withOriginAccessControl(this.#pages),
        viewerProtocolPolicy: ViewerProtocolPolicy.REDIRECT_TO_HTTPS,
        responseHeadersPolicy,
      },
      // At the page's own origin, the API needs no route for preflights, which could carry no token.
      additionalBehaviors: {
        '/api/*': {
          origin: new HttpOrigin(apiHost),
          viewerProtocolPolicy: ViewerProtocolPolicy.HTTPS_ONLY,
          allowedMethods: AllowedMethods.ALLOW_ALL,
          cachePolicy: CachePolicy.CACHING_DISABLED,
          originRequestPolicy: OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER,
          responseHeadersPolicy,
        },
      },
    });
    this.origin = `https://${distribution.distributionDomainName}`;

    for (const [rule, reason] of Object.entries(NOT_NEEDED)) acknowledge(distribution, `AwsSolutions-${rule}`, reason);
    acknowledge(this.#pages, 'AwsSolutions-S1', 'It holds only the built page.');
  }

  /** Copies the page to its bucket at each deployment. */
  publish(firstPage: string, logRetention: RetentionDays): void {
    const { handlerRole } = new BucketDeployment(this, 'Copy', {
      destinationBucket: this.#pages,
      sources: [Source.asset(builtPages(), { exclude: ['index.html'] }), Source.data('index.html', firstPage)],
      cacheControl: [CacheControl.noCache()],
      // A page that was open during an upgrade still loads the parts that it knows.
      prune: false,
      retainOnDelete: false,
      logGroup: logGroupIn(this, 'CopyLogs', logRetention),
    });
    const copier = handlerRole.node.scope ?? handlerRole;
    for (const rule of ['IAM4', 'IAM5', 'L1'])
      acknowledge(
        copier,
        `AwsSolutions-${rule}`,
        "CDK's own function. It runs at deployment, and writes only the page.",
      );
  }
}

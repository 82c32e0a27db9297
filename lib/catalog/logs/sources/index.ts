import type { CatalogRows } from '../../types';
import { auth0Rows } from './auth0';
import { azureAdRows } from './azure-ad';
import { cloudServices } from './cloud-services';
import { cloudtrailRows } from './cloudtrail';
import { dataStores } from './data-stores';
import { elasticsearchRows } from './elasticsearch';
import { elbRows } from './elb';
import { envoyRows } from './envoy';
import { githubRows } from './github';
import { googleWorkspaceRows } from './google-workspace';
import { guarddutyRows } from './guardduty';
import { haproxyRows } from './haproxy';
import { kubernetesAuditRows } from './kubernetes-audit';
import { lambdaRows } from './lambda';
import { mongodbRows } from './mongodb';
import { oktaRows } from './okta';
import { platforms } from './platforms';
import { postgresqlRows } from './postgresql';
import { runtimes } from './runtimes';
import { securityTools } from './security-tools';
import { sshdRows } from './sshd';
import { vaultRows } from './vault';
import { vpcRows } from './vpc';
import { wafRows } from './waf';
import { webServers } from './web-servers';
import { windowsRows } from './windows';

/** The technologies that send logs, with the attributes and events that are theirs alone. */
export const sourceRows: Partial<CatalogRows>[] = [
  { sources: [cloudServices, dataStores, platforms, runtimes, securityTools, webServers].flat() },
  auth0Rows,
  azureAdRows,
  cloudtrailRows,
  elasticsearchRows,
  elbRows,
  envoyRows,
  githubRows,
  googleWorkspaceRows,
  guarddutyRows,
  haproxyRows,
  kubernetesAuditRows,
  lambdaRows,
  mongodbRows,
  oktaRows,
  postgresqlRows,
  sshdRows,
  vaultRows,
  vpcRows,
  wafRows,
  windowsRows,
];

import type { LogSource } from '../../types';
import { source } from './builders';

export const securityTools: LogSource[] = [
  source(
    'microsoft-365',
    'Microsoft 365',
    'Audit records of Exchange, SharePoint, Teams and OneDrive.',
    { synonyms: 'office 365, o365, m365', page: 'microsoft_365' },
  ),
  source('1password', '1Password', 'Sign-ins, item use and audit events of 1Password.', {
    synonyms: 'onepassword',
  }),
  source('lastpass', 'LastPass', 'User and admin activity in LastPass.'),
  source('onelogin', 'OneLogin', 'Sign-ins and admin events of OneLogin.'),
  source('jumpcloud', 'JumpCloud', 'Directory events of JumpCloud.'),
  source('keycloak', 'Keycloak', 'User and admin events of Keycloak.'),
  source('cisco-duo', 'Cisco Duo', 'Authentication and admin logs of Duo.', {
    synonyms: 'duo',
    page: 'cisco_duo',
  }),
  source('slack', 'Slack', 'Audit records of a Slack organization.', {
    synonyms: 'slack audit',
    commonWord: true,
  }),
  source('salesforce', 'Salesforce', 'Login and event monitoring logs of Salesforce.', {
    synonyms: 'sfdc',
    commonWord: true,
  }),
  source('tailscale', 'Tailscale', 'Audit and network flow logs of a tailnet.'),
  source('teleport', 'Teleport', 'Logs of the Teleport access proxy.', { commonWord: true }),
  source('openvpn', 'OpenVPN', 'Connection logs of OpenVPN.', { synonyms: 'open vpn' }),
  source(
    'pan.firewall',
    'Palo Alto firewall',
    'Traffic and threat logs of Palo Alto Networks firewalls.',
    { synonyms: 'palo alto, pan-os', page: 'pan_firewall' },
  ),
  source('falco', 'Falco', 'Runtime security alerts from Falco.'),
  source('suricata', 'Suricata', 'Alerts and protocol records from Suricata.'),
  source('zeek', 'Zeek', 'Network records from Zeek.'),
  source('wazuh', 'Wazuh', 'Alerts from Wazuh.'),
  source('sentinelone', 'SentinelOne', 'Threats and activity from SentinelOne.', {
    synonyms: 'sentinel one',
  }),
  source('linux-audit-logs', 'Linux audit', 'Records of the Linux audit daemon.', {
    synonyms: 'auditd',
    page: 'linux_audit_logs',
  }),
  source('microsoft-sysmon', 'Sysmon', 'Process, file and network events from Windows Sysmon.', {
    page: 'microsoft_sysmon',
  }),
];

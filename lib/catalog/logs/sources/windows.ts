import type { CatalogRows } from '../../types';
import { attributesOf, conceptsOf, source, values } from './builders';

const windows = source(
  'windows.events',
  'Windows Event Log',
  'Security, System and Application events of Windows hosts.',
  {
    synonyms: 'windows event, windows security log, windows security event, windows logs',
    page: 'win32_event_log',
  },
);
const attribute = attributesOf(windows);
const { event, search } = conceptsOf(windows, '@evt.id');

export const windowsRows: Partial<CatalogRows> = {
  sources: [windows],
  attributes: [
    attribute(
      '@evt.id',
      'Windows event ID',
      'The number of the kind of event, such as 4625 for a failed logon.',
      { synonyms: 'event id, event code', sources: [windows.id, 'microsoft-sysmon'] },
    ),
    attribute('@Event.System.Channel', 'Windows event channel', 'The log that holds the event.', {
      synonyms: 'event channel',
      values: values('Security, System, Application'),
    }),
    attribute(
      '@Event.System.Computer',
      'Windows computer name',
      'The machine that recorded the event.',
      { synonyms: 'computer name' },
    ),
    attribute(
      '@Event.System.Provider.Name',
      'Windows event provider',
      'The component that raised the event.',
      { synonyms: 'event provider' },
    ),
    attribute(
      '@Event.EventData.Data.TargetUserName',
      'Windows target account',
      'The account or group that the event acted on.',
      { synonyms: 'targetusername' },
    ),
    attribute(
      '@Event.EventData.Data.SubjectUserName',
      'Windows subject account',
      'The account that caused the event.',
      { synonyms: 'subjectusername' },
    ),
    attribute(
      '@Event.EventData.Data.LogonType',
      'Windows logon type',
      'How the account logged on: 2 at the keyboard, 3 over the network, 10 by Remote Desktop.',
      { synonyms: 'logon type' },
    ),
    attribute(
      '@Event.EventData.Data.ServiceName',
      'Windows service name',
      'The service that was installed, or that a ticket was requested for.',
    ),
  ],
  concepts: [
    event('4625', 'failed Windows logons', {
      phrases:
        'failed windows login, failed windows logon, windows login failure, windows logon failure, windows failed login, (failed logon), (failed login), (login failure), (logon failure)',
    }),
    event('4624', 'successful Windows logons', {
      phrases:
        'successful windows login, successful windows logon, (successful logon), (successful login)',
    }),
    event('4624, 4625', 'Windows logon attempts', {
      phrases: 'windows login, windows logon, (login), (logon)',
    }),
    search('@evt.id:4624 @Event.EventData.Data.LogonType:10', 'Remote Desktop logons', {
      phrases: 'rdp login, rdp logon, remote desktop login, remote desktop logon',
    }),
    event('4634', 'Windows logoffs', { phrases: 'windows logoff, (logoff), (logout)' }),
    event('4740', 'Windows account lockouts', {
      lock: 'windows account, (account), (user)',
      phrases: '(lockout)',
    }),
    event('4720', 'Windows account creations', {
      create: 'windows user, windows account, (user), (account)',
    }),
    event('4726', 'Windows account deletions', {
      delete: 'windows user, windows account, (user), (account)',
    }),
    event('4724', 'Windows password resets', { reset: 'windows password, (password)' }),
    event('4728, 4732, 4756', 'additions to Windows security groups', {
      phrases: '(user added to a group), (member added to a group)',
    }),
    event('4688', 'Windows process creations', { create: 'windows process, (process)' }),
    event('4698', 'scheduled task creations', {
      create: 'windows scheduled task, (scheduled task)',
    }),
    event('7045, 4697', 'Windows service installations', {
      phrases: 'windows service installed, (service installed), (new service)',
    }),
    event('1102', 'clearings of the Windows security log', {
      phrases:
        'windows event log cleared, windows security log cleared, (audit log cleared), (log cleared), (cleared)',
    }),
    event('41, 6008', 'unexpected Windows shutdowns', {
      phrases: '(unexpected shutdown), (unexpected reboot)',
    }),
  ].flat(),
};

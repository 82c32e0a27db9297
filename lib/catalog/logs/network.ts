import type { Attribute } from '../types';
import { distinctive, DOCS, plain, row } from './rows';

const addressesOf = (...ends: string[]) =>
  ends.flatMap((end) => ['ip', 'address', 'ip address'].map((noun) => `${end} ${noun}`.trim()));

const NETWORK = ['subnet', 'network', 'range', 'cidr', 'ip range', 'block'];

const DNS_RECORD_TYPES = [
  'A',
  'AAAA',
  'CNAME',
  'MX',
  'NS',
  'PTR',
  'SOA',
  'SRV',
  'TXT',
  'AXFR',
  'CAA',
];

export const networkAttributes: Attribute[] = [
  row('@network.client.ip', 'client IP', 'The address that opened the connection.', {
    type: 'ip',
    synonyms: [
      ...addressesOf('', 'client', 'source', 'src', 'remote', 'origin'),
      'src',
      'client',
      ...NETWORK,
      'source subnet',
      'client subnet',
    ],
    shapes: ['ip'],
    cues: ['from', 'client', 'source'],
    mistakenNames: ['@network.source.ip', '@network.client.address'],
  }),
  row('@network.destination.ip', 'destination IP', 'The address that the connection was made to.', {
    type: 'ip',
    synonyms: [
      ...NETWORK,
      ...addressesOf('', 'destination', 'dest', 'dst', 'target', 'server'),
      'destination',
      'dest',
      'dst',
    ],
    shapes: ['ip'],
    cues: [
      'to',
      'towards',
      'into',
      'outbound',
      'destination',
      'hitting',
      'reaching',
      'destined',
      'headed',
      'bound for',
      'aimed at',
      'targeting',
    ],
  }),
  row(
    '@network.destination.port',
    'destination port',
    'The port that the connection was made to.',
    {
      type: 'number',
      synonyms: [
        'port',
        'dest port',
        'dport',
        'dst port',
        'target port',
        'server port',
        'remote port',
      ],
    },
  ),
  row('@network.client.port', 'client port', 'The port that the connection was opened from.', {
    type: 'number',
    synonyms: ['source port', 'src port', 'sport', 'from port'],
  }),
  row('@network.bytes_written', 'response size', 'Bytes that the server sent to the client.', {
    type: 'number',
    unit: 'byte',
    synonyms: [
      'bytes written',
      'bytes sent',
      'bytes out',
      'response body',
      'response bytes',
      'size',
    ],
    cues: [
      'response',
      'download',
      'sent back',
      'wrote',
      'written',
      'returned',
      'served',
      'reply',
      'server sent',
      'we sent',
      'sent',
      'sending',
      'egress',
    ],
  }),
  row('@network.bytes_read', 'request size', 'Bytes that the client sent to the server.', {
    type: 'number',
    unit: 'byte',
    synonyms: [
      'bytes read',
      'bytes received',
      'bytes in',
      'request body',
      'request bodies',
      'request bytes',
      'request payload',
      'upload size',
    ],
    cues: [
      'request',
      'upload',
      'received',
      'read',
      'client sent',
      'client sending',
      'sent us',
      'sent to us',
      'sent by the client',
      'from the client',
      'ingress',
      'incoming',
      'post',
    ],
  }),

  row('@dns.question.name', 'DNS question', 'The domain that was looked up.', {
    synonyms: ['dns name', 'queried domain', 'question name', 'dns question name', 'query name'],
    contextSynonyms: ['domain', 'name', 'hostname'],
    shapes: ['domain'],
    cues: ['dns', 'lookup', 'look up', 'resolve', 'resolution', 'record', 'nxdomain', 'servfail'],
  }),
  row('@dns.question.type', 'DNS record type', 'The type of record that was asked for.', {
    synonyms: [
      'record type',
      'question type',
      'query type',
      'dns question type',
      'dns type',
      'type',
    ],
    heads: ['record', 'lookup', 'query', 'dns', 'question', 'request'],
    values: plain(...DNS_RECORD_TYPES),
  }),
  row('@dns.question.class', 'DNS question class', 'The class of the question, nearly always IN.', {
    synonyms: ['question class'],
    contextSynonyms: ['class'],
    cues: ['dns'],
    values: plain('IN', 'CH'),
  }),
  row('@dns.question.size', 'DNS question size', 'The length of the question.', {
    type: 'number',
    unit: 'byte',
    synonyms: ['question size'],
    contextSynonyms: ['question'],
    cues: ['question', 'dns question', 'dns query', 'dns request', 'dns lookup'],
  }),
  row('@dns.answer.name', 'DNS answer', 'What the lookup resolved to.', {
    synonyms: ['resolved to', 'answered with', 'answer name', 'dns answer name'],
    contextSynonyms: ['answer'],
    cues: ['answer'],
    shapes: ['ip', 'domain'],
    multiValued: true,
  }),
  row('@dns.answer.type', 'DNS answer type', 'The type of record in the answer.', {
    synonyms: ['answer type', 'answer of type', 'dns answer of type'],
    contextSynonyms: ['answered with'],
    cues: ['dns'],
    heads: ['answer', 'dns answer'],
    values: plain(...DNS_RECORD_TYPES),
    multiValued: true,
  }),
  row('@dns.answer.class', 'DNS answer class', 'The class of the answer.', {
    synonyms: ['answer class'],
    contextSynonyms: ['class'],
    cues: ['answer'],
    values: plain('IN', 'CH'),
  }),
  row('@dns.answer.size', 'DNS answer size', 'The length of the answer.', {
    type: 'number',
    unit: 'byte',
    synonyms: ['answer size', 'dns response size'],
    cues: ['dns answer', 'dns response', 'dns reply'],
  }),
  row('@dns.flags.rcode', 'DNS response code', 'How the lookup ended.', {
    contextSynonyms: ['code', 'status'],
    synonyms: ['rcode', 'reply code', 'dns reply code', 'response code'],
    values: [
      { value: 'NXDOMAIN', phrases: ['nxdomain', 'nonexistent domain', 'non existent domain'] },
      ...distinctive('SERVFAIL', 'NOERROR', 'FORMERR', 'NOTIMP'),
      ...plain('REFUSED'),
    ],
    heads: ['error', 'response', 'reply'],
    cues: ['dns'],
  }),
  row('@dns.id', 'DNS query ID', 'Pairs a question with its answer.', {
    synonyms: ['dns id'],
    contextSynonyms: ['id', 'identifier', 'query id'],
    cues: ['dns'],
  }),

  row(
    '@threat_intel.results.category',
    'threat category',
    'What a threat feed says the address is used for.',
    {
      docs: DOCS.threatIntelligence,
      multiValued: true,
      values: [
        { value: 'tor', phrases: ['tor', 'tor exit node'] },
        ...plain(
          'anonymizer',
          'botnet_proxy',
          'hosting_proxy',
          'residential_proxy',
          'corp_vpn',
          'scanner',
        ),
      ],
    },
  ),
  row(
    '@threat_intel.results.intention',
    'threat intention',
    'How hostile a threat feed takes the address to be.',
    {
      docs: DOCS.threatIntelligence,
      multiValued: true,
      values: [
        { value: 'malicious', phrases: ['malicious ip', 'known bad ip'] },
        ...plain('suspicious', 'benign'),
      ],
    },
  ),
];

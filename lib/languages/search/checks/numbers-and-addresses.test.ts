import { testCheck } from '@/test/check-harness';

testCheck('implausible-number', {
  valid: [
    '@duration:>0',
    '@duration:>5000000',
    '@duration:>2ns',
    '@duration:[1 TO 5000000000]',
    '@duration:>3600000000000',
    '@elapsed:>2',
  ],
  warning: [
    ['@duration:⟦>2⟧', '@duration:>2000000000'],
    ['@duration:⟦>=1.1⟧', '@duration:>=1100000000'],
    ['@duration:⟦>500⟧', '@duration:>500000000'],
    ['@duration:⟦[1 TO 5]⟧', '@duration:[1000000000 TO 5000000000]'],
    ['@duration:⟦>50⟧'],
    ['@duration:⟦>2000000000000⟧'],
  ],
});

testCheck('number-format', {
  valid: ['@duration:>5m', '@duration:>2s timeout'],
  warning: [
    ['@network.bytes_read:>⟦1,000⟧', '@network.bytes_read:>1000'],
    ['@rows:[1 TO ⟦10k⟧]', '@rows:[1 TO 10000]'],
    ['@duration:>⟦2 seconds⟧', '@duration:>2000000000'],
    ['@elapsed:>⟦2 seconds⟧'],
  ],
});

testCheck('wrong-type', {
  valid: ['@network.bytes_read:>5MB', '@http.status_code:"-"', '@duration:>$limit'],
  warning: [
    ['@duration:>⟦5MB⟧'],
    ['@duration:⟦slow⟧'],
    ['@network.client.port:>⟦5s⟧'],
    ['@http.status_code:⟦50⟧'],
    ['@network.client.ip:⟦10.0.1⟧'],
    ['status:>⟦warn⟧'],
  ],
});

testCheck('status-class', {
  valid: ['@http.status_class:5xx', '@zip:5**', '"5xx"'],
  warning: [
    ['@http.status_code:(⟦4xx⟧ OR ⟦5**⟧)', '@http.status_code:([400 TO 499] OR [500 TO 599])'],
    ['@http.status_code:⟦50X⟧', '@http.status_code:[500 TO 509]'],
    ['@http.status_code:⟦5\\d\\d⟧', '@http.status_code:[500 TO 599]'],
    ['env:prod ⟦5xx⟧', 'env:prod @http.status_code:[500 TO 599]'],
  ],
  hint: [['@http.status_code:⟦5*⟧', '@http.status_code:[500 TO 599]']],
});

testCheck('foreign-range', {
  valid: ['@message_id:3000-0065', 'version:1.2-3'],
  warning: [
    ['@http.status_code:⟦400-499⟧', '@http.status_code:[400 TO 499]'],
    ['@tries:⟦2..5⟧', '@tries:[2 TO 5]'],
    ['@tries:⟦2 to 5⟧', '@tries:[2 TO 5]'],
    ['@tries:⟦(2 TO 5)⟧', '@tries:[2 TO 5]'],
  ],
});

testCheck('reversed-range', {
  valid: ['@duration:[500ms TO 2s]', '@tries:[5 TO 5]', '@tries:[5 TO *]'],
  warning: [['@duration:⟦[2s TO 500ms]⟧', '@duration:[500ms TO 2s]'], ['@tries:⟦{5 TO 5}⟧']],
});

testCheck('subnet-outside-cidr', {
  valid: ['@rule.cidrIp:"10.0.0.0/8"', '@rule.from:"0.0.0.0/0"'],
  warning: [
    [
      '-⟦@network.client.ip:(10.0.0.0/8 OR 192.0.2.7)⟧',
      '-CIDR(@network.client.ip,10.0.0.0/8,192.0.2.7/32)',
    ],
    ['⟦@peer:"2001:db8::/32"⟧', 'CIDR(@peer,2001:db8::/32)'],
    ['⟦10.0.0.0/8⟧'],
  ],
});

testCheck('lowercase-cidr', {
  warning: [
    ['-⟦cidr⟧(@peer, 10.0.0.0/8)', '-CIDR(@peer, 10.0.0.0/8)'],
    ['⟦CIDR ⟧(@peer,10.0.0.0/8)', 'CIDR(@peer,10.0.0.0/8)'],
    ['⟦@peer:CIDR(10.0.0.0/8)⟧', 'CIDR(@peer,10.0.0.0/8)'],
  ],
});

testCheck('invalid-subnet', {
  valid: ['CIDR(@peer,2001:db8::/32,$office)'],
  error: [
    ['CIDR(@peer,⟦10.0.0.0/33⟧)'],
    ['CIDR(@peer,⟦300.0.0.0/8⟧)'],
    ['CIDR(@peer,⟦10.1.*⟧)', 'CIDR(@peer,10.1.0.0/16)'],
  ],
});

testCheck('partial-private-range', {
  valid: ['@peer:(172.16.* OR 172.17.*)', '@peer:172.16.4.*', 'CIDR(@peer,172.16.0.0/16)'],
  warning: [
    [
      '-@peer:(10.* OR ⟦172.16.*⟧ OR 192.168.*)',
      '-CIDR(@peer,10.0.0.0/8,172.16.0.0/12,192.168.0.0/16)',
    ],
    ['@peer:⟦172.*⟧', 'CIDR(@peer,172.16.0.0/12)'],
    [
      'CIDR(@peer,10.0.0.0/8,⟦172.16.0.0/16⟧,192.168.0.0/16)',
      'CIDR(@peer,10.0.0.0/8,172.16.0.0/12,192.168.0.0/16)',
    ],
  ],
});

testCheck('address-shorthand', {
  valid: ['@network.client.ip:10.0.*', '@build:10.0.x.x'],
  warning: [
    ['@network.client.ip:⟦10.0.x.x⟧', 'CIDR(@network.client.ip,10.0.0.0/16)'],
    ['-@peer_ip:⟦192.168.1.XXX⟧', '-CIDR(@peer_ip,192.168.1.0/24)'],
    [
      '@network.client.ip:⟦10.0.0.1-10.0.0.9⟧',
      'CIDR(@network.client.ip,10.0.0.1/32,10.0.0.2/31,10.0.0.4/30,10.0.0.8/31)',
    ],
    ['@network.client.ip:⟦200.0.0.0-127⟧', 'CIDR(@network.client.ip,200.0.0.0/25)'],
    ['@network.client.ip:⟦[10.0.0.0 TO 10.0.1.255]⟧', 'CIDR(@network.client.ip,10.0.0.0/23)'],
    ['@network.client.ip:⟦10.x.0.1⟧'],
    ['@network.client.ip:⟦10.0.0.9-10.0.0.1⟧'],
  ],
});

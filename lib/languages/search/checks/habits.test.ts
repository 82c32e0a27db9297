import { testCheck } from '@/test/check-harness';

testCheck('curly-scope', {
  valid: ['@tries:{1 TO 5}', 'host:{{host.name}}'],
  warning: [['⟦{env:prod}⟧ timeout', 'env:prod timeout']],
});

testCheck('pipe-command', {
  valid: ['"a | stats"', 'timeout || count'],
  warning: [
    ['status:error ⟦| stats count by service⟧'],
    ['status:error ⟦GROUP BY service⟧'],
    ['env:prod ⟦|= "oops"⟧'],
  ],
});

testCheck('time-filter', {
  valid: ['@time:>5s', '@date:2026-01-05', '"last 5 minutes"'],
  warning: [
    ['status:error ⟦earliest=-15m⟧'],
    ['⟦@timestamp:[now-1h TO now]⟧ env:prod'],
    ['⟦timestamp:>2026-01-05⟧'],
    ['status:error ⟦last 15 minutes⟧'],
  ],
});

testCheck('foreign-keyword', {
  valid: ['failure in (module)', 'looks like rain'],
  warning: [
    ["⟦status IN ('error', 'warn')⟧", 'status:(error OR warn)'],
    ['⟦env not in (qa,dev)⟧', '-env:(qa OR dev)'],
    ["⟦service LIKE '%pay%'⟧", 'service:*pay*'],
    ['⟦@http.url contains "a b"⟧', '@http.url:*a\\ b*'],
    ['⟦host startswith web⟧', 'host:web*'],
    ['⟦@tries BETWEEN 1 AND 5⟧', '@tries:[1 TO 5]'],
    ['⟦@usr.id IS NULL⟧', '-@usr.id:*'],
    ['⟦@usr.id IS NOT NULL⟧', '@usr.id:*'],
    ['⟦_exists_:@usr.id⟧', '@usr.id:*'],
  ],
});

testCheck('foreign-comparison', {
  valid: ['@http.url:/a?b=c', '"user=alice"', '@duration:>=2s', '@dn:(cn=a OR cn=b)'],
  warning: [
    ['⟦status=error⟧', 'status:error'],
    ["⟦status == 'error'⟧", 'status:error'],
    ['⟦status:=error⟧', 'status:error'],
    ['⟦env != prod⟧', '-env:prod'],
    ['⟦env:!=prod⟧', '-env:prod'],
    ['⟦env<>prod⟧', '-env:prod'],
    ['⟦@duration>2s⟧', '@duration:>2s'],
    ['env:prod ⟦@duration > 2s⟧', 'env:prod @duration:>2s'],
    ['⟦@duration:=>2s⟧', '@duration:>=2s'],
    ['⟦service=~"shop.+"⟧'],
    ['⟦shard=7⟧'],
  ],
});

testCheck('single-quotes', {
  valid: ["don't won't", '@name:"O\'Neill\'s"'],
  warning: [
    ["@subject:⟦'Order shipped'⟧", '@subject:"Order shipped"'],
    ['⟦`disk full`⟧', '"disk full"'],
    ['⟦‘can’t connect’⟧', '"can’t connect"'],
  ],
});

testCheck('regular-expression', {
  valid: ['source:gcp.*', '@http.url_details.path:/api/', '@file:*.tar.*'],
  warning: [
    ['service:⟦/pay.*/⟧', 'service:*pay*'],
    ['@error.message:⟦/timeout/⟧', '@error.message:*timeout*'],
    ['@error.message:⟦/time.*out/⟧', '@error.message:*time*out*'],
    ['@error.message:⟦/timed out$/⟧', '@error.message:*timed\\ out'],
    ['@error.message:⟦~timeout⟧', '@error.message:*timeout*'],
    ['@error.message:⟦/timeout/i⟧'],
    ['service:⟦^pay⟧', 'service:pay*'],
    ['@http.url:⟦/api/.*⟧', '@http.url:/api/*'],
    ['⟦.*timeout.*⟧', '*timeout*'],
    ['host:⟦web-[0-9]+⟧'],
  ],
  hint: [['service:⟦shop.*api⟧']],
});

testCheck('percent-wildcard', {
  valid: ['@cpu:95%', '@cmd:%TEMP%'],
  warning: [
    ['service:⟦%pay%⟧', 'service:*pay*'],
    ['host:⟦web-%⟧', 'host:web-*'],
  ],
});

testCheck('wildcard-in-quotes', {
  valid: ['@db.statement:"SELECT * FROM t"', '@accept:"*/*"'],
  warning: [
    ['⟦"*timeout*"⟧', '*timeout*'],
    ['@http.url:⟦"*/a b*"⟧', '@http.url:*/a\\ b*'],
  ],
  hint: [['@policy.action:⟦"s3:*"⟧']],
});

testCheck('foreign-list', {
  valid: ['@name:"a,b"', 'CIDR(@network.client.ip, fe80::/10,10.0.0.0/8)'],
  warning: [
    ['status:⟦error,warn⟧', 'status:(error OR warn)'],
    ['@http.status_code:⟦(500, 502)⟧', '@http.status_code:(500 OR 502)'],
    ['service:⟦shop|cart⟧', 'service:(shop OR cart)'],
  ],
  error: [['env:⟦[prod, qa]⟧', 'env:(prod OR qa)']],
});

testCheck('foreign-separator', {
  valid: ['service:shop && env:prod', 'hello, world'],
  warning: [
    ['env:prod⟦,⟧service:shop', 'env:prod service:shop'],
    ['status:error⟦;⟧', 'status:error'],
    ['service:shop ⟦|⟧ service:cart', 'service:shop OR service:cart'],
    ['service:shop ⟦&⟧ env:prod', 'service:shop AND env:prod'],
  ],
});

testCheck('misplaced-negation', {
  valid: ['@offset:-5', '@realm:(-* OR "")'],
  warning: [
    ['⟦status:-⟧error', '-status:error'],
    ['⟦@plan:!⟧free', '-@plan:free'],
    ['⟦env:NOT ⟧prod', '-env:prod'],
  ],
  error: [['⟦- ⟧env:prod', '-env:prod']],
  hint: [['⟦@flag:-⟧rf']],
});

testCheck('lowercase-operator', {
  valid: ['"this or that"', '@word:or', 'ORDER android'],
  warning: [
    ['status:error ⟦or⟧ status:warn', 'status:error OR status:warn'],
    ['service:(shop ⟦Or⟧ cart)', 'service:(shop OR cart)'],
    ['env:prod ⟦and⟧ ⟦not⟧ status:info', 'env:prod AND NOT status:info'],
    ['env:prod ⟦and⟧'],
  ],
  hint: [['user ⟦not⟧ found']],
});

testCheck('detached-alternative', {
  valid: ['status:error OR timeout', 'service:shop OR service:cart'],
  warning: [
    ['service:⟦shop OR cart OR pay⟧ env:prod', 'service:(shop OR cart OR pay) env:prod'],
    ['status:⟦error OR warn⟧', 'status:(error OR warn)'],
    ['@http.status_code:⟦500 502⟧', '@http.status_code:(500 OR 502)'],
  ],
});

testCheck('unquoted-value', {
  valid: ['service:shop timeout', '@http.method:GET timeout'],
  warning: [
    ['@error.message:⟦connection refused⟧', '@error.message:"connection refused"'],
    [
      '@network.client.geoip.city.name:⟦New York⟧ timeout',
      '@network.client.geoip.city.name:"New York" timeout',
    ],
    ['@usr.name:⟦Jo Doe⟧', '@usr.name:"Jo Doe"'],
  ],
  hint: [['@subject:⟦Order shipped⟧']],
});

testCheck('unescaped-colon', {
  valid: ['@role:"arn:aws:iam::1:role/a"'],
  warning: [
    ['⟦10.0.0.1:8080⟧', '"10.0.0.1:8080"'],
    ['⟦arn:aws:s3:::logs⟧', '"arn:aws:s3:::logs"'],
  ],
  hint: [['@id:⟦a:b⟧', '@id:a\\:b']],
});

import { testCheck } from '@/test/check-harness';

testCheck('reserved-with-at', {
  valid: ['service:shop', '@service.tier:gold'],
  warning: [
    ['⟦@service⟧:shop ⟦@host⟧:web-1', 'service:shop host:web-1'],
    ['-⟦@env⟧:prod', '-env:prod'],
    ['⟦@status⟧:(error OR warn)', 'status:(error OR warn)'],
    ['⟦@message⟧:timeout', 'message:timeout'],
    ['⟦@Service⟧:shop', 'service:shop'],
  ],
  hint: [['⟦@status⟧:closed'], ['⟦@version⟧:2'], ['source:shop ⟦@source⟧:mobile']],
});

testCheck('missing-at', {
  valid: ['shard:7', 'billing.plan:gold'],
  warning: [
    ['⟦http.status_code⟧:500', '@http.status_code:500'],
    ['⟦duration⟧:>2s', '@duration:>2s'],
    ['CIDR(⟦network.client.ip⟧,10.0.0.0/8)', 'CIDR(@network.client.ip,10.0.0.0/8)'],
  ],
  hint: [['⟦http.retries⟧:2'], ['⟦basket_size⟧:>2']],
});

testCheck('misspelled-name', {
  valid: [
    '@usr.ip:10.1.2.3',
    'cost:7',
    '@order.total:7',
    '@http.referer:a OR @http.referrer_policy:a',
    '@usr.id:7 OR @user.id:7',
  ],
  warning: [
    ['⟦@http.statusCode⟧:500', '@http.status_code:500'],
    ['⟦@http_status_code⟧:500', '@http.status_code:500'],
    ['⟦http.statuscode⟧:500', '@http.status_code:500'],
    ['⟦@user.id⟧:7', '@usr.id:7'],
    ['⟦@duraton⟧:>2s', '@duration:>2s'],
    ['⟦stauts⟧:error', 'status:error'],
    ['⟦Service⟧:shop', 'service:shop'],
    ['⟦kube-namespace⟧:shop', 'kube_namespace:shop'],
    ['⟦level⟧:error', 'status:error'],
    ['⟦@geoip.city.name⟧:Paris', '@network.client.geoip.city.name:Paris'],
  ],
  hint: [
    ['⟦@error_message⟧:oops'],
    ['⟦namespace⟧:shop'],
    ['⟦@client.ip⟧:10.1.2.3'],
    ['⟦@status_code⟧:500'],
  ],
});

testCheck('missing-name', {
  warning: [['env:prod ⟦>500⟧'], ['@tries:>2 AND ⟦<5⟧'], ['⟦[400 TO 499]⟧']],
});

testCheck('missing-value', {
  valid: ['jo@example.com'],
  warning: [['env:prod ⟦@usr.id⟧'], ['⟦@ ⟧usr.id:7', '@usr.id:7']],
});

testCheck('misspelled-value', {
  valid: [
    'env:production',
    'env:perf',
    'source:my-app',
    'source:kubernetes.audit @http.method:create',
    'source:cloudtrail @evt.name:DeleteRule',
    '@evt.outcome:(failure OR Failed)',
  ],
  warning: [
    ['status:⟦warning⟧', 'status:warn'],
    ['status:⟦eror⟧', 'status:error'],
    ['status:⟦failed⟧'],
    ['@http.method:⟦get⟧', '@http.method:GET'],
    ['source:nginx @http.method:⟦post⟧', 'source:nginx @http.method:POST'],
    ['source:⟦ngnix⟧', 'source:nginx'],
    ['env:⟦PROD⟧', 'env:prod'],
    ['source:okta @evt.outcome:⟦failure⟧', 'source:okta @evt.outcome:FAILURE'],
    ['source:cloudtrail @evt.name:⟦consolelogin⟧', 'source:cloudtrail @evt.name:ConsoleLogin'],
    ['@network.client.geoip.country.iso_code:⟦UK⟧', '@network.client.geoip.country.iso_code:GB'],
    ['@network.client.geoip.country.name:⟦FR⟧', '@network.client.geoip.country.name:France'],
  ],
  hint: [
    ['status:⟦ERROR⟧', 'status:error'],
    ['source:⟦postgres⟧', 'source:postgresql'],
    ['source:my-app @evt.outcome:⟦Success⟧'],
  ],
});

testCheck('status-as-code', {
  warning: [['⟦status:>=500⟧', '@http.status_code:>=500'], ['⟦status:(error OR 500⟧)']],
});

testCheck('variable-without-key', {
  valid: ['$env', 'source:$image.value'],
  warning: [['source:shop ⟦$region.value⟧', 'source:shop $region']],
});

import { testCheck } from '@/test/check-harness';

testCheck('encoded-text', {
  valid: ['@http.url:*%20*', '@http.url:"/a?b=&lt;script&gt;"'],
  warning: [
    ['⟦service%3Ashop+%40usr.id%3A7⟧', 'service:shop @usr.id:7'],
    ['⟦service:shop%20env:prod⟧', 'service:shop env:prod'],
    ['⟦service%3A%E0%A4%A⟧'],
    ['@duration:⟦&gt;⟧2s', '@duration:>2s'],
    ['@duration:⟦\\u003e⟧2s', '@duration:>2s'],
    ['⟦&quot;disk full&quot;⟧', '"disk full"'],
  ],
});

testCheck('pasted-json', {
  valid: ['@body:"{\\"a\\":1}"'],
  error: [
    ['⟦{"status":"error","http":{"status_code":500}}⟧', 'status:error @http.status_code:500'],
    ['env:prod ⟦"job":"Cache link","status":"DOWN"⟧', 'env:prod @job:"Cache link" @status:DOWN'],
    ['⟦{"tries":[1,2]}⟧'],
  ],
});

testCheck('quoted-query', {
  valid: ['"error: disk full"', '"user:alice"', '@note:"status:error"'],
  warning: [
    ['⟦`service:shop env:prod`⟧', 'service:shop env:prod'],
    ['env:prod ⟦"status:error"⟧', 'env:prod status:error'],
  ],
});

testCheck('smart-quotes', {
  valid: ['@title:"the “best” offer"'],
  warning: [
    ['@job:⟦“Nightly sync”⟧', '@job:"Nightly sync"'],
    ['⟦„disk full“⟧', '"disk full"'],
    ['⟦“⟧disk'],
  ],
  error: [['⟦"disk full”⟧', '"disk full"']],
});

testCheck('invisible-character', {
  valid: ['service:shop\tenv:prod\n', '@mood:"👩‍💻"'],
  warning: [
    ['service:shop⟦\u00a0⟧env:prod', 'service:shop env:prod'],
    ['status:err⟦\u200b⟧or', 'status:error'],
    ['⟦\ufeff⟧env:prod', 'env:prod'],
  ],
});

testCheck('lookalike-character', {
  valid: ['@title:"Update – secrets"'],
  warning: [
    ['⟦–⟧status:info', '-status:info'],
    ['service:shop⟦‑⟧api', 'service:shop-api'],
    ['@duration:⟦≥⟧2s', '@duration:>=2s'],
    ['env⟦：⟧prod', 'env:prod'],
    ['timeout ⟦—⟧ retry'],
  ],
});

testCheck('extra-backslash', {
  valid: [
    '@path:C\\:\\\\Windows\\\\*',
    '@note:"say \\"hi\\" twice"',
    '@id:a\\:b',
    '@id:(a OR env\\:b)',
  ],
  warning: [
    ['@job:⟦\\"Nightly sync\\"⟧', '@job:"Nightly sync"'],
    ['@id:a⟦\\\\⟧:b', '@id:a\\:b'],
    ['⟦status\\:⟧error', 'status:error'],
    ['env:⟦\\(prod OR qa\\)⟧', 'env:(prod OR qa)'],
  ],
});

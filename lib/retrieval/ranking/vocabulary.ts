// Model-written, from the language of on-call work and of Datadog. Any inflection matches.

/** Each phrase of a line stands for the others. */
export const SYNONYMS = `
mute, silence, downtime, snooze, suppress
alert, monitor, alarm
notify, notification, alert message
redact, scrub, mask, obfuscate, sanitize
exclude, exclusion, filter out, drop, discard, ignore
delete, remove, purge
edit, modify, change, update
host, server, machine
dashboard, timeboard, screenboard
graph, chart, plot, visualize
attribute, field, facet, property
tag, label
trace, span, apm
send, forward, submit, ship
collect, gather, ingest
parse, extract, grok
severity, level, status
limit, maximum, max, quota, cap
minimum, min
average, avg, mean
duration, latency, response time
error, exception, failure
troubleshoot, debug, investigate, diagnose
configure, set up, setup, config
login, log in, sign in, authentication
sso, single sign on, saml
permission, role, rbac, privilege, grant
secret, password, credential
kubernetes, k8s
postgres, postgresql
mongo, mongodb
database, db
javascript, js
nodejs, node js, node
golang, go
dotnet, csharp
aws, amazon
gcp, google cloud
rum, real user monitoring
slo, service level objective, error budget
regex, regexp, regular expression
env, environment
environment variable, env var
app, application
memory, ram
oom, out of memory
certificate, cert, ssl, tls
timezone, time zone
multiline, multi line
timestamp, date
search, query
recover, resolve
export, download
correlate, connect, link
archive, cold storage, long term storage
count, counter
deploy, release, rollout
organization, org, account
stack trace, stacktrace, traceback, backtrace
`;

/** What people say, and then what the documentation says. The reverse would only add noise. */
export const PLAIN_WORDS = `
maintenance, quiet, pause, shut up, stop alert, stop paging, don't page, don't alert: downtime, mute
weekend, night, nightly, overnight, every week, every day, weekly: recurring, schedule
page me, paged, paging, wake, ping me, tell me, warn me, let me know, get told, fire: alert, notify, monitor, trigger
remind, reminder, repeat, unacknowledged, keep alert: renotify, escalation
noisy, noise, spam, flip, flaky, false alarm, false positive, back and forth: flapping, noise, threshold
stop reporting, stop sending, goes silent, goes quiet, heartbeat, dead: no data, missing
unusual, abnormal, weird, unexpected, seasonal, strange: anomaly
odd one, stand out, misbehaving, peers: outlier
predict, run out, fill up, ahead of time, in advance, future, projection: forecast
combine, both, two conditions, two monitors: composite
per host, each host, per service: multi alert, group
who changed, who edited, who deleted, who modified, who did: audit, modification, history
text message, phone call: sms
bulk, in one go, mass: multiple, bulk, manage
hide, censor, strip, anonymize, pii, credit card, personal data, leak, gdpr: scrub, sensitive, mask, obfuscate
plaintext, plain text, clear text, vault: secrets, encrypted
get rid, throw away, clean up: delete, remove, exclude
cost, bill, expensive, cheaper, money, spend, pay, charge, budget: billing, usage, volume, quota
upper bound, at most, how big, how large, too big, too large, cut off: limit, maximum, size, truncated
how long, keep, kept, expire, stored for: retention
restore, bring back, reload, get back: rehydrate, archive
real time, realtime, tail, as they come, as they arrive: live tail
bookmark, favorite, reuse, save search, save query: saved views
spreadsheet, excel: csv, export
rename, unify, normalize, standardize, consistent, alias: remap, standard, naming convention
country, city, geolocation, location, geographic: geoip, geo
subnet, ip range, network range: cidr
starts with, begins with, ends with, prefix, suffix, partial, substring, contains: wildcard
colon, slash, quote, bracket, parenthesis: escape, special characters
between, greater than, less than, more than: range, numerical
negate, except, leave out: exclude, exclusion
any field, all fields, anywhere: full text
one entry, single entry, several lines, multiple lines, separate lines: multi line, aggregation
not showing, not arriving, not appearing, not working, can't see, don't see, doesn't work: troubleshooting, missing
lose, lost, outage, no connection, disconnected: offline, network, loss
backfill, past, old data, late: historical, timestamp, delay
compute, calculate, math, divide, multiply, subtract, ratio: arithmetic, formula
p50, p75, p90, p95, p99, median, quantile: percentile, distribution
running total, accumulate: cumulative, cumsum
moving average, rolling average, spiky, jagged: smoothing, rolling, ewma
per second, per minute, speed: rate, derivative
bucket, per day, per hour, granularity, resolution: rollup, interval
last week, last month, yesterday, week over week, previous: timeshift, before
gap, hole, blank, empty: fill, interpolation, null, missing
highest, biggest, busiest, worst, lowest, leaderboard: top, rank
unique, distinct: cardinality, unique, distinct
dropdown, drop down, selector, picker: template variable
single number, single value: query value
red, green, colour, color: conditional format, color
public, outside, embed, tv: share, public
postmortem, post mortem, runbook, write up: notebook
dependency, topology, upstream, downstream: dependency, service map
annotate, mark, vertical line: overlay, marker, event
copy, duplicate: clone
own, homegrown, bespoke: custom
attach, enrich: add, tag, metadata
statsd: dogstatsd
uptime, reachable, availability, is up, is down: synthetics, check, availability
internal, firewall, intranet, vpn, on prem: private, internal, proxy
slow, lag: latency, duration, performance
phone, iphone, tablet: mobile, ios, android
screen: view
frontend, front end, website, web page: browser
freeze, jank, stutter, hang: frozen frames, slow render, vitals
opt in, opt out, privacy: consent
unreadable, minified: symbolicate, deobfuscate, mapping
siem, threat, attack, suspicious: security, signal, detection rule
clock, drift, skew: ntp, offset
sql: ddsql
iac, as code: terraform
launch, spin up, boot: start, run, create
turn on, switch on, activate: enable
turn off, switch off, deactivate: disable
teammate, colleague, coworker: user, member, team
vs, versus, compare: difference
built in, out of the box, stock: default, integration
`;

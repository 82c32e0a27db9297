import type { LogSource } from '../../types';
import { source } from './builders';

export const webServers: LogSource[] = [
  source('nginx', 'NGINX', 'Access and error logs of the NGINX web server.'),
  source(
    'nginx-ingress-controller',
    'NGINX Ingress Controller',
    'Access and controller logs of the NGINX ingress for Kubernetes.',
    { synonyms: 'nginx ingress, ingress nginx', page: 'nginx_ingress_controller' },
  ),
  source('apache', 'Apache', 'Access and error logs of the Apache HTTP Server.', {
    synonyms: 'httpd, apache2, apache httpd',
  }),
  source('iis', 'IIS', "Access logs of Microsoft's web server.", {
    synonyms: 'microsoft iis, internet information services',
  }),
  source('istio', 'Istio', 'Logs of the Istio service mesh.'),
  source('linkerd', 'Linkerd', 'Logs of the Linkerd service mesh.'),
  source('traefik', 'Traefik', 'Access and server logs of the Traefik proxy.'),
  source('kong', 'Kong', 'Access and error logs of the Kong gateway.', {
    synonyms: 'kong gateway',
  }),
  source('varnish', 'Varnish', 'Requests served by the Varnish cache.'),
  source('squid', 'Squid', 'Access and cache logs of the Squid proxy.'),
  source('lighttpd', 'Lighttpd', 'Access and error logs of the Lighttpd web server.'),
  source('tomcat', 'Tomcat', 'Server and access logs of Apache Tomcat.', {
    synonyms: 'apache tomcat, catalina',
  }),
  source('jboss_wildfly', 'WildFly', 'Server logs of WildFly and JBoss.', { synonyms: 'jboss' }),
  source('weblogic', 'WebLogic', 'Server and access logs of Oracle WebLogic.'),
  source('gunicorn', 'Gunicorn', 'Access and error logs of the Gunicorn Python server.'),
  source(
    'cloudflare',
    'Cloudflare',
    'Requests, firewall events and audit records from Cloudflare.',
    { synonyms: 'cloud flare' },
  ),
  source('fastly', 'Fastly', 'Requests served by the Fastly CDN.'),
  source('coredns', 'CoreDNS', 'DNS queries answered by CoreDNS.', { synonyms: 'core dns' }),
  source('postfix', 'Postfix', 'Delivery logs of the Postfix mail server.'),
];

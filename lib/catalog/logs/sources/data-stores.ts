import type { LogSource } from '../../types';
import { source } from './builders';

export const dataStores: LogSource[] = [
  source('mysql', 'MySQL', 'Error, general and slow query logs of MySQL.', { synonyms: 'my sql' }),
  source('mariadb', 'MariaDB', 'Logs of MariaDB databases on Amazon RDS.', {
    synonyms: 'maria db',
    page: 'amazon_rds',
  }),
  source('sqlserver', 'SQL Server', 'Error logs of Microsoft SQL Server.', {
    synonyms: 'mssql, ms sql, microsoft sql server',
  }),
  source('redis', 'Redis', 'Server logs of Redis.', { page: 'redisdb' }),
  source('memcached', 'Memcached', 'Server logs of Memcached.', {
    synonyms: 'memcache',
    page: 'mcache',
  }),
  source('cassandra', 'Cassandra', 'System logs of Apache Cassandra.', {
    synonyms: 'apache cassandra',
  }),
  source('scylla', 'ScyllaDB', 'Server logs of ScyllaDB.'),
  source('clickhouse', 'ClickHouse', 'Server logs of ClickHouse.'),
  source('cockroachdb', 'CockroachDB', 'Node logs of CockroachDB.', {
    synonyms: 'cockroach, crdb',
  }),
  source('couchdb', 'CouchDB', 'Server and request logs of CouchDB.', { page: 'couch' }),
  source('pgbouncer', 'PgBouncer', 'Logs of the PostgreSQL connection pooler.', {
    synonyms: 'pg bouncer',
  }),
  source('proxysql', 'ProxySQL', 'Logs of the MySQL proxy.'),
  source('snowflake', 'Snowflake', 'Login and query history of Snowflake.', {
    page: 'snowflake_web',
  }),
  source('solr', 'Solr', 'Server logs of Apache Solr.', { synonyms: 'apache solr' }),
  source('etcd', 'etcd', 'Server logs of the etcd key-value store.'),
  source('zookeeper', 'ZooKeeper', 'Server logs of Apache ZooKeeper.', {
    synonyms: 'apache zookeeper, zk',
    page: 'zk',
  }),
  source('kafka', 'Kafka', 'Broker logs of Apache Kafka.', {
    synonyms: 'apache kafka, kafka broker',
  }),
  source('rabbitmq', 'RabbitMQ', 'Broker logs of RabbitMQ.', { synonyms: 'rabbit, rabbit mq' }),
  source('activemq', 'ActiveMQ', 'Broker logs of Apache ActiveMQ.', { synonyms: 'active mq' }),
  source('pulsar', 'Pulsar', 'Broker logs of Apache Pulsar.', {
    synonyms: 'apache pulsar',
    commonWord: true,
  }),
  source('spark', 'Spark', 'Driver and executor logs of Apache Spark.', {
    synonyms: 'apache spark',
    commonWord: true,
  }),
  source('flink', 'Flink', 'Job and task manager logs of Apache Flink.', {
    synonyms: 'apache flink',
  }),
  source('airflow', 'Airflow', 'Scheduler and task logs of Apache Airflow.', {
    synonyms: 'apache airflow',
  }),
];

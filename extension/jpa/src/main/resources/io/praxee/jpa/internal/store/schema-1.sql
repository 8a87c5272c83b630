-- The tables of Praxee's shared store, for PostgreSQL and H2. Running this twice does no harm.
CREATE TABLE IF NOT EXISTS praxee_store (
  space VARCHAR(64) NOT NULL,
  digest VARCHAR(64) NOT NULL, -- SHA-256 of the namespace and the key
  content VARCHAR NOT NULL,
  expires BIGINT NOT NULL, -- milliseconds since 1970, by the clock of the database
  PRIMARY KEY (space, digest)
);
CREATE INDEX IF NOT EXISTS praxee_store_expires ON praxee_store (expires);
CREATE TABLE IF NOT EXISTS praxee_store_schema (version INTEGER PRIMARY KEY);
INSERT INTO praxee_store_schema SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM praxee_store_schema);

-- One script serves SQLite and PostgreSQL. Our own times are milliseconds since 1970.
CREATE TABLE students (student TEXT PRIMARY KEY, name TEXT NOT NULL, platform_id TEXT);
-- A token without a student is the instructor's.
CREATE TABLE tokens (hash TEXT PRIMARY KEY, student TEXT);
CREATE TABLE assignments (
  id TEXT PRIMARY KEY, archive ${bytes}, revision INTEGER NOT NULL, deadline BIGINT,
  penalty_per_day DOUBLE PRECISION NOT NULL, penalty_cap DOUBLE PRECISION NOT NULL, best BOOLEAN NOT NULL);
CREATE TABLE extensions (assignment TEXT NOT NULL, student TEXT NOT NULL, deadline BIGINT NOT NULL, PRIMARY KEY (assignment, student));
CREATE TABLE overrides (
  assignment TEXT NOT NULL, student TEXT NOT NULL, score DOUBLE PRECISION NOT NULL, remark TEXT NOT NULL,
  PRIMARY KEY (assignment, student));
CREATE TABLE submissions (
  id TEXT PRIMARY KEY, assignment TEXT NOT NULL, student TEXT NOT NULL, received BIGINT NOT NULL, quick BOOLEAN NOT NULL,
  idempotency_key TEXT, status TEXT NOT NULL, round INTEGER NOT NULL, tries INTEGER NOT NULL,
  verdict TEXT, score DOUBLE PRECISION, file_name TEXT NOT NULL, report TEXT, content ${bytes} NOT NULL,
  UNIQUE (assignment, student, idempotency_key));
CREATE INDEX submissions_by_student ON submissions (student, received);
CREATE INDEX submissions_by_status ON submissions (status);
CREATE TABLE runners (name TEXT PRIMARY KEY, cores INTEGER NOT NULL, isolation TEXT NOT NULL, seen BIGINT NOT NULL);

-- The queue, with the columns that db-scheduler expects.
CREATE TABLE scheduled_tasks (
  task_name TEXT NOT NULL, task_instance TEXT NOT NULL, task_data ${bytes}, execution_time ${time} NOT NULL,
  picked BOOLEAN NOT NULL, picked_by TEXT, last_success ${time}, last_failure ${time}, consecutive_failures INTEGER,
  last_heartbeat ${time}, version BIGINT NOT NULL, priority SMALLINT, PRIMARY KEY (task_name, task_instance));
CREATE INDEX scheduled_tasks_by_priority ON scheduled_tasks (priority DESC, execution_time ASC);

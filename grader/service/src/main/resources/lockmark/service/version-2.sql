-- The tables of version 2, filled from those of version 1. Version2.java runs this, and then reads the reports.
-- One script serves SQLite and PostgreSQL. Times are milliseconds since 1970. There are no sequences, so that a backup
-- is nothing but rows, and a table is created after those that it refers to, since a backup copies them in this order.
DROP INDEX submissions_by_student;
DROP INDEX submissions_by_status;
ALTER TABLE tokens RENAME TO old_tokens;
ALTER TABLE assignments RENAME TO old_assignments;
ALTER TABLE extensions RENAME TO old_extensions;
ALTER TABLE overrides RENAME TO old_overrides;
ALTER TABLE submissions RENAME TO old_submissions;

-- Every transaction that changes a course begins by counting itself in 'changes', which locks the row.
CREATE TABLE courses (
  id TEXT NOT NULL PRIMARY KEY,
  ordinal INTEGER NOT NULL UNIQUE,
  title TEXT,
  time_zone TEXT,
  stored_bytes BIGINT NOT NULL DEFAULT 0,
  changes BIGINT NOT NULL DEFAULT 0);

-- A person in one course. Neither 'id' nor 'handle', the key that routes and gradebooks show, ever changes.
-- 'legacy_id' is an id, a login or an address: version 1 did not store which.
CREATE TABLE people (
  id TEXT NOT NULL PRIMARY KEY,
  course TEXT NOT NULL REFERENCES courses (id),
  role TEXT NOT NULL,
  handle TEXT NOT NULL,
  name TEXT NOT NULL,
  platform_id TEXT,
  sis_id TEXT,
  login TEXT,
  email TEXT,
  legacy_id TEXT,
  dropped BOOLEAN NOT NULL DEFAULT FALSE,
  merged_into TEXT REFERENCES people (id) DEFERRABLE INITIALLY DEFERRED,
  UNIQUE (course, id),
  UNIQUE (course, role, handle));

-- A token that its owner made has a label. 'link' marks one that was issued as a sign-in link.
CREATE TABLE tokens (
  hash TEXT NOT NULL PRIMARY KEY,
  person TEXT NOT NULL REFERENCES people (id),
  label TEXT,
  made_at BIGINT,
  link BOOLEAN NOT NULL DEFAULT FALSE);
CREATE INDEX tokens_by_person ON tokens (person);

-- A session that began with a token ends when that token is revoked.
CREATE TABLE sessions (
  hash TEXT NOT NULL PRIMARY KEY,
  person TEXT NOT NULL REFERENCES people (id),
  token TEXT REFERENCES tokens (hash) ON DELETE CASCADE,
  begun BIGINT NOT NULL,
  used BIGINT NOT NULL);
CREATE INDEX sessions_by_token ON sessions (token);

CREATE TABLE assignments (
  course TEXT NOT NULL REFERENCES courses (id),
  id TEXT NOT NULL,
  published BOOLEAN NOT NULL,
  revision INTEGER NOT NULL DEFAULT 0,
  deadline BIGINT,
  penalty_per_day DOUBLE PRECISION NOT NULL DEFAULT 0,
  penalty_cap DOUBLE PRECISION NOT NULL DEFAULT 100,
  best BOOLEAN NOT NULL DEFAULT FALSE,
  quick BOOLEAN NOT NULL DEFAULT FALSE,
  draft BOOLEAN NOT NULL DEFAULT FALSE,
  opens BIGINT,
  closes BIGINT,
  max_attempts INTEGER,
  released BOOLEAN NOT NULL DEFAULT FALSE,
  PRIMARY KEY (course, id));

CREATE TABLE assignment_archives (
  course TEXT NOT NULL,
  assignment TEXT NOT NULL,
  revision INTEGER NOT NULL,
  content ${bytes} NOT NULL,
  PRIMARY KEY (course, assignment, revision),
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id));

CREATE TABLE extensions (
  course TEXT NOT NULL,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  deadline BIGINT NOT NULL,
  PRIMARY KEY (course, assignment, student),
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id),
  FOREIGN KEY (course, student) REFERENCES people (course, id));

CREATE TABLE overrides (
  course TEXT NOT NULL,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  score DOUBLE PRECISION NOT NULL,
  remark TEXT NOT NULL,
  PRIMARY KEY (course, assignment, student),
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id),
  FOREIGN KEY (course, student) REFERENCES people (course, id));

-- The file and the report lie in tables of their own, so that listing and updating submissions never touches them.
-- The columns from 'verdict' on sum the report up. Attempt.java says what each means.
CREATE TABLE submissions (
  id TEXT NOT NULL PRIMARY KEY,
  course TEXT NOT NULL,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  uploaded_by TEXT REFERENCES people (id),
  received BIGINT NOT NULL,
  ordinal BIGINT NOT NULL,
  quick BOOLEAN NOT NULL,
  idempotency_key TEXT,
  uploads INTEGER NOT NULL DEFAULT 1,
  size_bytes BIGINT NOT NULL,
  status TEXT NOT NULL DEFAULT 'queued' CHECK (status IN ('queued', 'running', 'done')),
  round INTEGER NOT NULL DEFAULT 0,
  tries INTEGER NOT NULL DEFAULT 0,
  provisional BOOLEAN NOT NULL DEFAULT FALSE,
  legacy BOOLEAN NOT NULL DEFAULT FALSE,
  verdict TEXT,
  score DOUBLE PRECISION,
  max_score DOUBLE PRECISION,
  invalid BOOLEAN NOT NULL DEFAULT FALSE,
  visible_verdict TEXT,
  visible_score DOUBLE PRECISION,
  visible_max_score DOUBLE PRECISION,
  untried TEXT,
  marks DOUBLE PRECISION NOT NULL DEFAULT 0,
  UNIQUE (course, assignment, student, idempotency_key),
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id),
  FOREIGN KEY (course, student) REFERENCES people (course, id));
CREATE INDEX submissions_by_student ON submissions (student, received);
CREATE INDEX submissions_by_status ON submissions (status, course);

CREATE TABLE submission_files (
  submission TEXT NOT NULL PRIMARY KEY REFERENCES submissions (id),
  file_name TEXT NOT NULL,
  content ${bytes} NOT NULL);

-- 'mistake' is the first error in brief, for the class's page.
CREATE TABLE reports (submission TEXT NOT NULL PRIMARY KEY REFERENCES submissions (id), mistake TEXT, report TEXT NOT NULL);

-- The points of a submission's comments add up to its 'marks'.
CREATE TABLE comments (
  id TEXT NOT NULL PRIMARY KEY,
  submission TEXT NOT NULL REFERENCES submissions (id),
  author TEXT NOT NULL REFERENCES people (id),
  made_at BIGINT NOT NULL,
  file_name TEXT,
  line INTEGER,
  remark TEXT NOT NULL,
  points DOUBLE PRECISION NOT NULL);
CREATE INDEX comments_by_submission ON comments (submission);

CREATE TABLE regrade_requests (
  id TEXT NOT NULL PRIMARY KEY,
  course TEXT NOT NULL,
  assignment TEXT NOT NULL,
  student TEXT NOT NULL,
  asked_at BIGINT NOT NULL,
  reason TEXT NOT NULL,
  answer TEXT,
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id),
  FOREIGN KEY (course, student) REFERENCES people (course, id));
CREATE INDEX regrade_requests_by_student ON regrade_requests (student);

-- The LMSs that may sign people in, and the one key with which Lockmark signs what it sends them.
CREATE TABLE lti_platforms (
  id TEXT NOT NULL PRIMARY KEY,
  issuer TEXT NOT NULL,
  client_id TEXT NOT NULL,
  deployments TEXT NOT NULL,
  auth_url TEXT NOT NULL,
  token_url TEXT NOT NULL,
  keys_url TEXT NOT NULL,
  UNIQUE (issuer, client_id));
CREATE TABLE lti_key (id INTEGER NOT NULL PRIMARY KEY, jwk TEXT NOT NULL);

-- The course in an LMS that one of ours is connected to. Disconnecting deletes the rows of the next three tables too.
CREATE TABLE lti_contexts (
  course TEXT NOT NULL PRIMARY KEY REFERENCES courses (id),
  platform TEXT NOT NULL REFERENCES lti_platforms (id) ON DELETE CASCADE,
  context TEXT NOT NULL,
  title TEXT NOT NULL,
  members_url TEXT,
  line_items_url TEXT,
  UNIQUE (platform, context));
CREATE TABLE lti_users (
  course TEXT NOT NULL REFERENCES lti_contexts (course) ON DELETE CASCADE,
  subject TEXT NOT NULL,
  staff BOOLEAN NOT NULL,
  person TEXT NOT NULL REFERENCES people (id),
  PRIMARY KEY (course, subject, staff));
CREATE TABLE lti_columns (
  course TEXT NOT NULL REFERENCES lti_contexts (course) ON DELETE CASCADE,
  assignment TEXT NOT NULL,
  line_item TEXT NOT NULL,
  PRIMARY KEY (course, assignment));

-- The latest try at sending each grade. It has arrived if there is no 'problem'.
CREATE TABLE lti_scores (
  course TEXT NOT NULL REFERENCES lti_contexts (course) ON DELETE CASCADE,
  assignment TEXT NOT NULL,
  subject TEXT NOT NULL,
  content TEXT NOT NULL,
  tried_at BIGINT NOT NULL,
  failures INTEGER NOT NULL,
  problem TEXT,
  PRIMARY KEY (course, assignment, subject));

-- Secrets that carry a sign-in from one request to the next. Each works once.
CREATE TABLE tickets (hash TEXT NOT NULL PRIMARY KEY, purpose TEXT NOT NULL, content TEXT NOT NULL, expires BIGINT NOT NULL);

-- Triggers refuse to change or delete a row. An entry without an actor is the grader's. The values are JSON.
CREATE TABLE history (
  course TEXT NOT NULL REFERENCES courses (id),
  ordinal BIGINT NOT NULL,
  made_at BIGINT NOT NULL,
  actor TEXT REFERENCES people (id),
  kind TEXT NOT NULL,
  assignment TEXT,
  student TEXT REFERENCES people (id),
  old_value TEXT,
  new_value TEXT,
  PRIMARY KEY (course, ordinal),
  FOREIGN KEY (course, assignment) REFERENCES assignments (course, id));
CREATE INDEX history_by_student ON history (student, ordinal);

-- Always empty. A row is written and deleted to see whether a full disk has room again.
CREATE TABLE write_probe (content ${bytes} NOT NULL);

INSERT INTO courses (id, ordinal, stored_bytes) SELECT 'main', 1, COALESCE(SUM(LENGTH(content)), 0) FROM old_submissions;

INSERT INTO people (id, course, role, handle, name) VALUES ('instructor', 'main', 'INSTRUCTOR', 'instructor', 'instructor');
INSERT INTO people (id, course, role, handle, name, legacy_id)
  SELECT 'student:' || student, 'main', 'STUDENT', student, name, platform_id FROM students;
-- Version 1 had no foreign keys, so a row may name a student or an assignment that has no row itself.
INSERT INTO people (id, course, role, handle, name)
  SELECT 'student:' || student, 'main', 'STUDENT', student, student FROM (
    SELECT student FROM old_tokens WHERE student IS NOT NULL
    UNION SELECT student FROM old_extensions
    UNION SELECT student FROM old_overrides
    UNION SELECT student FROM old_submissions
    EXCEPT SELECT student FROM students) AS unlisted;
INSERT INTO tokens (hash, person) SELECT hash, COALESCE('student:' || student, 'instructor') FROM old_tokens;

INSERT INTO assignments (course, id, published, revision, deadline, penalty_per_day, penalty_cap, best)
  SELECT 'main', id, TRUE, revision, deadline, penalty_per_day, penalty_cap, best FROM old_assignments;
INSERT INTO assignments (course, id, published)
  SELECT 'main', assignment, FALSE FROM (
    SELECT assignment FROM old_extensions
    UNION SELECT assignment FROM old_overrides
    UNION SELECT assignment FROM old_submissions
    EXCEPT SELECT id FROM old_assignments) AS unpublished;
INSERT INTO assignment_archives SELECT 'main', id, revision, archive FROM old_assignments WHERE archive IS NOT NULL;
INSERT INTO extensions SELECT 'main', assignment, 'student:' || student, deadline FROM old_extensions;
INSERT INTO overrides SELECT 'main', assignment, 'student:' || student, score, remark FROM old_overrides;

INSERT INTO submissions (
    id, course, assignment, student, received, ordinal, quick, idempotency_key, size_bytes, status, round, tries, legacy, verdict, score)
  SELECT id, 'main', assignment, 'student:' || student, received, 0, quick, idempotency_key, LENGTH(content), status, round, tries,
    status = 'done', verdict, score FROM old_submissions;
INSERT INTO submission_files SELECT id, file_name, content FROM old_submissions;
INSERT INTO reports (submission, report) SELECT id, report FROM old_submissions WHERE report IS NOT NULL;

DROP TABLE old_submissions;
DROP TABLE old_overrides;
DROP TABLE old_extensions;
DROP TABLE old_assignments;
DROP TABLE old_tokens;
DROP TABLE students;

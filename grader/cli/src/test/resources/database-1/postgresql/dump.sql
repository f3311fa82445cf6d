--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: assignments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.assignments (
    id text NOT NULL,
    archive bytea,
    revision integer NOT NULL,
    deadline bigint,
    penalty_per_day double precision NOT NULL,
    penalty_cap double precision NOT NULL,
    best boolean NOT NULL
);


--
-- Name: extensions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.extensions (
    assignment text NOT NULL,
    student text NOT NULL,
    deadline bigint NOT NULL
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: overrides; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.overrides (
    assignment text NOT NULL,
    student text NOT NULL,
    score double precision NOT NULL,
    remark text NOT NULL
);


--
-- Name: runners; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.runners (
    name text NOT NULL,
    cores integer NOT NULL,
    isolation text NOT NULL,
    seen bigint NOT NULL
);


--
-- Name: scheduled_tasks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.scheduled_tasks (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint NOT NULL,
    priority smallint
);


--
-- Name: students; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.students (
    student text NOT NULL,
    name text NOT NULL,
    platform_id text
);


--
-- Name: submissions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.submissions (
    id text NOT NULL,
    assignment text NOT NULL,
    student text NOT NULL,
    received bigint NOT NULL,
    quick boolean NOT NULL,
    idempotency_key text,
    status text NOT NULL,
    round integer NOT NULL,
    tries integer NOT NULL,
    verdict text,
    score double precision,
    file_name text NOT NULL,
    report text,
    content bytea NOT NULL
);


--
-- Name: tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tokens (
    hash text NOT NULL,
    student text
);


--
-- Data for Name: assignments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.assignments VALUES ('locked-counter', NULL, 0, NULL, 0, 100, false);
INSERT INTO public.assignments VALUES ('hw1', '\x504b0304140000000000d211945de4232e4916000000160000001200000068772f61737369676e6d656e742e79616d6c657874656e64733a207065746572736f6e2d6c6f636b504b0304140000000000d211945d658f5bd051000000510000001500000068772f68696464656e2f68696464656e2e79616d6c6578747261733a207b7365637265743a207b706f696e74733a20372c207363656e6172696f733a205b7b746872656164733a205b6c6f636b20756e6c6f636b2c206c6f636b20756e6c6f636b5d7d5d7d7d504b01021403140000000000d211945de4232e49160000001600000012000000000000000000000080010000000068772f61737369676e6d656e742e79616d6c504b01021403140000000000d211945d658f5bd0510000005100000015000000000000000000000080014600000068772f68696464656e2f68696464656e2e79616d6c504b0506000000000200020083000000ca0000000000', 1, NULL, 0, 100, true);
INSERT INTO public.assignments VALUES ('hw3', '\x504b0304140000000000d211945da8c8ba522b0000002b0000000f00000061737369676e6d656e742e79616d6c657874656e64733a207065746572736f6e2d6c6f636b0a706f696e74733a207b6578706c6f72653a38307d504b01021403140000000000d211945da8c8ba522b0000002b0000000f000000000000000000000080010000000061737369676e6d656e742e79616d6c504b050600000000010001003d000000580000000000', 1, NULL, 0, 100, false);
INSERT INTO public.assignments VALUES ('peterson-lock', NULL, 0, 1797732879168, 10, 30, false);
INSERT INTO public.assignments VALUES ('hw2', '\x504b0304140000000000d611945d48e917f72c0000002c0000000f00000061737369676e6d656e742e79616d6c657874656e64733a207065746572736f6e2d6c6f636b0a706f696e74733a207b6578706c6f72653a2032307d504b01021403140000000000d611945d48e917f72c0000002c0000000f000000000000000000000080010000000061737369676e6d656e742e79616d6c504b050600000000010001003d000000590000000000', 2, NULL, 0, 100, false);


--
-- Data for Name: extensions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.extensions VALUES ('peterson-lock', 'di', 1797905683705);


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'course', 'SQL', 'V1__course.sql', -934439093, 'grader', '2026-12-20 02:14:35.814958', 32, true);


--
-- Data for Name: overrides; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.overrides VALUES ('peterson-lock', 'ann', 62.5, 'oral exam, "très bien"');
INSERT INTO public.overrides VALUES ('tas-lock', 'bo', 5, '');


--
-- Data for Name: runners; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.runners VALUES ('runner-c4d0c23a', 2, 'bubblewrap', 1797732884342);


--
-- Data for Name: scheduled_tasks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.scheduled_tasks VALUES ('grade', 'ce2478cb-b606-4b0c-93a8-cf502385de68:0', NULL, '2026-12-20 02:14:48.436401+00', false, NULL, NULL, NULL, NULL, NULL, 1, 9999);


--
-- Data for Name: students; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.students VALUES ('ada', 'Ada Lovelace', '1001');
INSERT INTO public.students VALUES ('bo', 'Bo Çelik', '1002');
INSERT INTO public.students VALUES ('cy', 'Cy Young', '1003');
INSERT INTO public.students VALUES ('di', 'Di Ng', '1004');
INSERT INTO public.students VALUES ('ed', 'Ed Poe', '1005');
INSERT INTO public.students VALUES ('ann', 'Ann One', 'ann@a.example');
INSERT INTO public.students VALUES ('ann-000179e1', 'Ann Two', 'ann@b.example');
INSERT INTO public.students VALUES ('fwu', 'Fay Wu', 'fwu');
INSERT INTO public.students VALUES ('Ed', 'Ed Poe', '1005');
INSERT INTO public.students VALUES ('walk-in', 'walk-in', NULL);


--
-- Data for Name: submissions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.submissions VALUES ('83086e35-bcee-4b0c-bb2a-51cc69c8b350', 'peterson-lock', 'ada', 1797732877015, true, 'first-try', 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 1,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 314,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 14,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 142,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 285,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('6e23d687-ee79-4d22-a912-e7c699e56a7a', 'peterson-lock', 'bo', 1797732878222, true, NULL, 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 69,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 15,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 47,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 120,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('b9872e86-8e72-4c30-a173-5bf398078845', 'peterson-lock', 'ed', 1797732878708, true, NULL, 'done', 0, 1, 'fail', 15, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "fail",
  "score": 15.0,
  "maxScore": 100.0,
  "cappedBy": "mutual-exclusion",
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 27,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 4,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 24,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "failed",
      "millis": 44,
      "points": 0.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "failed",
            "scenarios": 1,
            "exhausted": 0,
            "executions": 11,
            "states": 36,
            "threads": 2,
            "calls": 4
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "skipped",
            "scenarios": 0,
            "exhausted": 0,
            "executions": 0,
            "states": 0,
            "threads": 0,
            "calls": 0
          }
        ],
        "cacheLines": [ ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [
    {
      "kind": "mutual-exclusion",
      "severity": "error",
      "stage": "explore",
      "message": "threads 0 and 1 were in the critical section together",
      "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
      "file": "Peterson.java",
      "line": 17,
      "trace": [
        {
          "thread": 1,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 1",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 0",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[0].set(true)",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[1].get() -> false",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "enters",
          "repeats": false,
          "edge": "return"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[1].set(true)",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[0].get() -> true",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "victim -> 0",
          "repeats": false
        },
        {
          "thread": 1,
          "event": "enters, with thread 0 still inside",
          "repeats": false,
          "edge": "return"
        }
      ],
      "schedule": {
        "check": "safety",
        "scenario": {
          "arguments": [ ],
          "population": 2,
          "setup": [ ],
          "threads": [
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ],
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ]
          ],
          "after": [ ],
          "repeats": false,
          "budget": 30000,
          "sampled": false,
          "brink": 0,
          "seed": 0
        },
        "moves": "1 0 0 0 1 1 1",
        "cycle": ""
      }
    }
  ]
}
', '\x2f2f206578706563743a206d757475616c2d6578636c7573696f6e0a2f2f204120746872656164206e616d657320697473656c66207468652076696374696d206265666f7265206974207261697365732069747320666c61672e0a2f2f205363686564756c653a2030207772697465732076696374696d3b2031207772697465732076696374696d2c207261697365732069747320666c61672c2066696e64732074686520666c6167206f66203020646f776e20616e6420656e746572733b0a2f2f2030207261697365732069747320666c61672c2066696e647320746861742031206973207468652076696374696d20616e6420656e7465727320746f6f2e0a0a696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a2020202076696374696d203d206d653b0a20202020666c61675b6d655d2e7365742874727565293b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('a5458f21-1421-455d-8bef-24fb0454e9b7', 'hw1', 'ada', 1797732884202, true, NULL, 'done', 0, 1, 'fail', 15, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "hw1",
  "verdict": "fail",
  "score": 15.0,
  "maxScore": 107.0,
  "cappedBy": "mutual-exclusion",
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 24,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 3,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 29,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "failed",
      "millis": 18,
      "points": 0.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "failed",
            "scenarios": 1,
            "exhausted": 0,
            "executions": 11,
            "states": 36,
            "threads": 2,
            "calls": 4
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "skipped",
            "scenarios": 0,
            "exhausted": 0,
            "executions": 0,
            "states": 0,
            "threads": 0,
            "calls": 0
          }
        ],
        "cacheLines": [ ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [
    {
      "name": "secret",
      "hidden": true,
      "status": "failed",
      "points": 0.0,
      "maxPoints": 7.0,
      "findings": [
        {
          "kind": "mutual-exclusion",
          "severity": "error",
          "stage": "explore",
          "message": "threads 0 and 1 were in the critical section together",
          "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
          "file": "Peterson.java",
          "line": 17,
          "trace": [
            {
              "thread": 1,
              "event": "calls lock()",
              "repeats": false,
              "edge": "call"
            },
            {
              "thread": 1,
              "file": "Peterson.java",
              "line": 15,
              "event": "victim = 1",
              "repeats": false
            },
            {
              "thread": 0,
              "event": "calls lock()",
              "repeats": false,
              "edge": "call"
            },
            {
              "thread": 0,
              "file": "Peterson.java",
              "line": 15,
              "event": "victim = 0",
              "repeats": false
            },
            {
              "thread": 0,
              "file": "Peterson.java",
              "line": 16,
              "event": "flag[0].set(true)",
              "repeats": false
            },
            {
              "thread": 0,
              "file": "Peterson.java",
              "line": 17,
              "event": "flag[1].get() -> false",
              "repeats": false
            },
            {
              "thread": 0,
              "event": "enters",
              "repeats": false,
              "edge": "return"
            },
            {
              "thread": 1,
              "file": "Peterson.java",
              "line": 16,
              "event": "flag[1].set(true)",
              "repeats": false
            },
            {
              "thread": 1,
              "file": "Peterson.java",
              "line": 17,
              "event": "flag[0].get() -> true",
              "repeats": false
            },
            {
              "thread": 1,
              "file": "Peterson.java",
              "line": 17,
              "event": "victim -> 0",
              "repeats": false
            },
            {
              "thread": 1,
              "event": "enters, with thread 0 still inside",
              "repeats": false,
              "edge": "return"
            }
          ],
          "schedule": {
            "check": "secret",
            "scenario": {
              "arguments": [ ],
              "population": 2,
              "setup": [ ],
              "threads": [
                [
                  [
                    {
                      "operation": "lock",
                      "arguments": [ ]
                    }
                  ],
                  [
                    {
                      "operation": "unlock",
                      "arguments": [ ]
                    }
                  ]
                ],
                [
                  [
                    {
                      "operation": "lock",
                      "arguments": [ ]
                    }
                  ],
                  [
                    {
                      "operation": "unlock",
                      "arguments": [ ]
                    }
                  ]
                ]
              ],
              "after": [ ],
              "repeats": false,
              "budget": 30000,
              "sampled": false,
              "brink": 0,
              "seed": 0
            },
            "moves": "1 0 0 0 1 1 1",
            "cycle": ""
          }
        }
      ]
    }
  ],
  "findings": [
    {
      "kind": "mutual-exclusion",
      "severity": "error",
      "stage": "explore",
      "message": "threads 0 and 1 were in the critical section together",
      "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
      "file": "Peterson.java",
      "line": 17,
      "trace": [
        {
          "thread": 1,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 1",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 0",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[0].set(true)",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[1].get() -> false",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "enters",
          "repeats": false,
          "edge": "return"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[1].set(true)",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[0].get() -> true",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "victim -> 0",
          "repeats": false
        },
        {
          "thread": 1,
          "event": "enters, with thread 0 still inside",
          "repeats": false,
          "edge": "return"
        }
      ],
      "schedule": {
        "check": "safety",
        "scenario": {
          "arguments": [ ],
          "population": 2,
          "setup": [ ],
          "threads": [
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ],
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ]
          ],
          "after": [ ],
          "repeats": false,
          "budget": 30000,
          "sampled": false,
          "brink": 0,
          "seed": 0
        },
        "moves": "1 0 0 0 1 1 1",
        "cycle": ""
      }
    },
    {
      "kind": "mutual-exclusion",
      "severity": "error",
      "stage": "explore",
      "message": "threads 0 and 1 were in the critical section together",
      "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
      "file": "Peterson.java",
      "line": 17,
      "trace": [
        {
          "thread": 1,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 1",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 0",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[0].set(true)",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[1].get() -> false",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "enters",
          "repeats": false,
          "edge": "return"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[1].set(true)",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[0].get() -> true",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "victim -> 0",
          "repeats": false
        },
        {
          "thread": 1,
          "event": "enters, with thread 0 still inside",
          "repeats": false,
          "edge": "return"
        }
      ],
      "schedule": {
        "check": "secret",
        "scenario": {
          "arguments": [ ],
          "population": 2,
          "setup": [ ],
          "threads": [
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ],
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ]
          ],
          "after": [ ],
          "repeats": false,
          "budget": 30000,
          "sampled": false,
          "brink": 0,
          "seed": 0
        },
        "moves": "1 0 0 0 1 1 1",
        "cycle": ""
      }
    }
  ]
}
', '\x2f2f206578706563743a206d757475616c2d6578636c7573696f6e0a2f2f204120746872656164206e616d657320697473656c66207468652076696374696d206265666f7265206974207261697365732069747320666c61672e0a2f2f205363686564756c653a2030207772697465732076696374696d3b2031207772697465732076696374696d2c207261697365732069747320666c61672c2066696e64732074686520666c6167206f66203020646f776e20616e6420656e746572733b0a2f2f2030207261697365732069747320666c61672c2066696e647320746861742031206973207468652076696374696d20616e6420656e7465727320746f6f2e0a0a696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a2020202076696374696d203d206d653b0a20202020666c61675b6d655d2e7365742874727565293b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('2487dc6f-5aab-4bb6-a2c2-bba860bd9771', 'locked-counter', 'walk-in', 1797732885527, true, NULL, 'done', 0, 1, 'pass', 100, 'Counter.java', '{
  "schemaVersion": 1,
  "assignment": "locked-counter",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Counter",
    "constructor": "Counter()",
    "methods": {
      "getAndIncrement": "getAndIncrement()",
      "get": "get()"
    },
    "files": [
      "Counter.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 30,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 2,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 75,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "counting starts at 0",
            "status": "passed"
          },
          {
            "name": "12 seeded sequences of 80 calls",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 62,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 4,
            "executions": 411,
            "states": 206,
            "threads": 3,
            "calls": 13
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 0.5,
            "referenceTransfers": 0.5
          },
          {
            "threads": 4,
            "transfers": 0.9,
            "referenceTransfers": 0.9
          },
          {
            "threads": 8,
            "transfers": 1.0,
            "referenceTransfers": 1.0
          },
          {
            "threads": 16,
            "transfers": 1.0,
            "referenceTransfers": 1.0
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x7075626c696320636c61737320436f756e746572207b0a20207072697661746520696e7420636f756e743b0a0a20207075626c69632073796e6368726f6e697a656420696e7420676574416e64496e6372656d656e742829207b0a2020202069662028636f756e74203d3d203530303029207b0a2020202020207468726f77206e657720496c6c6567616c5374617465457863657074696f6e282274686520636f756e7465722069732066756c6c22293b0a202020207d0a2020202072657475726e20636f756e742b2b3b0a20207d0a0a20207075626c69632073796e6368726f6e697a656420696e74206765742829207b0a2020202072657475726e20636f756e743b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('7c78fa2e-07fa-4ea8-bf40-1ff2c8195fda', 'peterson-lock', 'bo', 1797732879193, true, NULL, 'done', 0, 1, 'fail', 0, 'essay.pdf', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "fail",
  "score": 0.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "stages": [
    {
      "name": "intake",
      "status": "failed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 15.0
    },
    {
      "name": "explore",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 70.0
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "the intake stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [
    {
      "kind": "invalid-submission",
      "severity": "error",
      "stage": "intake",
      "message": "essay.pdf is not a .java file, a folder or a zip or tar archive: it is a PDF document",
      "hint": "hand in the .java files themselves, or a zip of them without a password",
      "trace": [ ]
    }
  ]
}
', '\x255044462d312e340a2525454f460a');
INSERT INTO public.submissions VALUES ('1db745c5-6539-4c1f-aa84-f00d7e5519f1', 'peterson-lock', 'cy', 1797732879426, false, NULL, 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 30,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 3,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 42,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 69,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "passed",
      "millis": 1730,
      "points": 5.0,
      "maxPoints": 5.0,
      "details": {
        "samples": 133120,
        "runs": [
          {
            "scenario": "lock() unlock() | lock() unlock(), again and again on one object",
            "outcomes": [
              {
                "outcome": "one thread inside at a time",
                "samples": 89600,
                "allowed": true
              }
            ]
          },
          {
            "scenario": "lock() unlock() | lock() unlock(), on a new object each time",
            "outcomes": [
              {
                "outcome": "one thread inside at a time",
                "samples": 43520,
                "allowed": true
              }
            ]
          }
        ]
      }
    },
    {
      "name": "contention",
      "status": "passed",
      "millis": 1194,
      "points": 5.0,
      "maxPoints": 5.0,
      "details": {
        "timings": [
          {
            "threads": 1,
            "throughput": 1.0866596810125045E8,
            "referenceThroughput": 1.0970680761274935E8,
            "ratio": 0.9905125348722872,
            "ratioLow": 0.9655869957406746,
            "ratioHigh": 1.016081498681057,
            "fairness": 1.0,
            "referenceFairness": 1.0
          },
          {
            "threads": 2,
            "throughput": 4906552.09876011,
            "referenceThroughput": 6114126.376913292,
            "ratio": 0.8024943869801346,
            "ratioLow": 0.42826893286032136,
            "ratioHigh": 1.5037215910887936,
            "fairness": 0.9773725638218338,
            "referenceFairness": 0.9302019257792157
          }
        ]
      }
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('a391ef87-3dc3-4617-8b00-0e50ef0bd8e5', 'peterson-lock', 'di', 1797732882825, true, NULL, 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 53,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 3,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 26,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 32,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('92f60a08-65ce-43cb-b050-3005cfe99273', 'peterson-lock', 'ann', 1797732883269, true, NULL, 'done', 0, 1, 'fail', 15, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "peterson-lock",
  "verdict": "fail",
  "score": 15.0,
  "maxScore": 100.0,
  "cappedBy": "mutual-exclusion",
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 35,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 4,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 23,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "failed",
      "millis": 23,
      "points": 0.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "failed",
            "scenarios": 1,
            "exhausted": 0,
            "executions": 11,
            "states": 36,
            "threads": 2,
            "calls": 4
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "skipped",
            "scenarios": 0,
            "exhausted": 0,
            "executions": 0,
            "states": 0,
            "threads": 0,
            "calls": 0
          }
        ],
        "cacheLines": [ ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [
    {
      "kind": "mutual-exclusion",
      "severity": "error",
      "stage": "explore",
      "message": "threads 0 and 1 were in the critical section together",
      "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
      "file": "Peterson.java",
      "line": 17,
      "trace": [
        {
          "thread": 1,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 1",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 0",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[0].set(true)",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[1].get() -> false",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "enters",
          "repeats": false,
          "edge": "return"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[1].set(true)",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[0].get() -> true",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "victim -> 0",
          "repeats": false
        },
        {
          "thread": 1,
          "event": "enters, with thread 0 still inside",
          "repeats": false,
          "edge": "return"
        }
      ],
      "schedule": {
        "check": "safety",
        "scenario": {
          "arguments": [ ],
          "population": 2,
          "setup": [ ],
          "threads": [
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ],
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ]
          ],
          "after": [ ],
          "repeats": false,
          "budget": 30000,
          "sampled": false,
          "brink": 0,
          "seed": 0
        },
        "moves": "1 0 0 0 1 1 1",
        "cycle": ""
      }
    }
  ]
}
', '\x2f2f206578706563743a206d757475616c2d6578636c7573696f6e0a2f2f204120746872656164206e616d657320697473656c66207468652076696374696d206265666f7265206974207261697365732069747320666c61672e0a2f2f205363686564756c653a2030207772697465732076696374696d3b2031207772697465732076696374696d2c207261697365732069747320666c61672c2066696e64732074686520666c6167206f66203020646f776e20616e6420656e746572733b0a2f2f2030207261697365732069747320666c61672c2066696e647320746861742031206973207468652076696374696d20616e6420656e7465727320746f6f2e0a0a696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a2020202076696374696d203d206d653b0a20202020666c61675b6d655d2e7365742874727565293b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('a3738088-29f9-4bf8-ae80-2e0cb6ee589a', 'hw1', 'ada', 1797732883753, true, NULL, 'done', 0, 1, 'pass', 107, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "hw1",
  "verdict": "pass",
  "score": 107.0,
  "maxScore": 107.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 51,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 3,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 64,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 47,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [
    {
      "name": "secret",
      "hidden": true,
      "status": "passed",
      "points": 7.0,
      "maxPoints": 7.0,
      "findings": [ ]
    }
  ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('1d62fd30-9216-4987-9a32-c7f844e4f58f', 'hw2', 'ada', 1797732884656, true, NULL, 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "hw2",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 47,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 2,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 39,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 57,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('9117b6db-9927-48e8-ad18-020bd9a511a2', 'hw3', 'ada', 1797732885096, true, NULL, 'done', 0, 1, 'pass', 100, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "hw3",
  "verdict": "pass",
  "score": 100.0,
  "maxScore": 100.0,
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 26,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 1,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 30,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "passed",
      "millis": 28,
      "points": 70.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "passed",
            "scenarios": 4,
            "exhausted": 3,
            "executions": 564,
            "states": 576,
            "threads": 2,
            "calls": 32
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "passed",
            "scenarios": 1,
            "exhausted": 1,
            "executions": 33,
            "states": 32,
            "threads": 2,
            "calls": 4
          }
        ],
        "cacheLines": [
          {
            "threads": 2,
            "transfers": 4.5,
            "referenceTransfers": 4.5
          }
        ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "not tried: --quick leaves it out",
      "points": 5.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [ ]
}
', '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a205065746572736f6e2773206c6f636b2c2066726f6d20726561647320616e642077726974657320616c6f6e652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a207468617420636f6d6573206261636b206d616b657320697473656c66207468652076696374696d2e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652c20736f207468652074776f0a202a20656e7472792077726974657320617265207365656e20696e206f7264657220616e64206265666f726520746865207265616473207468617420666f6c6c6f77207468656d2e0a202a2f0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a202020202f2f2054686520666c616720636f6d65732066697273743a2077686f65766572206973207468652076696374696d206166746572207573206d7573742066696e64206974207261697365642e0a20202020666c61675b6d655d2e7365742874727565293b0a2020202076696374696d203d206d653b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('2fb6efee-721f-450a-9749-5e442f423e7a', 'filter-lock', 'ada', 1797732885995, true, NULL, 'done', 0, 1, 'fail', 15, 'Peterson.java', '{
  "schemaVersion": 1,
  "assignment": "filter-lock",
  "verdict": "fail",
  "score": 15.0,
  "maxScore": 100.0,
  "cappedBy": "mutual-exclusion",
  "isolation": "bubblewrap",
  "binding": {
    "className": "Peterson",
    "constructor": "Peterson()",
    "methods": {
      "lock": "lock()",
      "unlock": "unlock()"
    },
    "files": [
      "Peterson.java"
    ]
  },
  "stages": [
    {
      "name": "intake",
      "status": "passed",
      "millis": 0,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "compile",
      "status": "passed",
      "millis": 51,
      "points": 0.0,
      "maxPoints": 0.0
    },
    {
      "name": "static",
      "status": "passed",
      "millis": 7,
      "points": 5.0,
      "maxPoints": 5.0
    },
    {
      "name": "functional",
      "status": "passed",
      "millis": 65,
      "points": 15.0,
      "maxPoints": 15.0,
      "details": {
        "tests": [
          {
            "name": "a thread alone gets the lock again and again",
            "status": "passed"
          },
          {
            "name": "the last thread gets the lock though no other ever asked",
            "status": "passed"
          },
          {
            "name": "threads can take turns",
            "status": "passed"
          }
        ]
      }
    },
    {
      "name": "explore",
      "status": "failed",
      "millis": 8,
      "points": 0.0,
      "maxPoints": 70.0,
      "details": {
        "checks": [
          {
            "name": "safety",
            "promise": "every result is right, no access races, and every call that can return does",
            "status": "failed",
            "scenarios": 1,
            "exhausted": 0,
            "executions": 11,
            "states": 36,
            "threads": 2,
            "calls": 4
          },
          {
            "name": "starvation-free",
            "promise": "every thread that asks for the lock gets it in the end",
            "status": "skipped",
            "scenarios": 0,
            "exhausted": 0,
            "executions": 0,
            "states": 0,
            "threads": 0,
            "calls": 0
          }
        ],
        "cacheLines": [ ],
        "notes": [ ]
      }
    },
    {
      "name": "stress",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    },
    {
      "name": "contention",
      "status": "skipped",
      "millis": 0,
      "reason": "the explore stage failed",
      "points": 0.0,
      "maxPoints": 5.0
    }
  ],
  "extras": [ ],
  "findings": [
    {
      "kind": "mutual-exclusion",
      "severity": "error",
      "stage": "explore",
      "message": "threads 0 and 1 were in the critical section together",
      "explanation": "Thread 1 should still have been waiting in lock(): thread 0 had come through lock(), and had not begun to leave.",
      "file": "Peterson.java",
      "line": 17,
      "trace": [
        {
          "thread": 1,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 1",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "calls lock()",
          "repeats": false,
          "edge": "call"
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 15,
          "event": "victim = 0",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[0].set(true)",
          "repeats": false
        },
        {
          "thread": 0,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[1].get() -> false",
          "repeats": false
        },
        {
          "thread": 0,
          "event": "enters",
          "repeats": false,
          "edge": "return"
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 16,
          "event": "flag[1].set(true)",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "flag[0].get() -> true",
          "repeats": false
        },
        {
          "thread": 1,
          "file": "Peterson.java",
          "line": 17,
          "event": "victim -> 0",
          "repeats": false
        },
        {
          "thread": 1,
          "event": "enters, with thread 0 still inside",
          "repeats": false,
          "edge": "return"
        }
      ],
      "schedule": {
        "check": "safety",
        "scenario": {
          "arguments": [ ],
          "population": 2,
          "setup": [ ],
          "threads": [
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ],
            [
              [
                {
                  "operation": "lock",
                  "arguments": [ ]
                }
              ],
              [
                {
                  "operation": "unlock",
                  "arguments": [ ]
                }
              ]
            ]
          ],
          "after": [ ],
          "repeats": false,
          "budget": 30000,
          "sampled": false,
          "brink": 0,
          "seed": 0
        },
        "moves": "1 0 0 0 1 1 1",
        "cycle": ""
      }
    }
  ]
}
', '\x2f2f206578706563743a206d757475616c2d6578636c7573696f6e0a2f2f204120746872656164206e616d657320697473656c66207468652076696374696d206265666f7265206974207261697365732069747320666c61672e0a2f2f205363686564756c653a2030207772697465732076696374696d3b2031207772697465732076696374696d2c207261697365732069747320666c61672c2066696e64732074686520666c6167206f66203020646f776e20616e6420656e746572733b0a2f2f2030207261697365732069747320666c61672c2066696e647320746861742031206973207468652076696374696d20616e6420656e7465727320746f6f2e0a0a696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a7075626c696320636c617373205065746572736f6e207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e742076696374696d3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a2020202076696374696d203d206d653b0a20202020666c61675b6d655d2e7365742874727565293b0a202020207768696c652028666c61675b6f746865725d2e67657428292026262076696374696d203d3d206d6529207b0a2020202020205468726561642e6f6e5370696e5761697428293b0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020666c61675b54687265616449442e67657428295d2e7365742866616c7365293b0a20207d0a7d0a');
INSERT INTO public.submissions VALUES ('ce2478cb-b606-4b0c-93a8-cf502385de68', 'dekker-lock', 'cy', 1797732888397, true, NULL, 'queued', 0, 0, NULL, NULL, 'Dekker.java', NULL, '\x696d706f7274206a6176612e7574696c2e636f6e63757272656e742e61746f6d69632e41746f6d6963426f6f6c65616e3b0a0a2f2a2a0a202a2044656b6b65722773206c6f636b3a20666c616773206578636c7564652c20616e642061207475726e20736179732077686f207769746864726177732066726f6d2061207469652e0a202a0a202a203c703e43616c6c6572733a2074687265616473203020616e6420313b206f6e6c792074686520686f6c64657220756e6c6f636b732e2050726f67726573733a2073746172766174696f6e2d667265652c2073696e63652061207468726561640a202a206b6565707320746865207475726e20756e74696c20697420686173206265656e20696e736964652e204f72646572696e673a206576657279207368617265642061636365737320697320766f6c6174696c652e0a202a2f0a7075626c696320636c6173732044656b6b6572207b0a2020707269766174652066696e616c2041746f6d6963426f6f6c65616e5b5d20666c6167203d207b6e65772041746f6d6963426f6f6c65616e28292c206e65772041746f6d6963426f6f6c65616e28297d3b0a20207072697661746520766f6c6174696c6520696e74207475726e3b0a0a20207075626c696320766f6964206c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a20202020696e74206f74686572203d2031202d206d653b0a20202020666c61675b6d655d2e7365742874727565293b0a202020207768696c652028666c61675b6f746865725d2e676574282929207b0a202020202020696620287475726e203d3d206f7468657229207b0a2020202020202020666c61675b6d655d2e7365742866616c7365293b0a20202020202020202f2f20546865206f74686572277320666c6167206d6179206265207570207768656e65766572207765206c6f6f6b3b20746865207475726e2c206f6e6365206f7572732c207374617973206f7572732e0a20202020202020207768696c6520287475726e203d3d206f7468657229207b0a202020202020202020205468726561642e6f6e5370696e5761697428293b0a20202020202020207d0a2020202020202020666c61675b6d655d2e7365742874727565293b0a2020202020207d0a202020207d0a20207d0a0a20207075626c696320766f696420756e6c6f636b2829207b0a20202020696e74206d65203d2054687265616449442e67657428293b0a202020207475726e203d2031202d206d653b0a20202020666c61675b6d655d2e7365742866616c7365293b0a20207d0a7d0a');


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tokens VALUES ('0b62e485a7c81a5e1c34d9a935c640df7646fe8c2a19ddbd817d959e55404f95', NULL);
INSERT INTO public.tokens VALUES ('05525fe8beefbebd04a37bba7be108881812284cd98da73d6a53788a2e721ae5', 'ada');
INSERT INTO public.tokens VALUES ('1764d10dae8d6cb7e70b7b4d650181e1be3e93871be2b351058f7431e1b9063d', 'bo');
INSERT INTO public.tokens VALUES ('cbc321d37a264e7b3ff24570e98af15a0c5709e8134c400128f571c416e5fdbf', 'cy');
INSERT INTO public.tokens VALUES ('93954dfdc7288ced676e08203eb4f5a18a7e429fc1b9c52d0bb8e9a9e969607e', 'di');
INSERT INTO public.tokens VALUES ('91c528022218783c663016d68afe51e3d30d170e72c25e72acab0083cb8c6275', 'ed');
INSERT INTO public.tokens VALUES ('8be3fe2dbc4229619be4be87dffb696832f159e45d8e92a1d8081b03eb37cf69', 'ann');
INSERT INTO public.tokens VALUES ('16a3d6b644035da7ec1dca811e19c58b4aa3f532666b0697e7ed011af0d10051', 'walk-in');


--
-- Name: assignments assignments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.assignments
    ADD CONSTRAINT assignments_pkey PRIMARY KEY (id);


--
-- Name: extensions extensions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.extensions
    ADD CONSTRAINT extensions_pkey PRIMARY KEY (assignment, student);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: overrides overrides_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.overrides
    ADD CONSTRAINT overrides_pkey PRIMARY KEY (assignment, student);


--
-- Name: runners runners_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runners
    ADD CONSTRAINT runners_pkey PRIMARY KEY (name);


--
-- Name: scheduled_tasks scheduled_tasks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.scheduled_tasks
    ADD CONSTRAINT scheduled_tasks_pkey PRIMARY KEY (task_name, task_instance);


--
-- Name: students students_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.students
    ADD CONSTRAINT students_pkey PRIMARY KEY (student);


--
-- Name: submissions submissions_assignment_student_idempotency_key_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_assignment_student_idempotency_key_key UNIQUE (assignment, student, idempotency_key);


--
-- Name: submissions submissions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (id);


--
-- Name: tokens tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (hash);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: scheduled_tasks_by_priority; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX scheduled_tasks_by_priority ON public.scheduled_tasks USING btree (priority DESC, execution_time);


--
-- Name: submissions_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_by_status ON public.submissions USING btree (status);


--
-- Name: submissions_by_student; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX submissions_by_student ON public.submissions USING btree (student, received);


--
-- PostgreSQL database dump complete
--



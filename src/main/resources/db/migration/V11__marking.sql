-- An assessment's own rubric for one written problem, and its reusable comments. There are no rows until the first
-- answer is marked or the rubric is edited. A line's share is of the question's points, and a comment has none.
CREATE TABLE rubric_entry (
    question_id BIGINT NOT NULL REFERENCES question ON DELETE CASCADE,
    problem_id  VARCHAR NOT NULL,
    serial      INTEGER NOT NULL,
    wording     VARCHAR NOT NULL,
    share       DOUBLE PRECISION,
    removed     BOOLEAN NOT NULL,
    PRIMARY KEY (question_id, problem_id, serial)
);

-- A person's marking of an item, with the answer as it stood then. The ticks are serials of rubric entries,
-- separated by spaces, and the adjustment is in points. A marking outlasts its marker.
CREATE TABLE marking (
    item_id    BIGINT PRIMARY KEY REFERENCES item ON DELETE CASCADE,
    answer     VARCHAR NOT NULL,
    ticks      VARCHAR NOT NULL,
    adjustment DOUBLE PRECISION NOT NULL,
    remark     VARCHAR NOT NULL,
    marker_id  BIGINT REFERENCES seat ON DELETE SET NULL,
    marked_at  BIGINT NOT NULL,
    revision   INTEGER NOT NULL
);
CREATE INDEX marking_marker ON marking (marker_id);

-- The marker to whom an answer has been handed.
CREATE TABLE marking_claim (
    item_id    BIGINT PRIMARY KEY REFERENCES item ON DELETE CASCADE,
    marker_id  BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    expires_at BIGINT NOT NULL
);
CREATE INDEX marking_claim_marker ON marking_claim (marker_id);

-- These repeat the result of a marking, so that scores need no other table: the digest of the answer that was marked,
-- the share of the points that it was given, and the number of a sitting's answers that wait for a marker.
ALTER TABLE item ADD COLUMN marked_answer VARCHAR;
ALTER TABLE item ADD COLUMN marked_share DOUBLE PRECISION;
ALTER TABLE sitting ADD COLUMN unmarked INTEGER NOT NULL DEFAULT 0;

-- Whether the LMS should show the work as waiting for a marker.
ALTER TABLE lti_score ADD COLUMN unmarked BOOLEAN NOT NULL DEFAULT FALSE;

-- A student's report on a problem, or request for a second look at a mark. Work is the JSON of what they had then.
-- A report from practice has an address and no assessment. Place is the question's, or 0 for the whole.
CREATE TABLE report (
    id            BIGINT PRIMARY KEY,
    seat_id       BIGINT NOT NULL REFERENCES seat ON DELETE CASCADE,
    kind          VARCHAR NOT NULL,
    subject       VARCHAR NOT NULL,
    assessment_id BIGINT REFERENCES assessment ON DELETE SET NULL,
    place         INTEGER NOT NULL,
    problem_id    VARCHAR NOT NULL,
    address       VARCHAR NOT NULL,
    work          VARCHAR NOT NULL,
    made_at       BIGINT NOT NULL,
    resolved      BOOLEAN NOT NULL,
    reply_unread  BOOLEAN NOT NULL
);
CREATE INDEX report_seat ON report (seat_id);
CREATE INDEX report_assessment ON report (assessment_id);

-- The first message is the student's own. A reply outlasts its author.
CREATE TABLE report_message (
    report_id  BIGINT NOT NULL REFERENCES report ON DELETE CASCADE,
    serial     INTEGER NOT NULL,
    author_id  BIGINT REFERENCES seat ON DELETE SET NULL,
    from_staff BOOLEAN NOT NULL,
    content    VARCHAR NOT NULL,
    made_at    BIGINT NOT NULL,
    PRIMARY KEY (report_id, serial)
);
CREATE INDEX report_message_author ON report_message (author_id);

-- A learning outcome. A student attains it with the threshold, in per cent of the points tied to it, and the class meets
-- it if the target, in per cent of the students, do so.
CREATE TABLE outcome (
    id         BIGINT PRIMARY KEY,
    course_id  BIGINT NOT NULL REFERENCES course ON DELETE CASCADE,
    code       VARCHAR NOT NULL,
    sentence   VARCHAR NOT NULL,
    threshold  DOUBLE PRECISION NOT NULL,
    target     DOUBLE PRECISION NOT NULL,
    exams_only BOOLEAN NOT NULL,
    UNIQUE (course_id, code)
);

CREATE TABLE outcome_topic (
    outcome_id BIGINT NOT NULL REFERENCES outcome ON DELETE CASCADE,
    topic      VARCHAR NOT NULL,
    PRIMARY KEY (outcome_id, topic)
);

CREATE TABLE outcome_question (
    outcome_id  BIGINT NOT NULL REFERENCES outcome ON DELETE CASCADE,
    question_id BIGINT NOT NULL REFERENCES question ON DELETE CASCADE,
    PRIMARY KEY (outcome_id, question_id)
);
CREATE INDEX outcome_question_question ON outcome_question (question_id);
